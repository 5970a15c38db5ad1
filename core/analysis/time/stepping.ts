// Steps through time on the structure condensed onto its supports. No step factorises the structure.
import { hingeSprings, masked, type Hinge } from '../../foundations/ground.ts';
import { factoriseDense, multiply, type DenseFactor } from '../../linalg/dense.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import type { SiteLoads } from '../../soil/consolidation/clay.ts';
import { text } from '../../text/language.ts';
import { error } from '../../text/problem.ts';
import type { Subsoil } from '../coupling/subsoil.ts';
import { Failure, Unstable } from '../failure.ts';
import { analysisProblem } from '../newton/stalled.ts';
import type { SolverCache } from '../cache.ts';
import { agree, sizeOf } from './agree.ts';
import { Creep, type CreepState, type CreepTrial, type Slides } from './creep.ts';

/** Part of a history, in which the structure stays the same and the loads change evenly. It holds nothing of the soil. */
export interface LoadPeriod {
  /** The ends of its steps. */
  days: number[];
  stiffness: Float64Array;
  /** The change of the forces on the structure if the supports did not move. */
  added: Float64Array;
  /** At its end. */
  base: Float64Array;
  site: SiteLoads;
  /** Whether each place of the contact vector is built. */
  built: boolean[];
}

/** Vectors are laid out as the contact vector. */
export interface Instant extends Pick<LoadPeriod, 'base' | 'site' | 'built'> {
  day: number;
  /** On the structure. */
  forces: Float64Array;
  /** From `base`: what the clay and the rheological elements give, plus the elastic ground, less `unseen`. */
  movements: Float64Array;
  crept: Float64Array;
  /** How far the ground had moved before anything stood there. */
  unseen: Float64Array;
  creep: CreepState;
}

/** The structure's stiffness as the elastic ground meets it, and the two factorised together. */
interface Grounded {
  stiffness: Float64Array;
  onGround: Float64Array;
  factor?: DenseFactor;
}

const MOST_ITERATIONS = 60;
const mix = (from: number, to: number, share: number): number => (share === 1 ? to : from + share * (to - from));

function padded(vector: Float64Array, size: number): Float64Array {
  const whole = new Float64Array(size);
  whole.set(vector);
  return whole;
}

/** The first rows and columns of a square matrix, or the matrix with more that are zero. */
export function resized(matrix: Float64Array, size: number): Float64Array {
  const had = Math.round(Math.sqrt(matrix.length));
  if (had === size) return matrix;
  const [copy, kept] = [new Float64Array(size * size), Math.min(had, size)];
  for (let row = 0; row < kept; row++) copy.set(matrix.subarray(row * had, row * had + kept), row * size);
  return copy;
}

export class TimeStepping {
  readonly creep: Creep;
  /** The ground, which has the first places of the contact vector; rheological supports have the rest. */
  readonly ground: Subsoil;
  readonly start: Instant;
  readonly #model: Model;
  readonly #settings: Settings;
  readonly #hinges: Hinge[];
  #known: Grounded | undefined;

  constructor(cache: SolverCache, settings: Settings, ground: Subsoil) {
    const { model } = cache;
    const { contact } = cache.supports(settings);
    this.#hinges = settings.soil === 'fixed' ? [] : (cache.ground(settings).hinges ?? []);
    this.creep = new Creep(model, settings, contact, ground.carried);
    this.ground = ground;
    this.#model = model;
    this.#settings = settings;
    const zero = new Float64Array(contact.length);
    const [site, built] = [{ surcharge: 0, drawdown: 0 }, contact.map(() => false)];
    this.start = {
      day: 0,
      forces: zero,
      movements: zero,
      crept: zero,
      unseen: zero,
      base: zero,
      site,
      built,
      creep: this.creep.start,
    };
  }

  /** One instant for each of the period's days. Throws Failure. */
  along(from: Instant, period: LoadPeriod): Instant[] {
    const fixed = difference(from.forces, multiply(period.stiffness, from.movements));
    const length = (period.days.at(-1) ?? from.day) - from.day;
    let last = from;
    return period.days.map((day) => {
      const share = length > 0 ? (day - from.day) / length : 1;
      const base = period.base.map((to, place) => mix(from.base[place], to, share));
      const [surcharge, drawdown] = (['surcharge', 'drawdown'] as const).map((key) =>
        mix(from.site[key], period.site[key], share),
      );
      const areas = period.site.areas?.map((to, place) => mix(from.site.areas?.[place] ?? 0, to, share));
      const ahead = { day, base, site: { surcharge, drawdown, areas }, built: period.built };
      return (last = this.#step(last, ahead, period.stiffness, addScaled(fixed.slice(), share, period.added)));
    });
  }

  /** A matrix on the ground, with springs on the hinges of caps not yet built. Nothing else feels those, so they carry nothing. */
  holding(matrix: Float64Array, built: boolean[]): Float64Array {
    const hinges = this.#hinges.filter(({ start }) => !built[start]);
    return hinges.length ? addScaled(hingeSprings({ size: this.ground.carried.length, hinges }), 1, matrix) : matrix;
  }

  /** The elastic ground's movement under forces out of balance, by its tangent. */
  #yielding(known: Grounded): (forces: Float64Array) => Float64Array {
    const { ground } = this;
    const { carried } = ground;
    if (!carried.includes(true)) return (forces) => new Float64Array(forces.length);
    const matrix = (): Float64Array => masked(addScaled(known.onGround.slice(), 1, ground.stiffness()), carried, 1);
    const factor = (ground.linear && known.factor) || factoriseDense(matrix(), carried.length, 'indefinite');
    known.factor = factor;
    return (forces) =>
      padded(factor.solve(Float64Array.from(carried, (rests, place) => (rests ? -forces[place] : 0))), forces.length);
  }

  #on(stiffness: Float64Array, built: boolean[]): Grounded {
    if (this.#known?.stiffness !== stiffness)
      this.#known = { stiffness, onGround: this.holding(resized(stiffness, this.ground.carried.length), built) };
    return this.#known;
  }

  /**
   * Newton's method finds what creeps, on the tangent of the ground. The ground then settles under it by the analysis's
   * own method, and if it is not linear the two take turns.
   */
  #step(
    from: Instant,
    ahead: Pick<Instant, 'day' | 'base' | 'site' | 'built'>,
    stiffness: Float64Array,
    fixed: Float64Array,
  ): Instant {
    const { ground, creep } = this;
    const [size, grounded, days] = [fixed.length, ground.carried.length, ahead.day - from.day];
    const forcesAt = (movements: Float64Array): Float64Array => addScaled(multiply(stiffness, movements), 1, fixed);
    const trialAt = creep.step(from.creep, days, ahead.site, (place) => Math.max(1e3, stiffness[place * (size + 1)]));
    const moves = creep.supports.length > 0 || (days > 0 && creep.clay !== undefined);
    const exact = moves && days > 0 && ground.linear && this.#settings.method === 'direct';
    let { crept, movements, forces } = from;
    let slides = creep.slidesIn(from.creep);

    for (let turn = 0; ; turn++) {
      const before = crept;
      if (moves) {
        const yielding = this.#yielding(this.#on(stiffness, ahead.built));
        const [moved, resisted] = [difference(movements, crept), forces];
        const settledAt = (trial: Float64Array): Float64Array => {
          const imposed = addScaled(trial.slice(), 1, moved);
          return addScaled(imposed, 1, yielding(difference(forcesAt(imposed), resisted)));
        };
        const forcesOf = (change: Float64Array): Float64Array => {
          const held = multiply(stiffness, change);
          return addScaled(multiply(stiffness, yielding(held)), 1, held);
        };
        ({ crept, slides } = this.#search(
          crept,
          slides,
          (trial, sliding) => trialAt(trial, forcesAt(settledAt(trial)), sliding),
          forcesOf,
        ));
        movements = settledAt(crept);
      }
      if (!exact) {
        const imposed = difference(crept, from.unseen);
        const elastic = ground.settle({
          stiffness: this.#on(stiffness, ahead.built).onGround,
          fixedForces: forcesAt(imposed).slice(0, grounded),
          base: addScaled(ahead.base.slice(), 1, imposed).slice(0, grounded),
          indefinite: false,
        });
        movements = addScaled(padded(elastic, size), 1, imposed);
      }
      forces = forcesAt(movements);
      const change = sizeOf(difference(crept, before));
      if (!moves || ground.linear || (turn > 0 && change <= this.#settings.tolerance * sizeOf(movements))) break;
      if (turn >= MOST_ITERATIONS) throw this.#lost([]);
    }
    const unseen = from.unseen.map((earlier, place) => (ahead.built[place] ? earlier : earlier + movements[place]));
    movements = movements.map((movement, place) => (ahead.built[place] ? movement : 0));
    return { ...ahead, forces, movements, crept, unseen, creep: trialAt(crept, forces, slides).state() };
  }

  /** Sliders start and stop one at a time, which cannot swing to and fro as changing them all at once does. */
  #search(
    start: Float64Array,
    first: Slides,
    trialAt: (crept: Float64Array, slides: Slides) => CreepTrial,
    forcesOf: (change: Float64Array) => Float64Array,
  ): { crept: Float64Array; slides: Slides } {
    let slides = first;
    for (let count = 0; count < MOST_ITERATIONS + 4 * slides.length; count++) {
      const { crept, trial, converged } = agree(start, (at) => trialAt(at, slides), forcesOf);
      const next = trial.corrected();
      if (converged && !next) return { crept, slides };
      // Short of agreement the movement is a mechanism's, and it stands only if a slider that it turns back stops it.
      if (!converged && !next?.some((way, support) => !way && slides[support])) throw this.#lost(slides);
      slides = next ?? slides;
    }
    throw this.#lost([]);
  }

  #lost(slides: Slides): Failure {
    const sliding = slides.findIndex(Boolean);
    if (sliding >= 0) {
      const { places, series } = this.creep.supports[sliding];
      const path = [
        'rheology',
        places.find((place) => this.#model.rheology[place].strength === series.strength) ?? places[0],
      ];
      const cause = text(
        'it yields, and nothing else takes the load, so the structure is unstable. Strengthen it, or add a support.',
        'ele escoa, e nada mais recebe a carga, então a estrutura é instável. Reforce-o, ou adicione um apoio.',
      );
      return new Unstable(error('collapse', about(this.#model, path, cause), path));
    }
    const cause = text(
      'a time step did not converge. Check the clay and the rheological supports, or raise “timeSteps”.',
      'um passo de tempo não convergiu. Confira a argila e os apoios reológicos, ou aumente “timeSteps”.',
    );
    return new Failure('not-converged', analysisProblem(this.#model, this.#settings, 'not-converged', cause));
  }
}
