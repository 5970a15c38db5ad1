// From the columns' forces to those about a foundation's centre, in its own axes.
import { sum } from 'd3';
import { sixOf, type BaseActions } from '../../analysis/results/actions.ts';
import type { Bearer } from '../../analysis/results/rafts/results.ts';
import { inAxesAt } from '../../foundations/footings/pressure.ts';
import { siteOf } from '../../foundations/site.ts';
import { turned } from '../../geometry/plane.ts';
import { byId, findById } from '../../model/lookup.ts';
import { equations, math, when, type Block, type Formula } from '../blocks.ts';
import { chunks } from '../collections.ts';
import type { Context } from '../context.ts';
import { isPlaced } from '../inputs/placement.ts';
import type { Solution } from '../study.ts';
import { ACTIONS, placesOf } from '../../run/listings/columns.ts';
import { components, results, table, words } from '../tables.ts';

/** The six forces of each column on a raft or on an offset or shared foundation, and those of each turned or offset one as a whole. */
export function concurrentForces({ t, format, titled }: Context, { name, model, result }: Solution): Block[] {
  const columns = [...result.foundations, ...(result.rafts ?? [])].flatMap(({ columns = [] }) => columns);
  const sixes = new Map(columns.map((column) => [column, sixOf(model, result, column)]));
  const { rigid } = siteOf(model);
  const placed = rigid
    .filter((one) => isPlaced(one) && findById(result.foundations, one.id))
    .map(({ id, footprint: { angle } }) => {
      const [alongX, alongY, load, mx, my, mz] = sixOf(model, result, byId(result.foundations, id));
      const [fx, fy] = turned([alongX, alongY], -angle);
      return { id, ...inAxesAt(angle, { load, mx, my }), fx, fy, mz };
    });
  type Row = BaseActions & { id: string };
  return [
    ...table<Bearer>(
      titled(t('Forces at the foot of each column', 'Esforços no pé de cada pilar'), name),
      columns,
      [
        words(t('Foundation/column', 'Fundação/pilar'), ({ id }) => id),
        ...components<Bearer>(format, ACTIONS, placesOf(model.kind), (column, place) => sixes.get(column)?.[place]),
      ],
      {
        note: t(
          'What a raft, or an offset or combined foundation, exerts on each column at its node, in the global axes.',
          'O que o radier, ou a fundação excêntrica ou associada, exerce em cada pilar, no seu nó, nos eixos globais.',
        ),
      },
    ),
    ...table<Row>(
      titled(
        t(
          'Forces about the centre, in each foundation’s own axes',
          'Esforços no centro, nos eixos próprios de cada fundação',
        ),
        name,
      ),
      placed,
      [
        words(t('Foundation', 'Fundação'), ({ id }) => id),
        results(format, math`P`, 'force', ({ load }) => load),
        results(format, math`F_(x')`, 'force', ({ fx }) => fx),
        results(format, math`F_(y')`, 'force', ({ fy }) => fy),
        results(format, math`M_(x')`, 'moment', ({ mx }) => mx),
        results(format, math`M_(y')`, 'moment', ({ my }) => my),
        results(format, math`M_z`, 'moment', ({ mz }) => mz),
      ],
      {
        note: t(
          'What the ground exerts on each turned, offset or combined foundation. x′ runs along the side lx. A footing’s pressures, kern and contact come from these.',
          'O que o terreno exerce em cada fundação girada, excêntrica ou associada. x′ segue o lado lx. As pressões, o núcleo e o contato de uma sapata vêm destes esforços.',
        ),
      },
    ),
  ];
}

/** How the moments of a footing come to its centre and into its own axes; nothing for one that is centred and not turned. */
export function ownAxesWorking({ t, format, titled }: Context, { name, model, result }: Solution, id: string): Block[] {
  const placed = findById(siteOf(model).footings, id);
  if (!placed || !isPlaced(placed)) return [];
  const found = byId(result.foundations, id);
  const { columns = [] } = found;
  const factor = (written: string): string => (/^[-−]/.test(written) ? `(${written})` : written);
  const [force, moment] = (['force', 'moment'] as const).map(
    (quantity) => (value: number) => format.withUnit(value, quantity),
  );

  /** `arm` is the lever of a column's load about that axis, with its sign. */
  function aboutCentre(key: 'mx' | 'my', symbols: Formula, arm: (column: Bearer) => number): Formula[] {
    const total = sum(columns, (column) => column[key] + column.load * arm(column));
    // A support at a column's node, or a node above the base, adds terms that are not written here.
    if (!columns.length || Math.abs(total - found[key]) > 1e-6 * (1 + Math.abs(found.load))) return [];
    const terms = columns.map(
      (column) =>
        `${factor(format.value(column[key], 'moment'))} + ${factor(format.value(column.load, 'force'))} × ${factor(format.value(arm(column), 'length', 3))}`,
    );
    const lines = chunks(terms, 2).map(
      (pair, line, all) => pair.join(' + ') + (line === all.length - 1 ? ` = ${moment(found[key])}` : ''),
    );
    return [symbols, ...lines.map((written, line) => (line ? math`&+ ${written}` : math`&= ${written}`))];
  }

  const { angle } = placed.footprint;
  const own = inAxesAt(angle, found);
  const [c, s] = [Math.cos(angle), Math.sin(angle)].map((value) => factor(format.fixed(value, 4)));
  const [mx, my] = [found.mx, found.my].map((value) => factor(moment(value)));
  const formulas = [
    ...when(
      columns.length > 1,
      math`P &= sum P_i = ${columns.map(({ load }) => factor(force(load))).join(' + ')} = ${force(found.load)}`,
    ),
    ...aboutCentre('mx', math`M_X &= sum (M_(X,i) + P_i (Y_i - Y_c))`, ({ y }) => y - found.y),
    ...aboutCentre('my', math`M_Y &= sum (M_(Y,i) + P_i (X_c - X_i))`, ({ x }) => found.x - x),
    ...when(
      angle !== 0,
      math`M_(x') &= M_X cos alpha + M_Y sin alpha = ${mx} times ${c} + ${my} times ${s} = ${moment(own.mx)}`,
      math`M_(y') &= M_Y cos alpha - M_X sin alpha = ${my} times ${c} - ${mx} times ${s} = ${moment(own.my)}`,
    ),
  ];
  const lead = t(
    'Footing {0}, about its centre and in its own axes',
    'Sapata {0}, no seu centro e nos seus eixos próprios',
    id,
  );
  return when(formulas.length > 0, equations(`${titled(lead, name)}:`, ...formulas));
}
