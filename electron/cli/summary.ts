import { factorsOf, writeFactor } from '../../core/analysis/results/factors.ts';
import { writeCheck, CHECK_NAMES, STATUS_NAMES, WITHHELD_NAMES } from '../../core/analysis/results/names.ts';
import { offRafts, withColumns } from '../../core/analysis/results/rafts/results.ts';
import type { Check, Converged, Result } from '../../core/analysis/results/results.ts';
import { momentOf } from '../../core/analysis/time/life.ts';
import { describeLoadKind, limitStateOf } from '../../core/model/limit-state.ts';
import { describeMethod, ITEM_NAMES } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Quantity } from '../../core/text/units.ts';
import { capTable } from './pile-summary.ts';
import { swayLines } from './sway.ts';
import { plateLines } from './plate-summary.ts';
import { raftLines } from './raft-summary.ts';
import { slabLines } from './slab-summary.ts';
import { contactLines } from './contact.ts';
import { decisionLines } from './decisions.ts';
import { fitLines } from './fit-summary.ts';
import { table } from './table.ts';
import { timeLines } from './time-summary.ts';

function heading(name: Text, quantity: Quantity, format: Format): string {
  return `${name[format.language]} (${format.unit(quantity)})`;
}

function foundationTable(result: Converged, format: Format): string[] {
  const foundations = withColumns(result).filter(({ piles }) => !piles);
  if (!foundations.length) return [];
  const headings = [
    ITEM_NAMES[result.rafts ? 'foundations' : 'footings'][format.language],
    heading(text('Load', 'Carga'), 'force', format),
    heading(text('Change', 'Variação'), 'percent', format),
    heading(text('Settlement', 'Recalque'), 'displacement', format),
    heading(text('Mean pressure', 'Pressão média'), 'pressure', format),
  ];
  const rows = foundations.map(({ id, load, loadChange, settlement, pressure }) => [
    id,
    format.value(load, 'force'),
    loadChange === null ? '–' : format.signed(loadChange, 'percent'),
    format.value(settlement, 'displacement'),
    pressure ? format.value(pressure.mean, 'pressure') : '–',
  ]);
  return ['', ...table([headings, ...rows], 1)];
}

/** For the supports that are not footings. */
function reactionTable(result: Converged, format: Format): string[] {
  const onFootings = new Set(
    result.foundations.flatMap((one) => [one, ...(one.columns ?? [])]).map(({ node }) => node),
  );
  const quantity = (place: number): Quantity => (place < 3 ? 'force' : 'moment');
  const rows = offRafts(result)
    .filter(({ node }) => !onFootings.has(node))
    .map(({ node, force }) => [node, ...force.map((value, place) => format.value(value, quantity(place)))]);
  if (!rows.length) return [];
  const names = ['Fx', 'Fy', 'Fz', 'Mx', 'My', 'Mz'].map((name, place) =>
    heading(text(name, name), quantity(place), format),
  );
  return ['', ...table([[text('Reaction', 'Reação')[format.language], ...names], ...rows], 1)];
}

export function checkVerdict({ kind, limit, passed, withheld }: Check, result: Converged, format: Format): string {
  if (withheld) return WITHHELD_NAMES[withheld][format.language];
  if (limit === null) return '';
  const [en, portuguese] = passed
    ? ['within the limit of {0}', 'dentro do limite de {0}']
    : ['EXCEEDS the limit of {0}', 'EXCEDE o limite de {0}'];
  const words = [phrase(en, portuguese, writeCheck(kind, limit, format)), momentOf(result, format) ?? []].flat();
  return words.map((part) => part[format.language]).join(' ');
}

function checkRow(check: Check, result: Converged, format: Format): string[] {
  const { kind, value, at } = check;
  const verdict = checkVerdict(check, result, format);
  return [CHECK_NAMES[kind][format.language], writeCheck(kind, value, format), at.join(' – '), verdict];
}

function findings(model: Model, result: Converged, format: Format): string[] {
  const { language } = format;
  const movements = model.nodes.map((_, place) => Math.hypot(...result.displacements.slice(6 * place, 6 * place + 3)));
  const worst = movements.reduce((best, movement, place) => (movement > movements[best] ? place : best), 0);
  const largest = text('Largest displacement of a node', 'Deslocamento nodal máximo')[language];
  const rows = [
    [largest, format.withUnit(movements[worst], 'displacement'), model.nodes[worst].id, ''],
    ...factorsOf(result).map(({ name, factor }) => [name[language], writeFactor(format, factor), '', '']),
    ...result.checks.map((check) => checkRow(check, result, format)),
    [text('Equilibrium error', 'Erro de equilíbrio')[language], format.scientific(result.equilibrium.error), '', ''],
  ];
  return ['', ...table(rows, 4)];
}

export function summaryLines(model: Model, result: Result, format: Format): string[] {
  const { settings, status, steps } = result;
  const parts = [settings.id, describeMethod(settings), STATUS_NAMES[status]];
  const ending = steps.length ? phrase(' (step {0})', ' (passo {0})', steps.length - 1) : '';
  const title = phrase('{0} · {1} · {2}{3}', '{0} · {1} · {2}{3}', ...parts, ending)[format.language];
  if (result.status !== 'converged') return [title];
  const kind = describeLoadKind(limitStateOf(model, settings))[format.language];
  return [
    title,
    ...table([[`${settings.load} · ${kind}`]], 1),
    ...foundationTable(result, format),
    ...capTable(result, format),
    ...raftLines(model, result, format),
    ...reactionTable(result, format),
    ...contactLines(model, result, format),
    ...swayLines(result, format),
    ...plateLines(model, result, format),
    ...slabLines(model, result, format),
    ...decisionLines(model, result, format),
    ...findings(model, result, format),
    ...timeLines(model, result, format),
    ...fitLines(model, result, format),
  ];
}
