import { BarElement } from '../../../elements/bar-element.ts';
import { piecesOf, type Bar } from '../../../elements/bar.ts';
import { CorotationalElement } from '../../../elements/corotational-element.ts';
import type { Element } from '../../../elements/element.ts';
import { loadIntegrals, loadsBetween, type MemberLoads } from '../../../elements/member-loads.ts';
import { isLoose } from '../../../elements/releases.ts';
import { plus, toGlobal, type Vector } from '../../../geometry/vectors.ts';
import type { Model } from '../../../model/schema.ts';
import type { Settings } from '../../../model/settings.ts';
import { phrase } from '../../../text/language.ts';
import { error } from '../../../text/problem.ts';
import { Unstable } from '../../failure.ts';
import { framesOf } from '../frames.ts';
import type { Loads } from '../loads.ts';
import type { Converged } from '../../results/results.ts';
import type { Family, Trials } from './family.ts';

/** The pieces of each member. Their inner nodes are numbered after the model's, member by member. */
export function splitBars(bars: Bar[], counts: ArrayLike<number>, firstInner: number): Bar[][] {
  return bars.map((bar, place) => {
    const count = counts[place] ?? 1;
    firstInner += count - 1;
    return piecesOf(bar, count, firstInner - count + 1);
  });
}

export function loadsOnPiece(bar: Bar, loads: MemberLoads, piece: number, count: number): MemberLoads {
  if (count === 1) return loads;
  return loadsBetween(loads, (piece * bar.length) / count, ((piece + 1) * bar.length) / count, piece === count - 1);
}

function refuseLoose(model: Model, bars: Bar[]): void {
  const place = bars.findIndex(({ released }) => released.length > 1 && isLoose(released));
  if (place < 0) return;
  const message = phrase(
    'The structure is unstable: the releases of member “{0}” make it a mechanism, free to move between its nodes. Remove one of them.',
    'A estrutura é instável: as liberações da barra “{0}” fazem dela um mecanismo, livre para se mover entre seus nós. Remova uma delas.',
    model.members[place].id,
  );
  throw new Unstable(error('mechanism', message, ['members', place, 'releases']));
}

/** The members, each in `counts` pieces. */
export class Members implements Family {
  readonly bars: Bar[];
  readonly counts: readonly number[];
  readonly elements: (BarElement | CorotationalElement)[];
  readonly unsplit: readonly Element[];
  /** The place of each member's first element; one more entry gives their number. */
  readonly firsts: number[] = [0];
  readonly #nodes: number;

  constructor(model: Model, settings: Settings, counts: readonly number[]) {
    const bars = (this.bars = framesOf(model, settings));
    refuseLoose(model, bars);
    this.counts = counts;
    this.#nodes = model.nodes.length;
    const secondOrder = settings.order === 'second' ? 1 / settings.effectFactor : 0;
    this.elements = splitBars(bars, counts, this.#nodes).flatMap((pieces, place) => {
      const owner = ['members', place];
      this.firsts.push(this.firsts[place] + pieces.length);
      return pieces.map((bar) =>
        settings.order === 'large' ? new CorotationalElement(bar, owner) : new BarElement(bar, owner, secondOrder),
      );
    });
    const whole = this.elements.length === bars.length && settings.order !== 'large';
    this.unsplit = whole ? this.elements : bars.map((bar, place) => new BarElement(bar, ['members', place]));
  }

  clamp(loads: Loads): (Float64Array | undefined)[] {
    const clamped = new Array<Float64Array | undefined>(this.elements.length).fill(undefined);
    for (const [place, onMember] of loads.members) {
      for (let piece = 0, count = this.counts[place]; piece < count; piece++) {
        const at = this.firsts[place] + piece;
        clamped[at] = this.elements[at].matrices.clamp(loadsOnPiece(this.bars[place], onMember, piece, count));
      }
    }
    return clamped;
  }

  sumLoads(loads: Loads, add: (position: Vector, force: Vector, moment: Vector) => void): void {
    for (const [place, onMember] of loads.members) {
      const { origin, axes, length } = this.bars[place];
      const [x, y, z] = [0, 1, 2].map((axis) => loadIntegrals(onMember, axis, length));
      add(plus(origin, axes[0], length), toGlobal(axes, [x[0], y[0], z[0]]), toGlobal(axes, [0, z[1], -y[1]]));
    }
  }

  /** Twelve end forces for each piece. */
  measure(trials: Trials): Float64Array {
    const measured = new Float64Array(12 * this.elements.length);
    const forces = new Float64Array(12);
    this.elements.forEach((element, place) => {
      const trial = trials(place);
      if (!trial) return;
      element.endForces(trial, forces);
      measured.set(forces, 12 * place);
    });
    return measured;
  }

  report(measured: Float64Array, displacements: Float64Array): Pick<Converged, 'memberForces' | 'pieces'> {
    const { bars, counts, firsts } = this;
    const memberForces = new Array<number>(12 * bars.length).fill(0);
    const forces: number[] = [];
    for (let place = 0; place < bars.length; place++) {
      const [from, to] = [12 * firsts[place], 12 * firsts[place + 1]];
      for (let i = 0; i < 12; i++) memberForces[12 * place + i] = measured[i < 6 ? from + i : to - 12 + i];
      if (counts[place] > 1) forces.push(...measured.subarray(from, to));
    }
    if (!forces.length) return { memberForces };
    const inner = Array.from(displacements.subarray(6 * this.#nodes));
    return { memberForces, pieces: { counts: [...counts], displacements: inner, forces } };
  }
}
