// The least and the greatest of each force, anywhere along each member, over the whole life.
import { stationsOf, type Station } from '../../elements/frame-diagram.ts';
import type { Model } from '../../model/schema.ts';
import { diagramsOf } from '../results/diagrams.ts';
import { framesOf } from '../system/frames.ts';
import type { Loads } from '../system/loads.ts';
import type { Converged } from '../results/results.ts';
import type { Timeline } from './results.ts';

const AT_REST = [0, 0, 0, 0, 0, 0];

/** The top of the parabola through three points, if it lies between the outer two. */
function vertex(x0: number, x1: number, x2: number, y0: number, y1: number, y2: number): number {
  const [before, after] = [(y1 - y0) / (x1 - x0), (y2 - y1) / (x2 - x1)];
  if (!(before * after < 0) || x0 === x1 || x1 === x2) return y1;
  const bend = (after - before) / (x2 - x0);
  return y1 - (before + bend * (x1 - x0)) ** 2 / (4 * bend);
}

export class Extremes {
  /** As in `Timeline.extremes`. */
  readonly values: Float64Array;
  readonly #model: Model;
  #furthest = 0;
  readonly #seen: Uint8Array;
  /** What a member's own loads add to its forces, while those loads stay the same. */
  readonly #shapes = new Map<number, { stations: Station[]; varying: number[] }>();

  constructor(model: Model) {
    this.#model = model;
    this.values = new Float64Array(24 * model.members.length);
    this.#seen = new Uint8Array(6 * model.members.length);
  }

  get peaks(): Timeline['peaks'] {
    const forces = [0, 0, 0, 0, 0, 0];
    for (let at = 0; at < this.values.length; at += 2)
      forces[(at >> 2) % 6] = Math.max(forces[(at >> 2) % 6], Math.abs(this.values[at]));
    return { displacement: this.#furthest, forces };
  }

  reloaded(members: Iterable<number>): void {
    for (const place of members) this.#shapes.delete(place);
  }

  /** A change within rounding keeps the earlier date. */
  #offer(slot: number, value: number, day: number): void {
    const { values } = this;
    const at = 4 * slot;
    const noise = 1e-7 + 1e-9 * Math.abs(value);
    if (!this.#seen[slot] || value < values[at] - noise) [values[at], values[at + 1]] = [value, day];
    if (!this.#seen[slot] || value > values[at + 2] + noise) [values[at + 2], values[at + 3]] = [value, day];
    this.#seen[slot] = 1;
  }

  /** In first order, with no bed, the end forces add only a straight line to what the member's own loads cause. */
  add(day: number, result: Converged, loads: Loads, stands: (member: number) => boolean): void {
    const { settings, memberForces, displacements: u } = result;
    for (let at = 0; at < u.length; at += 6)
      this.#furthest = Math.max(this.#furthest, Math.hypot(u[at], u[at + 1], u[at + 2]));
    const bars = framesOf(this.#model, settings);
    let diagrams: ReturnType<typeof diagramsOf> | undefined;
    bars.forEach((bar, place) => {
      if (!stands(place)) return;
      if (settings.order !== 'first' || bar.bedding) {
        diagrams ??= diagramsOf(this.#model, result, loads);
        for (const { forces } of diagrams(place, 8))
          forces.forEach((force, i) => this.#offer(6 * place + i, force, day));
        return;
      }
      for (let i = 0; i < 6; i++) {
        this.#offer(6 * place + i, 0 - memberForces[12 * place + i], day);
        this.#offer(6 * place + i, memberForces[12 * place + 6 + i], day);
      }
      const own = loads.members.get(place);
      if (!own) return;
      let shape = this.#shapes.get(place);
      if (!shape) {
        const stations = stationsOf({ frame: bar, loads: own, force: AT_REST, displacement: AT_REST }, 12);
        const last = stations[stations.length - 1].forces;
        const bent = (i: number): boolean =>
          stations.some(({ x, forces }) => Math.abs(forces[i] - (last[i] * x) / bar.length) > 1e-9);
        this.#shapes.set(place, (shape = { stations, varying: [0, 1, 2, 4, 5].filter(bent) }));
      }
      const { stations, varying } = shape;
      for (const i of varying) {
        const start = -memberForces[12 * place + i];
        const slope = (memberForces[12 * place + 6 + i] - start - stations[stations.length - 1].forces[i]) / bar.length;
        const at = (k: number): number => start + slope * stations[k].x + stations[k].forces[i];
        for (let k = 1; k < stations.length - 1; k++) {
          const peak =
            i < 3 ? at(k) : vertex(stations[k - 1].x, stations[k].x, stations[k + 1].x, at(k - 1), at(k), at(k + 1));
          this.#offer(6 * place + i, peak, day);
        }
      }
    });
  }
}
