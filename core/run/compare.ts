import { ABSENT, modelDifferences, type Difference } from './difference.ts';
import { foundationsOf } from '../foundations/site.ts';
import { findById } from '../model/lookup.ts';
import { ORDER_SETTINGS } from '../model/order-names.ts';
import {
  CONTROL_NAMES,
  CRITERION_NAMES,
  NEWTON_NAMES,
  ORDER_NAMES,
  METHOD_NAMES,
  RELAXATION_NAMES,
  SOIL_MODEL_NAMES,
} from '../model/names.ts';
import { YIELD_SURFACE_NAMES } from '../model/plate-schema.ts';
import type { Settings } from '../model/settings.ts';
import type { Format } from '../text/format.ts';
import { phrase, text, type Text } from '../text/language.ts';
import { withColumns, type Bearer } from '../analysis/results/rafts/results.ts';
import type { Run } from '../analysis/results/results.ts';

export type { Difference };

export interface ComparedFoundation {
  /** In the first run that has it. */
  id: string;
  /** All its ids, such as “S1 / B1” where a cap has taken a footing's place. */
  name: string;
  /** One for each run; undefined where its model lacks the foundation. */
  ids: (string | undefined)[];
  /** One for each run; null where the run failed or its model lacks the foundation. */
  values: (Bearer | null)[];
}

/** Foundations are matched by id, and those left over by the node that they carry. */
export function compareFoundations(runs: Run[]): ComparedFoundation[] {
  const found = runs.map(({ result }) => (result.status === 'converged' ? withColumns(result) : []));
  const rows: { node?: string; ids: (string | undefined)[] }[] = [];
  const byId = new Map<string, (typeof rows)[number]>();
  runs.forEach(({ model }, place) => {
    const own = found[place].length ? found[place] : foundationsOf(model);
    const known = own.map(({ id }) => {
      const row = byId.get(id);
      if (!row || row.ids[place] !== undefined) return false;
      row.ids[place] = id;
      return true;
    });
    const byNode = Map.groupBy(rows, ({ node }) => node);
    own.forEach(({ id, node }, at) => {
      if (known[at]) return;
      const carried = findById(foundationsOf(model), id)?.list === 'rafts' ? undefined : node;
      let row = carried === undefined ? undefined : byNode.get(carried)?.find(({ ids }) => ids[place] === undefined);
      if (!row) rows.push((row = { node: carried, ids: runs.map(() => undefined) }));
      row.ids[place] = id;
      if (!byId.has(id)) byId.set(id, row);
    });
  });
  return rows.map(({ ids }) => {
    const names = [...new Set(ids.filter((id) => id !== undefined))];
    const values = ids.map((id, place) => (id === undefined ? null : (findById(found[place], id) ?? null)));
    return { id: names[0], name: names.join(' / '), ids, values };
  });
}

/** What each run calls the foundation that one of them calls `id`. */
export function counterparts(runs: Run[], id: string): string[] {
  const row = compareFoundations(runs).find(({ ids }) => ids.includes(id));
  return runs.map((_, place) => row?.ids[place] ?? id);
}

/** Past this many, the rest are counted in one last row. */
const MOST_DIFFERENCES = 200;

/** What differed between the runs' settings and models, ready to print. */
export function inputDifferences(runs: Run[], format: Format): Difference[] {
  const { language } = format;
  const row = (label: Text, value: (settings: Settings) => string): Difference => ({
    label: label[language],
    values: runs.map(({ settings }) => value(settings)),
  });
  const ofSteps = (label: Text, value: (settings: Settings) => string): Difference[] => {
    const applying = runs.filter(({ settings }) => settings.method !== 'direct').map(({ settings }) => value(settings));
    if (new Set(applying).size < 2) return [];
    return [row(label, (settings) => (settings.method === 'direct' ? ABSENT : value(settings)))];
  };
  const settings = [
    row(text('Load', 'Carregamento'), ({ load }) => load),
    row(text('Soil model', 'Modelo de solo'), ({ soil }) => SOIL_MODEL_NAMES[soil][language]),
    row(text('Method', 'Método'), ({ method }) => METHOD_NAMES[method][language]),
    row(ORDER_SETTINGS.order, ({ order }) => ORDER_NAMES[order][language]),
    ...(['columnStiffness', 'beamStiffness', 'slabStiffness', 'effectFactor', 'bucklingModes'] as const).map((key) =>
      row(ORDER_SETTINGS[key], (settings) => format.exact(settings[key], 'number')),
    ),
    ...(
      [
        ['limitLoad', ORDER_SETTINGS.limitLoad],
        ['plasticity', text('Cracking and yield', 'Fissuração e plastificação')],
        ['staged', text('Built in stages', 'Construção em etapas')],
        ['liftOff', text('Footings may lift', 'Sapatas podem descolar')],
        ['sway', text('Global stability', 'Estabilidade global')],
      ] as const
    ).map(([key, label]) =>
      row(label, (settings) => (settings[key] ? text('Yes', 'Sim') : text('No', 'Não'))[language]),
    ),
    ...(new Set(runs.flatMap(({ settings }) => (settings.plasticity ? settings.yieldSurface : []))).size > 1
      ? [
          row(text('Yield surface', 'Superfície de escoamento'), ({ plasticity, yieldSurface }) =>
            plasticity ? YIELD_SURFACE_NAMES[yieldSurface][language] : ABSENT,
          ),
        ]
      : []),
    row(text('Days', 'Dias'), ({ times }) => times.map((day) => format.exact(day, 'number')).join('; ') || ABSENT),
    row(ORDER_SETTINGS.newton, ({ newton }) => NEWTON_NAMES[newton][language]),
    row(ORDER_SETTINGS.criterion, ({ criterion }) => CRITERION_NAMES[criterion][language]),
    row(ORDER_SETTINGS.control, ({ control }) => CONTROL_NAMES[control][language]),
    ...ofSteps(text('Relaxation', 'Relaxação'), ({ relaxation }) => RELAXATION_NAMES[relaxation][language]),
    ...ofSteps(text('Relaxation factor', 'Fator de relaxação'), ({ relaxationFactor }) =>
      format.exact(relaxationFactor, 'number'),
    ),
    ...ofSteps(text('Tolerance', 'Tolerância'), ({ tolerance }) => format.scientific(tolerance)),
    ...ofSteps(text('Step limit', 'Limite de passos'), ({ maxSteps }) => String(maxSteps)),
  ].filter(({ values }) => new Set(values).size > 1);

  const inputs = modelDifferences(
    runs.map(({ model }) => model),
    format,
  );
  const left = inputs.splice(MOST_DIFFERENCES).length;
  const rest = { label: phrase('and {0} more', 'e mais {0}', left)[language], values: runs.map(() => '…') };
  return [...settings, ...inputs, ...(left ? [rest] : [])];
}
