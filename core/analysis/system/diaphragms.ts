// A diaphragm's nodes move as one body in plan. Three of their directions lead, and the others are tied to those.
import { inverse, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { DIRECTIONS, type Kind } from '../../model/directions.ts';
import type { Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { phrase } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import type { SharedBase } from './carried.ts';
import type { Tie } from './links.ts';
import type { Mesh } from './mesh.ts';
import type { Role, Supports } from './restraints.ts';

const IN_PLAN: Record<Kind, number[]> = { 'space-frame': [0, 1, 5], 'plane-frame': [0], grillage: [] };

export interface Floor {
  nodes: number[];
  /** Those of ux, uy and rz that the model uses. */
  directions: number[];
  /** Of its diaphragm, in the model. */
  place: number;
  leaders: number[];
  /** Those that are held where the leaders hold the floor already. */
  surplus: number[];
}

/** How a direction moves for a unit ux, uy and rz of the floor at its first node. */
function motionOf(
  { nodes, directions }: Pick<Floor, 'nodes' | 'directions'>,
  dof: number,
  at: (node: number) => Vector,
): number[] {
  const [[x, y], [x0, y0]] = [at(Math.floor(dof / 6)), at(nodes[0])];
  const row = dof % 6 === 0 ? [1, 0, y0 - y] : dof % 6 === 1 ? [0, 1, x - x0] : [0, 0, 1];
  return row.slice(0, directions.length);
}

const dofsOf = ({ nodes, directions }: Pick<Floor, 'nodes' | 'directions'>): number[] =>
  nodes.flatMap((node) => directions.map((direction) => 6 * node + direction));

function independent(rows: number[][]): boolean {
  if (rows.length > rows[0].length) return false;
  const { diagonal } = new SingularValueDecomposition(new Matrix(rows), { autoTranspose: true });
  return diagonal[rows.length - 1] > 1e-7 * diagonal[0];
}

/**
 * The directions that supports or the soil hold lead, and a node that a foundation carries takes part through that
 * foundation's own.
 */
export function floorsOf(
  { model, positions }: Pick<Mesh, 'model' | 'positions'>,
  roles: Role[],
  shared: SharedBase[],
): Floor[] {
  const leaderOf = (node: number): number => shared.find(({ carried }) => carried.includes(node))?.leader ?? node;
  const directions = IN_PLAN[model.kind];
  return model.diaphragms.flatMap((diaphragm, place) => {
    const nodes = [...new Set(diaphragm.nodes.map((id) => leaderOf(placeOf(model.nodes, id))))].filter(
      (node) => roles[6 * node] !== 'idle',
    );
    if (nodes.length < 2 || !directions.length) return [];
    const floor = { nodes, directions };
    const [leaders, surplus]: number[][] = [[], []];
    const leads = (dof: number): boolean =>
      independent([...leaders, dof].map((each) => motionOf(floor, each, (node) => positions[node])));
    for (const dof of dofsOf(floor).filter((each) => roles[each] !== 'free'))
      (leads(dof) ? leaders : surplus).push(dof);
    for (const dof of dofsOf(floor).slice(0, directions.length).reverse()) if (leads(dof)) leaders.push(dof);
    return { ...floor, place, leaders, surplus };
  });
}

/**
 * Throws InputError where an analysis's own supports hold a floor twice over. Its comparison on fixed supports may: that
 * asks only for the vertical loads.
 */
export function refuseOverheldFloors(model: Model, { roles, shared }: Supports): void {
  if (!model.diaphragms.length) return;
  const floor = floorsOf({ model, positions: model.nodes.map(positionOf) }, roles, shared).find(
    ({ surplus }) => surplus.length,
  );
  if (!floor) return;
  const [[dof], path] = [floor.surplus, ['diaphragms', floor.place]];
  const nodeOf = (each: number): string => model.nodes[Math.floor(each / 6)].id;
  const holding = floor.leaders.filter((leader) => roles[leader] !== 'free');
  const others = [...new Set(holding.map((leader) => `“${nodeOf(leader)}”`))].join(', ');
  const cause = [dof, ...holding].some((each) => roles[each] === 'soil')
    ? phrase(
        'it joins the foundations at nodes {1} and “{0}”, which slide on the ground. The ground gives each a movement of its own, and a rigid floor cannot be tied between them. Join them with ground beams or plates instead, or give them their own horizontal springs (kh), or put the diaphragm above the bases.',
        'une as fundações dos nós {1} e “{0}”, que deslizam sobre o terreno. O terreno dá a cada uma seu próprio deslocamento, e um piso rígido não pode ser preso entre elas. Una-as com vigas baldrame ou placas, ou dê-lhes molas horizontais próprias (kh), ou ponha o diafragma acima das bases.',
        nodeOf(dof),
        others,
      )
    : phrase(
        'node “{0}” is held in {1}, which conflicts with the supports of {2}: they hold the rigid floor that way already, so the reactions cannot be shared out. Take the supported nodes out of the diaphragm, or use springs.',
        'o nó “{0}” é fixo em {1}, o que conflita com os apoios de {2}: eles já prendem o piso rígido assim, e não há como repartir as reações. Tire os nós apoiados do diafragma, ou use molas.',
        nodeOf(dof),
        DIRECTIONS[dof % 6],
        others,
      );
  throw new InputError(error('conflicting-constraints', about(model, path, cause), path));
}

export function tiesOf(floor: Floor, at: (node: number) => Vector): Tie[] {
  const fromLeaders = inverse(new Matrix(floor.leaders.map((dof) => motionOf(floor, dof, at)))).to2DArray();
  return dofsOf(floor)
    .filter((dof) => !floor.leaders.includes(dof) && !floor.surplus.includes(dof))
    .map((dof) => {
      const motion = motionOf(floor, dof, at);
      const terms = floor.leaders.map((leader, j) => ({
        dof: leader,
        weight: motion.reduce((sum, part, i) => sum + part * fromLeaders[i][j], 0),
      }));
      return { dof, terms };
    });
}

/** Adds what a finite turn of the floor moves its nodes by, beyond the small-rotation `change` already in `moved`. */
export function keepRigid(
  { nodes, directions }: Floor,
  at: (node: number) => Vector,
  change: Float64Array,
  moved: Float64Array,
): void {
  if (directions.length < 3) return;
  const angle = change[6 * nodes[0] + 5];
  const [along, across] = [-2 * Math.sin(angle / 2) ** 2, Math.sin(angle) - angle];
  const [x0, y0] = at(nodes[0]);
  for (const node of nodes) {
    const [x, y] = at(node);
    moved[6 * node] += along * (x - x0) - across * (y - y0);
    moved[6 * node + 1] += along * (y - y0) + across * (x - x0);
  }
}
