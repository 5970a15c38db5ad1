import { DIRECTIONS } from '../../core/model/directions.ts';
import { valueAt } from '../../core/model/names.ts';
import type { Model, Support } from '../../core/model/schema.ts';
import { CURVE_DIRECTIONS, type CurvePoint } from '../../core/model/spring-laws.ts';
import { text } from '../../core/text/language.ts';
import { SPRINGS } from '../locales/springs.ts';
import { choice, number, ON_NODE, optional, perDirection } from './fields.ts';
import { listTable, withValue, type Field } from './input-table.ts';

/** They apply once the support has a spring in that direction. */
export function springLawFields(model: Model): Field<Support>[] {
  return [
    { key: 'compressionOnly', label: SPRINGS.compressionOnly, type: 'flag' },
    ...perDirection<Support>(
      model,
      DIRECTIONS,
      (name) => model.supports.some((support) => valueAt(support, ['yield', name]) !== undefined),
      (name, rotational) =>
        optional<Support>(`yield.${name}`, SPRINGS.yieldsAt(name), rotational ? 'moment' : 'force', {
          applies: (support) =>
            (valueAt(support, ['springs', name]) ?? valueAt(support, ['yield', name])) !== undefined,
        }),
    ),
  ];
}

type Row = CurvePoint & { node: string };
const listed = new WeakMap<Support[], Row[]>();

/** The points of every support's curves, in one table that a spreadsheet can fill. */
export const springCurves = listTable<Row>({
  path: ['supports', 'curves'],
  step: 'structure',
  title: SPRINGS.curves,
  itemName: SPRINGS.curvePoint,
  hint: SPRINGS.curvesHint,
  restsOn: 'node',
  items({ supports }) {
    const rows =
      listed.get(supports) ?? supports.flatMap(({ node, curves = [] }) => curves.map((one) => ({ node, ...one })));
    listed.set(supports, rows);
    return rows;
  },
  store(model, rows) {
    const known = new Set(model.supports.map(({ node }) => node));
    const added = [...new Set(rows.map(({ node }) => node))]
      .filter((node) => !known.has(node))
      .map((node): Support => ({ node }));
    const supports = [...model.supports, ...added].flatMap((support) => {
      const curves = rows.filter(({ node }) => node === support.node).map(({ node: _node, ...point }) => point);
      const changed = withValue(support, ['curves'], curves.length ? curves : undefined);
      return support.curves && Object.keys(changed).length === 1 ? [] : [changed];
    });
    // The table keeps the order in which it was typed, so that a row does not move under the cursor.
    listed.set(supports, rows);
    return { ...model, supports };
  },
  create: (model, last) =>
    last
      ? { ...last, movement: 2 * last.movement }
      : { node: model.nodes.at(0)?.id ?? '', direction: 'ux', movement: 0.01, force: 100 },
  fields: () => [
    ON_NODE,
    choice(
      'direction',
      SPRINGS.direction,
      Object.fromEntries(CURVE_DIRECTIONS.map((name) => [name, text(name, name)])),
    ),
    number('movement', SPRINGS.movement, 'displacement'),
    number('force', SPRINGS.force, 'force'),
  ],
});
