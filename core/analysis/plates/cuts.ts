// The forces that cross a straight line on a floor or a wall, and their resultants.
import { distance, project, type Point } from '../../geometry/plane.ts';
import { cross, dot, plus, scaled, toGlobal, tripleAt, type Vector } from '../../geometry/vectors.ts';
import { memberGeometry, positionOf } from '../../model/geometry.ts';
import { byId } from '../../model/lookup.ts';
import { sidesOf, stepsOf } from '../../model/face.ts';
import { WELD, type Cut } from '../../model/mesh-schema.ts';
import type { Model } from '../../model/schema.ts';
import { text, type Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import { diagramsOf } from '../results/diagrams.ts';
import { pointsOfPlate, type WithPlates } from './fields.ts';
import { isOnPane, nodeOnPane, onPane, panesOf, type Pane } from './panes.ts';
import { forcesAt, turnForces } from './results.ts';

/** For each metre, on the face whose normal points to the right of the cut, `at` metres from its start. */
export interface CutStation {
  at: number;
  /** Bending across the cut, sagging positive, and transverse shear, as the slope of m towards the right. */
  m: number;
  v: number;
  /** In the axes of the plate's side that the cut crosses there. */
  twist: number;
  /** In the plane: across the cut, tension positive, and along it. */
  n: number;
  s: number;
}

/** About the middle of the length that is cut. `Mp`, in the plane, is positive with tension towards the cut's end. */
export type Resultants = Record<'M' | 'V' | 'N' | 'S' | 'Mp', number>;

export const RESULTANTS: Record<keyof Resultants, { quantity: Quantity; name: Text }> = {
  M: { quantity: 'moment', name: text('Bending moment', 'Momento fletor') },
  V: { quantity: 'force', name: text('Transverse shear', 'Cortante transversal') },
  N: { quantity: 'force', name: text('Normal force', 'Esforço normal') },
  S: { quantity: 'force', name: text('Shear in the plane', 'Cortante no plano') },
  Mp: { quantity: 'moment', name: text('Moment in the plane', 'Momento no plano') },
};

export interface CutResult {
  /** Of plates that are cut. */
  length: number;
  /** The two ends of the stretch across each plate, in order. */
  pieces: [CutStation, CutStation][];
  plates: Resultants;
  /** With the beams in the plane that it crosses. */
  total: Resultants;
  beams: string[];
}

const PARTS = ['at', 'm', 'twist', 'v', 'n', 's'] as const;
/** The cut is taken this far to one side, so that one along a line of the mesh falls in a single row of plates. */
const ASIDE = 1e-5;

function mixed(p: CutStation, q: CutStation, share: number): CutStation {
  const station = { ...p };
  for (const key of PARTS) station[key] += share * (q[key] - p[key]);
  return station;
}

/** Along the whole line through a and b. */
function piecesAlong(
  model: Model,
  { plates }: WithPlates,
  pane: Pane,
  a: Point,
  b: Point,
  aside: number,
): CutResult['pieces'] {
  const angle = Math.atan2(b[1] - a[1], b[0] - a[0]) - Math.PI / 2;
  const pieces = pane.plates.flatMap((place): CutResult['pieces'] => {
    const corners = pointsOfPlate(plates, place).map((point) => ({
      point,
      ...project(nodeOnPane(model, pane, plates.points[point]), a, b),
    }));
    const stationAt = ({ point, along }: (typeof corners)[number], side: number): CutStation => {
      const { mx, vx, nx, nxy } = turnForces(forcesAt(plates, point), angle);
      const { mxy } = turnForces(forcesAt(plates, point), side);
      return { at: along, m: mx, twist: mxy, v: vx, n: nx, s: nxy };
    };
    const ends = sidesOf(corners)
      .filter(([p, q]) => p.left > aside !== q.left > aside)
      .map(([p, q]) => {
        const side = angle + Math.atan2(q.along - p.along, p.left - q.left);
        return mixed(stationAt(p, side), stationAt(q, side), (p.left - aside) / (p.left - q.left));
      })
      .sort((p, q) => p.at - q.at);
    return ends.length === 2 ? [[ends[0], ends[1]]] : [];
  });
  return pieces.sort(([p], [q]) => p.at - q.at);
}

function within(pieces: CutResult['pieces'], length: number): CutResult['pieces'] {
  return pieces
    .filter(([p, q]) => Math.min(q.at, length) - Math.max(p.at, 0) > 1e-9)
    .map(([p, q]) => [
      mixed(p, q, Math.max(0, -p.at / (q.at - p.at))),
      mixed(p, q, Math.min(1, (length - p.at) / (q.at - p.at))),
    ]);
}

const lengthOf = (pieces: CutResult['pieces']): number => pieces.reduce((sum, [p, q]) => sum + q.at - p.at, 0);

/** What each beam that the cut crosses adds, about the point `middle` metres along the cut. */
function addBeams(
  model: Model,
  result: WithPlates,
  pane: Pane,
  [a, b]: Point[],
  aside: number,
  middle: number,
  total: Resultants,
): string[] {
  const length = distance(a, b);
  const tangent = toGlobal(pane.axes, [(b[0] - a[0]) / length, (b[1] - a[1]) / length, 0]);
  const [normal, up] = [cross(tangent, pane.axes[2]), pane.axes[2]];
  const centre = plus(toGlobal(pane.axes, [...a, pane.offset]), tangent, middle);
  let diagrams: ReturnType<typeof diagramsOf> | undefined;
  return model.members.flatMap((member, place) => {
    const ends = [member.start, member.end].map((id) => positionOf(byId(model.nodes, id)));
    if (!ends.every((end) => isOnPane(pane, end))) return [];
    const [p, q] = ends.map((end) => project(onPane(pane, end), a, b));
    const share = (p.left - aside) / (p.left - q.left);
    const at = p.along + share * (q.along - p.along);
    if (p.left > aside === q.left > aside || at < -WELD || at > length + WELD) return [];
    const { origin, axes, length: span } = memberGeometry(model, member);
    const x = Math.min(
      span,
      Math.max(0, dot(plus(plus(ends[0], plus(ends[1], ends[0], -1), share), origin, -1), axes[0])),
    );
    const steps = stepsOf((diagrams ??= diagramsOf(model, result))(place, 24));
    const [before, after] = steps.find(([, next]) => next.x >= x) ?? steps[steps.length - 1];
    const part = after.x > before.x ? (x - before.x) / (after.x - before.x) : 0;
    const local = before.forces.map((value, k) => value + part * (after.forces[k] - value));
    const [force, couple] = [0, 3].map((first): Vector =>
      scaled(toGlobal(axes, tripleAt(local, first)), Math.sign(dot(axes[0], normal))),
    );
    const moment = plus(couple, cross(plus(plus(origin, axes[0], x), centre, -1), force));
    total.M -= dot(moment, tangent);
    total.V -= dot(force, up);
    total.N += dot(force, normal);
    total.S += dot(force, tangent);
    total.Mp -= dot(moment, up);
    return member.partOf ?? member.id;
  });
}

/** Undefined where it crosses no plate of the pane. */
export function cutPane(model: Model, result: WithPlates, pane: Pane, a: Point, b: Point): CutResult | undefined {
  const length = distance(a, b);
  if (length <= WELD) return undefined;
  const [right, left] = [-ASIDE, ASIDE].map((aside) => {
    const line = piecesAlong(model, result, pane, a, b, aside);
    return { aside, line, pieces: within(line, length) };
  });
  const { aside, line, pieces } = lengthOf(left.pieces) > lengthOf(right.pieces) + WELD ? left : right;
  if (lengthOf(pieces) <= WELD) return undefined;
  const middle = (pieces[0][0].at + pieces[pieces.length - 1][1].at) / 2;
  const plates: Resultants = { M: 0, V: 0, N: 0, S: 0, Mp: 0 };
  for (const [p, q] of pieces) {
    const width = q.at - p.at;
    plates.M += (width * (p.m + q.m)) / 2;
    // Where a thin plate ends, or its twisting moment jumps, a shear force of that size runs along the edge.
    plates.V += (width * (p.v + q.v)) / 2 - (q.twist - p.twist);
    plates.N += (width * (p.n + q.n)) / 2;
    plates.S += (width * (p.s + q.s)) / 2;
    plates.Mp += (width * (p.n * (2 * p.at + q.at - 3 * middle) + q.n * (p.at + 2 * q.at - 3 * middle))) / 6;
  }
  const continues = (at: number): boolean => line.some(([p, q]) => p.at <= at && at <= q.at);
  if (continues(-WELD) && continues(WELD)) plates.V -= pieces[0][0].twist;
  if (continues(length - WELD) && continues(length + WELD)) plates.V += pieces[pieces.length - 1][1].twist;
  const total = { ...plates };
  const beams = addBeams(model, result, pane, [a, b], aside, middle, total);
  return { length: lengthOf(pieces), pieces, plates, total, beams };
}

export type PlacedCut = CutResult & { id: string; pane: Pane; ends: [Point, Point] };

/** Each cut is taken in the plane in which it crosses most; along the foot of a wall, that is the wall. */
export function cutsOf(model: Model, result: WithPlates, cuts: Cut[] = model.cuts): PlacedCut[] {
  return cuts.flatMap(({ id, points }) => {
    const found = panesOf(model).flatMap((pane): PlacedCut[] => {
      if (points.length !== 2 || !points.every((point) => isOnPane(pane, point))) return [];
      const ends: [Point, Point] = [onPane(pane, points[0]), onPane(pane, points[1])];
      const cut = cutPane(model, result, pane, ...ends);
      return cut ? [{ ...cut, id, pane, ends }] : [];
    });
    return found.reduce((best: PlacedCut[], cut) => (cut.length > (best[0]?.length ?? 0) - WELD ? [cut] : best), []);
  });
}
