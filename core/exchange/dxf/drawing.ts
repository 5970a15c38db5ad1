import { phrase, text } from '../../text/language.ts';
import { error, InputError, warning, type Problem } from '../../text/problem.ts';
import { extentOf, markStrays } from './extent.ts';
import { flatten, SKIP_REASONS, type Flattened } from './flatten.ts';
import { parseDxf } from './parse.ts';
import { unescaped } from './texts.ts';
import type { Drawing, DrawingUnit } from './types.ts';
import { columnLayerOf, judgeUnit } from './units.ts';

/** By $INSUNITS. */
const UNIT_CODES = new Map<unknown, DrawingUnit>([
  [1, 'in'],
  [2, 'ft'],
  [4, 'mm'],
  [5, 'cm'],
  [6, 'm'],
  [14, 'dm'],
]);

function omissions({ skipped, cut }: Flattened): Problem[] {
  const problems = [...Map.groupBy(skipped, ({ type, reason }) => `${reason} ${type}`).values()].map((alike) => {
    const [{ type, reason }] = alike;
    const message = phrase(
      'Skipped {0} × {1}: {2}.',
      'Ficou de fora {0} × {1}: {2}.',
      alike.length,
      type,
      SKIP_REASONS[reason],
    );
    return warning(`skipped-${reason}`, message);
  });
  const tooLarge = text(
    'The drawing is too large, and only part of it was read. Save the plan alone in another file.',
    'O desenho é grande demais, e só uma parte foi lida. Salve apenas a planta em outro arquivo.',
  );
  return cut ? [...problems, warning('drawing-cut', tooLarge)] : problems;
}

/** An ASCII DXF file as polylines and texts, in its own units. */
export function readDrawing(bytes: Uint8Array): Drawing {
  const file = parseDxf(bytes);
  const flat = flatten(file);
  const { polylines, texts } = flat;
  const problems = omissions(flat);
  if (!polylines.length && !texts.length) {
    const message = text(
      'The drawing has no lines or texts in model space.',
      'O desenho não tem linhas nem textos no espaço do modelo.',
    );
    throw new InputError(error('empty-drawing', message), ...problems);
  }
  const items = [...polylines, ...texts];
  markStrays(items);
  const strays = items.filter(({ stray }) => stray);
  if (strays.length) {
    const message = phrase(
      '{0} line(s) or text(s) lie far from the rest, and are left out of the plan to trace. Their layers: {1}.',
      '{0} linha(s) ou texto(s) estão longe do resto, e ficam fora da planta de fundo. Suas camadas: {1}.',
      strays.length,
      [...new Set(strays.map(({ layer }) => layer))].join(', '),
    );
    problems.push(warning('stray-entities', message));
  }
  const extent = extentOf(items);
  const declared = UNIT_CODES.get(file.unitCode) ?? null;
  const { suggested, doubts } = judgeUnit({ polylines, extent }, declared, columnLayerOf(flat));
  const hidden = new Set([...file.hiddenLayers].map((name) => unescaped(name).toUpperCase()));
  const layers = [...Map.groupBy(items, ({ layer }) => layer)]
    .map(([name, { length }]) => ({ name, count: length, ...(hidden.has(name.toUpperCase()) && { hidden: true }) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const units = { declared, suggested };
  return { layers, units, extent, polylines, texts, skipped: flat.skipped, problems: [...problems, ...doubts] };
}
