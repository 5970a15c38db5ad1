// How the heads of the piles follow a rigid cap (Schiel, 1957). Each row turns the cap's six movements into one of a head.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { DIRECTIONS, SOIL_DIRECTIONS } from '../../model/directions.ts';
import { cross, plus, scaled, type Vector } from '../../geometry/vectors.ts';
import { memberGeometry, positionOf } from '../../model/geometry.ts';
import { byId } from '../../model/lookup.ts';
import { rigidRows, sharedFoundations } from '../../model/shared-foundations.ts';
import type { Pile, PileCap } from '../../model/pile-schema.ts';
import { hasLateralSprings, pileAxis, pilesOf } from '../../model/piles.ts';
import type { Model } from '../../model/schema.ts';
import { initialStiffness } from '../../model/spring-laws.ts';

export type Row = number[];

const along = ({ x, y }: Pile, direction: Vector): Row => [...direction, ...cross([x, y, 0], direction)];

/** Towards the tip. */
export const axialRow = (pile: Pile): Row => along(pile, pileAxis(pile));

/** The deflection and its slope down the pile, in two planes: those of X and Y, tilted with the pile. */
export function lateralRows(pile: Pile): [deflection: Row, slope: Row][] {
  const axis = pileAxis(pile);
  const square = plus([1, 0, 0], axis, -axis[0]);
  const first = scaled(square, 1 / Math.hypot(...square));
  return [first, cross(first, axis)].map((across) => [along(pile, across), [0, 0, 0, ...cross(axis, across)]]);
}

const bendingRows = (cap: PileCap): Row[] =>
  pilesOf(cap).flatMap((pile) => lateralRows(pile).flatMap((rows) => rows.slice(0, cap.head === 'pinned' ? 1 : 2)));

/** About its own axis. */
export const twistingRow = (pile: Pile): Row => [0, 0, 0, ...pileAxis(pile)];

/** The rows of what piles resist besides, where the elastic ground holds them sideways. */
export const slidingRows = (cap: PileCap): Row[] => [...bendingRows(cap), ...pilesOf(cap).map(twistingRow)];

/** The rows of all that the piles resist by their axial load and their own lateral springs. */
const resisted = (cap: PileCap): Row[] => [
  ...pilesOf(cap).map(axialRow),
  ...(hasLateralSprings(cap) ? bendingRows(cap) : []),
];

/** uz, rx and ry, and any other direction that a pile resists. */
export function capDirections(cap: PileCap): number[] {
  const rows = resisted(cap);
  return [0, 1, 2, 3, 4, 5].filter(
    (direction) => SOIL_DIRECTIONS.includes(direction) || rows.some((row) => Math.abs(row[direction]) > 1e-9),
  );
}

/** The movements, among those directions, that no pile and none of the `others` resists: orthonormal, six entries each. */
export const hingesOf = (cap: PileCap, directions: number[], others: Row[]): Row[] =>
  unresisted([...resisted(cap), ...others], directions);

/** The same for any rows. */
export function unresisted(resisting: Row[], directions: number[]): Row[] {
  if (!directions.length) return [];
  const rows = new Matrix(resisting.map((row) => directions.map((direction) => row[direction])));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(rows.transpose().mmul(rows), {
    assumeSymmetric: true,
  });
  // Piles within a hundredth of a millimetre of a line are in line.
  return realEigenvalues.flatMap((value, column) => {
    if (value > 1e-10) return [];
    const vector = eigenvectorMatrix.getColumn(column);
    return [[0, 1, 2, 3, 4, 5].map((direction) => vector[directions.indexOf(direction)] ?? 0)];
  });
}

const UNIT_ROWS = DIRECTIONS.map((_, direction) => DIRECTIONS.map((__, other) => Number(other === direction)));

/** The movements of a node that anything on it feels. A truss or a released end feels none of some rotations. */
function feltOn(model: Model, node: string): Row[] {
  const isWhole =
    model.plates.some(({ nodes }) => nodes.includes(node)) ||
    model.diaphragms.some(({ nodes }) => nodes.includes(node));
  if (isWhole) return UNIT_ROWS;
  const sprung = model.supports.flatMap((support) =>
    UNIT_ROWS.filter(
      (_, direction) => support.node === node && initialStiffness(support, DIRECTIONS[direction]) !== undefined,
    ),
  );
  const turned = model.members.flatMap((member) =>
    (['start', 'end'] as const).flatMap((end) => {
      if (member[end] !== node) return [];
      if (member.offsets?.[end]?.some((part) => part !== 0)) return UNIT_ROWS;
      const isKept = (axis: number): boolean =>
        member.theory !== 'truss' && !member.releases?.[end]?.includes(DIRECTIONS[3 + axis]);
      return memberGeometry(model, member).axes.flatMap((axis, place) => (isKept(place) ? [[0, 0, 0, ...axis]] : []));
    }),
  );
  return [...UNIT_ROWS.slice(0, 3), ...sprung, ...turned];
}

/** The same for a foundation's own node, with what is felt at the others that it carries. */
export function feltAt(model: Model, node: string): Row[] {
  const carries = sharedFoundations(model).find((one) => one.node === node)?.carries ?? [];
  const isJoined = (id: string): boolean =>
    model.members.some(({ start, end }) => start === id || end === id) ||
    model.plates.some(({ nodes }) => nodes.includes(id)) ||
    model.supports.some((support) => support.node === id);
  if (!carries.length) return feltOn(model, node);
  const [own, ...joined] = [node, ...[node, ...carries].filter(isJoined)].map((id) => byId(model.nodes, id));
  return (joined.length ? joined : [own]).flatMap((at) => {
    const follows = new Matrix(rigidRows(plus(positionOf(at), positionOf(own), -1)));
    return new Matrix(feltOn(model, at.id)).mmul(follows).to2DArray();
  });
}
