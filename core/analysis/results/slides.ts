// How far the foundations move in plan, where their bases slide.
import { sum } from 'd3';
import { contactDofs } from '../../foundations/contacts.ts';
import type { Ground } from '../../foundations/ground.ts';
import { foundationsOf, type Foundation } from '../../foundations/site.ts';
import type { Body } from '../../foundations/sliding/body.ts';
import { slidesOnGround, slidingDirections } from '../../foundations/sliding/directions.ts';
import { multiply } from '../../linalg/dense.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import { placeOf } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import { phrase } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { FoundationResult } from './results.ts';
import type { State } from './state.ts';

/** At the foundation's `x` and `y`, in global axes. A raft's is the rigid movement that best fits its nodes'. */
export interface Slide {
  ux: number;
  uy: number;
  rz: number;
  /**
   * The ground's springs with no neighbours: along the foundation's own two sides, and about Z. A cap's are with its
   * rocking held. Null where the engineer's own springs stand for them.
   */
  alone: [kx: number | null, ky: number | null, krz: number | null];
}

function movementOf(model: Model, placed: Foundation, { x, y }: FoundationResult, moved: Float64Array): number[] {
  if (placed.list !== 'rafts') {
    const node = placeOf(model.nodes, placed.node);
    const rz = moved[6 * node + 5];
    return [moved[6 * node] - rz * (y - model.nodes[node].y), moved[6 * node + 1] + rz * (x - model.nodes[node].x), rz];
  }
  const { cells } = placed.raft;
  const area = sum(cells, ({ tributary }) => tributary);
  const mean = (of: (node: number) => number): number => sum(cells, (cell) => cell.tributary * of(cell.node)) / area;
  const [cx, cy] = (['x', 'y'] as const).map((axis) => mean((node) => model.nodes[node][axis]));
  const [ux, uy] = [0, 1].map((axis) => mean((node) => moved[6 * node + axis]));
  const turn = mean(
    (node) => (model.nodes[node].x - cx) * moved[6 * node + 1] - (model.nodes[node].y - cy) * moved[6 * node],
  );
  const rz = turn / mean((node) => (model.nodes[node].x - cx) ** 2 + (model.nodes[node].y - cy) ** 2);
  return [ux - rz * (y - cy), uy + rz * (x - cx), rz];
}

/** The body's stiffness against each rigid movement about the foundation's centre. */
function springsOf(
  model: Model,
  placed: Foundation,
  centre: FoundationResult,
  body: Body,
  dofs: number[],
): Slide['alone'] {
  const [c, s] = [Math.cos(placed.footprint.angle), Math.sin(placed.footprint.angle)];
  const carried = slidingDirections(model, placed);
  const against = (ux: number, uy: number, rz: number): number => {
    const moved = Float64Array.from(body.places, (place) => {
      const { x, y } = model.nodes[Math.floor(dofs[place] / 6)];
      return [ux - rz * (y - centre.y), uy + rz * (x - centre.x), 0, 0, 0, rz][dofs[place] % 6];
    });
    return dotProduct(moved, multiply(body.stiffness, moved));
  };
  const along = (ux: number, uy: number): number | null =>
    [ux, uy].every((part, axis) => Math.abs(part) < 1e-9 || carried.includes(axis)) ? against(ux, uy, 0) : null;
  const twists = placed.list === 'rafts' ? carried.length === 2 : carried.includes(5);
  return [along(c, s), along(-s, c), twists ? against(0, 0, 1) : null];
}

/** `foundations` follow `foundationsOf`. */
export function withSlides(
  model: Model,
  soilModel: SoilModel,
  foundations: FoundationResult[],
  { displacements }: State,
  ground: Ground | undefined,
): FoundationResult[] {
  if (!ground || !slidesOnGround(model, soilModel)) return foundations;
  const dofs = contactDofs(ground.contacts);
  return foundations.map((result, place) => {
    const [placed, body] = [foundationsOf(model)[place], ground.sliding?.bodies.get(place)];
    const [ux, uy, rz] = movementOf(model, placed, result, displacements);
    const alone: Slide['alone'] = body ? springsOf(model, placed, result, body, dofs) : [null, null, null];
    return { ...result, slide: { ux, uy, rz, alone } };
  });
}

/** The ground's hold in plan is elastic, and does not let go of a footing that lifts. */
export function liftedShearWarnings(model: Model, foundations: FoundationResult[], { unbalanced }: State): Problem[] {
  const noise = 1e-3 * foundations.reduce((most, { load }) => Math.max(most, Math.abs(load)), 1);
  return foundations.flatMap(({ slide, contact, node }, place) => {
    const [{ path, list }, first] = [foundationsOf(model)[place], 6 * placeOf(model.nodes, node)];
    const shear = Math.hypot(unbalanced[first], unbalanced[first + 1]);
    if (!slide || list !== 'footings' || contact !== 0 || shear < noise) return [];
    const cause = phrase(
      'it is wholly off the ground, yet the analysis leaves it a horizontal force of {0} kN. The other foundations would have to take that force too.',
      'está toda fora do solo, mas a análise lhe deixa uma força horizontal de {0} kN. As outras fundações teriam de receber também essa força.',
      Number(shear.toPrecision(3)),
    );
    return warning('lifted-shear', about(model, path, cause), path);
  });
}
