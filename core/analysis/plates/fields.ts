// What can be drawn as contours, with a value at each point of the plates' results.
import { dot, tripleAt } from '../../geometry/vectors.ts';
import type { Model } from '../../model/schema.ts';
import { text, type Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import type { Converged } from '../results/results.ts';
import { PLATE_VALUES, platePoints, plateValuesOf, type PlatePoint, type PlateValue } from './design.ts';
import { panesOf } from './panes.ts';
import type { PlateResults } from './results.ts';

export type PlateField = 'w' | PlateValue | 'v';
export type WithPlates = Converged & { plates: PlateResults };

export const hasPlates = (result: Converged): result is WithPlates => !!result.plates?.points.length;

const described = (key: PlateValue, en: string, portuguese: string): { quantity: Quantity; name: Text } => ({
  quantity: PLATE_VALUES[key].quantity,
  name: text(`${en} ${PLATE_VALUES[key].name.en}`, `${portuguese} ${PLATE_VALUES[key].name['pt-BR']}`),
});

export const PLATE_FIELDS: Record<PlateField, { quantity: Quantity; name: Text }> = {
  w: { quantity: 'displacement', name: text('Deflection', 'Flecha') },
  mx: described('mx', 'Moment', 'Momento'),
  my: described('my', 'Moment', 'Momento'),
  mxy: described('mxy', 'Twisting moment', 'Momento volvente'),
  m1: described('m1', 'Principal moment', 'Momento principal'),
  m2: described('m2', 'Principal moment', 'Momento principal'),
  bottomX: described('bottomX', 'Wood-Armer', 'Wood-Armer'),
  bottomY: described('bottomY', 'Wood-Armer', 'Wood-Armer'),
  topX: described('topX', 'Wood-Armer', 'Wood-Armer'),
  topY: described('topY', 'Wood-Armer', 'Wood-Armer'),
  v: { quantity: 'lineLoad', name: text('Greatest shear v', 'Cortante máximo v') },
  vx: described('vx', 'Shear', 'Cortante'),
  vy: described('vy', 'Shear', 'Cortante'),
  nx: described('nx', 'Membrane force', 'Esforço de membrana'),
  ny: described('ny', 'Membrane force', 'Esforço de membrana'),
  nxy: described('nxy', 'Membrane shear', 'Cisalhamento de membrana'),
};

export const isPlateField = (name: string): name is PlateField => Object.hasOwn(PLATE_FIELDS, name);

/** Those that a kind of model can have. */
export function plateFieldsOf(model: Model): PlateField[] {
  const present = new Set<PlateField>(plateValuesOf(model));
  if (present.has('vx')) present.add('w').add('v');
  return (Object.keys(PLATE_FIELDS) as PlateField[]).filter((key) => present.has(key));
}

const remembered = new WeakMap<PlateResults, PlatePoint[]>();

/** `w` is against the plate's normal, which on a floor is downward. Forces are in each plate's own axes. */
export function fieldValues(model: Model, { plates, displacements }: WithPlates, field: PlateField): Float64Array {
  if (field === 'w') {
    const values = new Float64Array(plates.points.length);
    for (const { axes, plates: places } of panesOf(model)) {
      for (const point of places.flatMap((place) => pointsOfPlate(plates, place)))
        values[point] = 0 - dot(tripleAt(displacements, 6 * plates.points[point]), axes[2]);
    }
    return values;
  }
  const points = remembered.get(plates) ?? platePoints(model, plates);
  remembered.set(plates, points);
  return Float64Array.from(points, (point) => (field === 'v' ? Math.hypot(point.vx, point.vy) : point[field]));
}

export function pointsOfPlate({ corners }: PlateResults, place: number): number[] {
  return corners.slice(4 * place, 4 * place + (corners[4 * place + 3] < 0 ? 3 : 4));
}
