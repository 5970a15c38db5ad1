// Rafts that lift. Each node either presses on the soil or is clear of it, and the two sets are found by turns.
import { contactStarts } from '../../foundations/contacts.ts';
import type { Ground, Hinge } from '../../foundations/ground.ts';
import { condenseDense } from '../../linalg/dense.ts';
import { NotPositiveDefinite } from '../../linalg/types.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { text, type Text } from '../../text/language.ts';
import { error, type Path, type Problem } from '../../text/problem.ts';
import { Failure, Unstable } from '../failure.ts';
import { trialAt, type Contact } from './contact.ts';
import { solveDirect } from './methods.ts';

/** Of the largest force, or movement. */
const TOLERANCE = 1e-9;
/** A raft that moves this many times further than on its first trial is held by rounding alone. */
const RUNAWAY = 1e5;
/** So is one that has lifted and moves this many metres. */
const FURTHEST = 100;
const MOST_ROUNDS = 100;

const OVERTURNS = text(
  'the structure overturns or lifts clear: no part of the raft can carry the resultant of the loads. Check their signs, add weight, or widen the raft.',
  'a estrutura tomba ou descola de todo: nenhuma parte do radier consegue receber a resultante das cargas. Confira seus sinais, acrescente peso, ou alargue o radier.',
);
const UNSETTLED = text(
  'its contact area did not settle. Use a thicker raft or a coarser mesh, or add weight.',
  'sua área de contato não se estabilizou. Use um radier mais espesso ou uma malha mais grossa, ou acrescente peso.',
);

interface Spot {
  /** In the contact vector. */
  place: number;
  path: Path;
}

export class RaftLift {
  readonly #model: Model;
  readonly #ground: Ground;
  readonly #spots: Spot[];
  /** The last answer, from which the next search starts. */
  #last: { lifted: Spot[]; ground: Ground };

  constructor(model: Model, ground: Ground) {
    const starts = contactStarts(ground.contacts);
    this.#model = model;
    this.#ground = ground;
    this.#spots = ground.contacts.flatMap(({ path, slides }, at) =>
      path[0] === 'rafts' && !slides && ground.carried[starts[at]] ? { place: starts[at], path } : [],
    );
    this.#last = { lifted: [], ground };
  }

  #problem({ path }: Spot, code: string, cause: Text): Problem {
    return error(code, about(this.#model, path, cause), path);
  }

  /** The soil under a lifted node is unloaded and moves as it will, so it is condensed out, and the node is a hinge. */
  #without(lifted: Spot[]): Ground {
    const ground = this.#ground;
    if (!lifted.length) return ground;
    const { size } = ground;
    const places = lifted.map(({ place }) => place);
    const flexibility = ground.flexibility.slice();
    for (const place of places) {
      flexibility.fill(0, place * size, (place + 1) * size);
      for (let row = 0; row < size; row++) flexibility[row * size + place] = 0;
    }
    const problem = this.#problem(lifted[0], 'overturns', OVERTURNS);
    const hinges = places.map((start): Hinge => ({ start, values: [1], problem }));
    const isolated = ground.isolated.slice();
    for (const place of places) isolated[place] *= TOLERANCE;
    const stiffness = condenseDense(ground.stiffness, size, places);
    return { ...ground, stiffness, flexibility, isolated, hinges: [...(ground.hinges ?? []), ...hinges] };
  }

  /** The ground on which no node pulls and none sinks in. `withFootings` lifts the footings of a trial. Throws Failure. */
  groundFor(contact: Contact, withFootings: (contact: Contact) => Ground): Ground {
    if (!this.#spots.length) return withFootings(contact);
    const largest = (values: Float64Array): number =>
      this.#spots.reduce((most, { place }) => Math.max(most, Math.abs(values[place])), 0);
    // The last answer may not suit this load at all; full contact is then the place to start.
    let fresh = !this.#last.lifted.length;
    let { lifted, ground } = this.#last;
    let first = 0;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let [whole, movements]: [Ground, Float64Array | undefined] = [ground, undefined];
      try {
        whole = withFootings({ ...contact, ground });
        movements = solveDirect({ ...contact, ground: whole });
      } catch (fault) {
        if (!lifted.length || !(fault instanceof NotPositiveDefinite || fault instanceof Unstable)) throw fault;
      }
      first ||= movements ? largest(movements) : 0;
      const trial = movements && trialAt(contact, movements);
      if (!trial || (lifted.length && largest(trial.movements) > Math.min(RUNAWAY * first, FURTHEST))) {
        if (fresh) throw new Unstable(this.#problem(lifted[0], 'overturns', OVERTURNS));
        [fresh, lifted, ground] = [true, [], this.#ground];
        continue;
      }
      const { forces, gap } = trial;
      const pull = TOLERANCE * largest(forces) + 1e-13 * largest(contact.fixedForces);
      const sinking = TOLERANCE * largest(trial.movements);
      const were = new Set(lifted);
      const next = this.#spots.filter((spot) =>
        were.has(spot) ? gap[spot.place] < sinking : forces[spot.place] < -pull,
      );
      if (next.length === lifted.length && next.every((spot) => were.has(spot))) {
        this.#last = { lifted, ground };
        return whole;
      }
      [lifted, ground] = [next, this.#without(next)];
    }
    throw new Failure('not-converged', this.#problem(lifted[0] ?? this.#spots[0], 'contact-unsettled', UNSETTLED));
  }
}
