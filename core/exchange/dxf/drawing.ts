import { phrase, text } from '../../text/language.ts';
import { error, InputError, warning, type Problem } from '../../text/problem.ts';
import { flatten, SKIP_REASONS, type Flattened } from './flatten.ts';
import { parseDxf } from './parse.ts';
import { DRAWING_UNITS, type Drawing, type DrawingUnit, type Point } from './types.ts';

/** By $INSUNITS. */
const UNIT_CODES = new Map<unknown, DrawingUnit>([
  [1, 'in'],
  [2, 'ft'],
  [4, 'mm'],
  [5, 'cm'],
  [6, 'm'],
  [14, 'dm'],
]);
/** The longer side of a building's plan, m. */
const LIKELY_SIZE = { least: 3, usual: 30, most: 500 };

function extentOf({ polylines, texts }: Flattened): Drawing['extent'] {
  const min: Point = [Infinity, Infinity];
  const max: Point = [-Infinity, -Infinity];
  for (const point of [...polylines.flatMap(({ points }) => points), ...texts.map(({ x, y }) => [x, y])]) {
    for (const axis of [0, 1])
      [min[axis], max[axis]] = [Math.min(min[axis], point[axis]), Math.max(max[axis], point[axis])];
  }
  return { min, max };
}

/** CAD templates declare millimetres whatever is drawn in them, so the declared unit is checked against the size. */
function suggestUnit(declared: DrawingUnit | null, { min, max }: Drawing['extent']): DrawingUnit {
  const size = (unit: DrawingUnit): number => Math.max(max[0] - min[0], max[1] - min[1]) * DRAWING_UNITS[unit];
  if (declared && size(declared) >= LIKELY_SIZE.least && size(declared) <= LIKELY_SIZE.most) return declared;
  const oddness = (unit: DrawingUnit): number => Math.abs(Math.log(size(unit) / LIKELY_SIZE.usual));
  return (['cm', 'mm'] as const).reduce<DrawingUnit>(
    (best, unit) => (oddness(unit) < oddness(best) ? unit : best),
    'm',
  );
}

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
  const extent = extentOf(flat);
  const declared = UNIT_CODES.get(file.unitCode) ?? null;
  const suggested = suggestUnit(declared, extent);
  if (suggested !== declared) {
    const stated = declared
      ? phrase('The drawing declares {0}', 'O desenho declara {0}', declared)
      : text('The drawing declares no usual unit', 'O desenho não declara uma unidade usual');
    const message = phrase(
      '{0}; its size suggests {1}. Check a known length.',
      '{0}; o tamanho sugere {1}. Confira uma medida conhecida.',
      stated,
      suggested,
    );
    problems.push(warning('doubtful-unit', message));
  }
  const layers = [...Map.groupBy([...polylines, ...texts], ({ layer }) => layer)]
    .map(([name, items]) => ({ name, count: items.length }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return { layers, units: { declared, suggested }, extent, polylines, texts, problems };
}
