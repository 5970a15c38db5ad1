// The tables of slabs and walls: extreme forces, deflections, section cuts, and the check on a finer mesh.
import { RESULTANTS, type PlacedCut, type Resultants } from '../../analysis/plates/cuts.ts';
import type { Deflection } from '../../analysis/plates/deflections.ts';
import {
  PLATE_VALUES,
  PLATE_STATE_NAMES,
  platePoints,
  plateValuesOf,
  type PlateExtreme,
} from '../../analysis/plates/design.ts';
import { PLATE_FIELDS } from '../../analysis/plates/fields.ts';
import { paneName } from '../../analysis/plates/panes.ts';
import { MEASURES, type Refinement } from '../../analysis/plates/refinement.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { math } from '../../text/formula.ts';
import { phrase, text } from '../../text/language.ts';
import { HEADINGS, itsNode, NODE } from './columns.ts';
import { forEach, listing, withItsUnit, type Columns, type Listing, type Words } from './listing.ts';
import { PLATE_STATES, type PlateResults } from '../../analysis/plates/results.ts';
import { placeOf } from '../../model/lookup.ts';

/** The forces at every node, in each plate's own axes or in axes turned by an angle. */
export function platePointListing(model: Model, plates: PlateResults, angle?: number): Listing {
  const [points, { states }] = [platePoints(model, plates, angle), plates];
  type Point = (typeof points)[number];
  return listing<Point>({ name: text('Plate forces', 'Esforços nas placas'), about: itsNode }, points, {
    node: NODE,
    plate: [ITEM_NAMES.plates, 'text', ({ plate }) => plate],
    state: !!states && [
      text('State', 'Estado'),
      'text',
      ({ plate }) => PLATE_STATE_NAMES[PLATE_STATES[states[placeOf(model.plates, plate)]]],
    ],
    ...forEach(plateValuesOf(model), (key): Columns<Point> => ({
      [key]: [PLATE_VALUES[key].name, PLATE_VALUES[key].quantity, (point) => point[key]],
    })),
  });
}

export function plateExtremeListing(extremes: PlateExtreme[]): Listing {
  const extreme = (side: 'least' | 'most'): Columns<PlateExtreme> => ({
    [side]: [
      HEADINGS[side],
      'figure',
      (row) => (format) => format.value(row[side][row.key], PLATE_VALUES[row.key].quantity),
    ],
    [`${side}At`]: [ITEM_NAMES.nodes, 'text', (row) => row[side].node],
  });
  return listing({ name: text('Extreme forces in the plates', 'Esforços extremos nas placas') }, extremes, {
    name: [
      HEADINGS.force,
      'text',
      ({ key }) => withItsUnit(PLATE_VALUES[key].name, PLATE_VALUES[key].quantity),
      { called: { terminal: text('Plates', 'Placas') } },
    ],
    ...extreme('least'),
    ...extreme('most'),
  });
}

export function deflectionListing({ limits }: Model, deflections: Deflection[]): Listing {
  const counted = limits?.creep
    ? phrase('Deflection × {0}', 'Flecha × {0}', 1 + limits.creep)
    : text('Immediate deflection', 'Flecha imediata');
  return listing({ name: text('Deflections', 'Flechas'), about: itsNode }, deflections, {
    slab: [ITEM_NAMES.slabs, 'text', ({ slab }) => slab],
    node: [ITEM_NAMES.nodes, 'text', ({ node }) => node, { only: ['window', 'memo'] }],
    total: [
      text('Movement', 'Deslocamento'),
      'displacement',
      ({ total }) => total,
      { symbol: math`w`, only: ['window', 'memo'] },
    ],
    supports: [
      text('Of its supports', 'Dos apoios'),
      'displacement',
      ({ supports }) => supports,
      { symbol: math`w_s`, only: ['window', 'memo'] },
    ],
    deflection: [
      PLATE_FIELDS.w.name,
      'displacement',
      ({ deflection }) => deflection,
      { symbol: math`f`, called: { terminal: counted } },
    ],
    span: [text('Span', 'Vão'), 'length', ({ span }) => span, { symbol: math`L` }],
    ratio: [
      text('Over the span', 'Sobre o vão'),
      'ratio',
      ({ deflection, span }) => deflection / span,
      { only: ['window'] },
    ],
    allowed: [
      text('Limit', 'Limite'),
      'displacement',
      ({ allowed, passed }) => (passed === null ? null : allowed),
      { symbol: math`f_"lim"`, always: true },
    ],
    passed: [HEADINGS.check, 'verdict', ({ passed }) => passed, { always: true }],
  });
}

export function cutListing(model: Model, cuts: PlacedCut[]): Listing {
  const where = ({ pane, ends }: PlacedCut, format: Format): string => {
    const points = ends.map((end) => `(${end.map((value) => format.value(value, 'length')).join('; ')})`);
    return `${paneName(model, pane, format)}: ${points.join(' → ')}`;
  };
  return listing({ name: text('Resultants of the section cuts', 'Resultantes dos cortes') }, cuts, {
    id: [ITEM_NAMES.cuts, 'text', ({ id }) => id],
    pane: [
      text('Floor or wall', 'Piso ou parede'),
      'text',
      ({ pane }) =>
        (format) =>
          paneName(model, pane, format),
      { only: ['window'] },
    ],
    where: [text('Where', 'Onde'), 'text', (cut) => (format) => where(cut, format), { only: ['memo'] }],
    length: [text('Length', 'Comprimento'), 'length', ({ length }) => length, { only: ['window', 'terminal'] }],
    ...forEach(Object.keys(RESULTANTS) as (keyof Resultants)[], (key): Columns<PlacedCut> => ({
      [key]: [key, RESULTANTS[key].quantity, ({ total }) => total[key]],
    })),
    plates: [text('M of plates alone', 'M só das placas'), 'moment', ({ plates }) => plates.M, { only: ['window'] }],
    mean: [text('Mean m', 'm médio'), 'plateMoment', ({ plates, length }) => plates.M / length, { only: ['window'] }],
    beams: [text('Beams', 'Vigas'), 'text', ({ beams }) => beams.join(', ') || '–', { only: ['window'] }],
  });
}

export function refinementListing({ plates: [first, finer], movements }: Refinement): Listing {
  const counted =
    (count: number): Words =>
    (format) =>
      phrase('{0} plates', '{0} placas', format.fixed(count, 0))[format.language];
  const name = text(
    'The same run with the side of every plate halved',
    'O mesmo cálculo com o lado de cada placa pela metade',
  );
  return listing({ name }, movements, {
    name: [
      text('Answer', 'Resposta'),
      'text',
      ({ measure }) => withItsUnit(MEASURES[measure].name, MEASURES[measure].quantity),
      { called: { terminal: text('Finer mesh', 'Malha mais fina') } },
    ],
    first: [counted(first), 'figure', (row) => (format) => format.value(row.value, MEASURES[row.measure].quantity)],
    finer: [counted(finer), 'figure', (row) => (format) => format.value(row.finer, MEASURES[row.measure].quantity)],
    change: [HEADINGS.change, 'percent', ({ change }) => change, { signed: true }],
  });
}
