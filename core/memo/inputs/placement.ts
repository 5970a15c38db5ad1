// The footings and caps that are turned, set off their node, or shared by several columns.
import { givenOf, siteOf, type Rigid } from '../../foundations/site.ts';
import { byId } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { math, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { inputs, table, under, words } from '../tables.ts';

export const isOffCentre = (one: Rigid): boolean => !!givenOf(one).offset?.some(Boolean) || one.carries.length > 1;
export const isPlaced = (one: Rigid): boolean => one.footprint.angle !== 0 || isOffCentre(one);

const millimetres = (metres: number): number => Number(metres.toFixed(3));

export function placementInputs({ t, format }: Context, model: Model): Block[] {
  const { rigid } = siteOf(model);
  const rows = rigid.filter(isPlaced);
  const note = t(
    'α runs anticlockwise from X to the foundation’s own axis x′, along which lies a footing’s side lx. The centre of a cap is the point that its piles are laid out from. A foundation is rigid, and every node on it moves with it.',
    'α vai de X ao eixo próprio x′ da fundação, em sentido anti-horário; o lado lx de uma sapata segue esse eixo. O centro de um bloco é o ponto a partir do qual se locam suas estacas. A fundação é rígida, e todo nó sobre ela se move com ela.',
  );
  return table<Rigid>(
    t(
      'Position of the turned, offset and combined foundations',
      'Posição das fundações giradas, excêntricas e associadas',
    ),
    rows,
    [
      words(t('Foundation', 'Fundação'), ({ id }) => id),
      words(t('Node', 'Nó'), ({ node }) => node),
      inputs(format, math`alpha`, 'angle', ({ footprint }) => Number(((footprint.angle * 180) / Math.PI).toFixed(2))),
      ...under<Rigid>(t('Node to centre', 'Do nó ao centro'), [
        inputs(format, math`d_X`, 'length', ({ offset }) => millimetres(offset[0])),
        inputs(format, math`d_Y`, 'length', ({ offset }) => millimetres(offset[1])),
      ]),
      ...under<Rigid>(t('Centre', 'Centro'), [
        inputs(format, math`X`, 'length', ({ node, offset }) => millimetres(byId(model.nodes, node).x + offset[0])),
        inputs(format, math`Y`, 'length', ({ node, offset }) => millimetres(byId(model.nodes, node).y + offset[1])),
      ]),
      ...when(
        rows.some(({ carries }) => carries.length > 1),
        words<Rigid>(t('Also carries', 'Também recebe'), (one) => givenOf(one).carries?.join(', ') ?? ''),
      ),
    ],
    { note },
  );
}
