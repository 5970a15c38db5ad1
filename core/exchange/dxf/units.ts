// CAD templates declare millimetres or inches whatever is drawn in them, so the declared unit is checked against the plan.
import { phrase, text, type Text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { shapesOn } from './columns.ts';
import { distance, sizesOf } from './shapes.ts';
import { DRAWING_UNITS, type Drawing, type DrawingUnit } from './types.ts';

/** In metres: the longer side of a plan, the thinner side of a column, and the way to the nearest other column. */
const LIKELY = {
  plan: { least: 3, usual: 30, most: 500 },
  thickness: { least: 0.11, usual: 0.25, most: 1.5 },
  spacing: { least: 1, usual: 5, most: 13 },
};
/** This many lines show a layer's sizes. */
const SAMPLE = 1000;
const METRIC = ['m', 'cm', 'mm'] as const;

type Plan = Pick<Drawing, 'polylines' | 'extent'>;
/** Each in the drawing's units. */
type Measures = [kind: keyof typeof LIKELY, size: number][];

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

export const namesColumns = (layer: string): boolean =>
  /pilar|colum|coluna|(?<![a-z])(cols?|pil)(?![a-z])/i.test(layer);

/** The layer that, by its name, holds the columns. Of several, the one with most closed shapes. */
export function columnLayerOf({ polylines }: Pick<Drawing, 'polylines'>): string | undefined {
  const named = polylines.filter(({ layer }) => namesColumns(layer));
  const layers = [...Map.groupBy(named, ({ layer }) => layer)].map(([name, own]) => ({
    name,
    closed: own.filter(({ closed }) => closed).length,
  }));
  return layers.sort((a, b) => b.closed - a.closed).at(0)?.name;
}

/** Shapes are recognised to a tolerance in metres, so they are sought in the unit that gives the most. */
function columnMeasures({ polylines }: Plan, layer: string): Measures {
  const plan = { polylines: polylines.filter((line) => line.layer === layer).slice(0, SAMPLE) };
  const [{ shapes, size }] = METRIC.map((unit) => ({
    size: DRAWING_UNITS[unit],
    ...shapesOn(plan, layer, DRAWING_UNITS[unit]),
  })).sort((a, b) => b.shapes.length - a.shapes.length);
  if (!shapes.length) return [];
  const measures: Measures = [['thickness', median(shapes.map((shape) => Math.min(...sizesOf(shape)))) / size]];
  const nearest = shapes
    .slice(0, 200)
    .map((shape) =>
      shapes.reduce(
        (least, other) => (other === shape ? least : Math.min(least, distance([shape.x, shape.y], [other.x, other.y]))),
        Infinity,
      ),
    );
  return shapes.length > 1 && median(nearest) > 0 ? [...measures, ['spacing', median(nearest) / size]] : measures;
}

function statedIn(declared: DrawingUnit | null): Text {
  return declared
    ? phrase('The drawing declares {0}', 'O desenho declara {0}', declared)
    : text('The drawing declares no usual unit', 'O desenho não declara uma unidade usual');
}

/** The unit that suits the columns on that layer, or else the size of the plan, and any doubt about it. */
export function judgeUnit(
  plan: Plan,
  declared: DrawingUnit | null,
  layer: string | undefined,
): { suggested: DrawingUnit; doubts: Problem[] } {
  const { min, max } = plan.extent;
  const ofColumns = layer === undefined ? [] : columnMeasures(plan, layer);
  const measures: Measures = ofColumns.length ? ofColumns : [['plan', Math.max(max[0] - min[0], max[1] - min[1])]];
  const suits = (unit: DrawingUnit): boolean =>
    measures.every(
      ([kind, size]) =>
        size * DRAWING_UNITS[unit] >= LIKELY[kind].least && size * DRAWING_UNITS[unit] <= LIKELY[kind].most,
    );
  const oddness = (unit: DrawingUnit): number =>
    measures.reduce(
      (sum, [kind, size]) => sum + Math.abs(Math.log((size * DRAWING_UNITS[unit]) / LIKELY[kind].usual)),
      0,
    );
  const likeliest = METRIC.reduce((best, unit) => (oddness(unit) < oddness(best) ? unit : best));
  const suggested = declared && (suits(declared) || oddness(declared) <= oddness(likeliest)) ? declared : likeliest;
  // Inches and feet are so near a metric unit that sizes alone seldom tell them apart.
  const rival = (suggested === 'in' || suggested === 'ft' || suggested === 'dm') && suits(likeliest);
  if (suggested === declared && !rival) return { suggested, doubts: [] };
  const thickness = (unit: DrawingUnit): number => Number((100 * measures[0][1] * DRAWING_UNITS[unit]).toPrecision(3));
  const evidence = !ofColumns.length
    ? phrase(
        rival ? 'its size suits {0} too' : 'its size suggests {0}',
        rival ? 'o tamanho também condiz com {0}' : 'o tamanho sugere {0}',
        likeliest,
      )
    : declared
      ? phrase(
          'its columns would then be about {0} cm thick, and in {1} they are {2} cm',
          'seus pilares teriam então cerca de {0} cm de espessura, e em {1} têm {2} cm',
          thickness(declared),
          likeliest,
          thickness(likeliest),
        )
      : phrase(
          'in {0} its columns are about {1} cm thick',
          'em {0} seus pilares têm cerca de {1} cm de espessura',
          likeliest,
          thickness(likeliest),
        );
  const message = phrase(
    '{0}; {1}. Check a known length.',
    '{0}; {1}. Confira uma medida conhecida.',
    statedIn(declared),
    evidence,
  );
  return { suggested, doubts: [warning('doubtful-unit', message)] };
}
