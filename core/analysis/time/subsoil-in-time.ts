import { Matrix, solve } from 'ml-matrix';
import { multiply } from '../../linalg/dense.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import type { Subsoil, Condensed } from '../coupling/subsoil.ts';
import type { Step } from '../results/results.ts';
import { resized, type Instant, type LoadPeriod, type TimeStepping } from './stepping.ts';

/** Where the next `settle` leads. */
export type Heading = Pick<LoadPeriod, 'days' | 'site' | 'built'>;

/** The ground through time. Each `settle` steps on from the last state committed, on the structure's tangent. */
export class SubsoilInTime implements Subsoil {
  readonly linear = false;
  readonly carried: boolean[];
  heading: Heading;
  now: Instant;
  /** Of the last `settle`. */
  trial: { period: LoadPeriod; instants: Instant[] } | undefined;
  readonly #stepping: TimeStepping;
  readonly #onCommit: (period: LoadPeriod, instants: Instant[]) => void;

  constructor(stepping: TimeStepping, onCommit: (period: LoadPeriod, instants: Instant[]) => void) {
    this.#stepping = stepping;
    this.#onCommit = onCommit;
    this.now = stepping.start;
    this.heading = { ...stepping.start, days: [0] };
    this.carried = stepping.start.built.map((_, place) => stepping.ground.carried[place] ?? false);
    for (const { place, series } of stepping.creep.supports) this.carried[place] ||= series.compliance > 0;
  }

  get steps(): Step[] {
    return this.#stepping.ground.steps;
  }

  settle({ stiffness, fixedForces, base }: Condensed): Float64Array {
    const { now } = this;
    const { days, site, built } = this.heading;
    const added = addScaled(difference(fixedForces, now.forces), 1, multiply(stiffness, now.movements));
    const period = { days, site, built, stiffness, added, base };
    const instants = this.#stepping.along(now, period);
    this.trial = { period, instants };
    return instants[instants.length - 1].movements;
  }

  /** Against a quick movement. */
  stiffness(): Float64Array {
    return this.over(0).stiffness();
  }

  commit(): void {
    if (!this.trial) return;
    const { period, instants } = this.trial;
    this.#stepping.ground.commit?.();
    this.#onCommit(period, instants);
    this.now = instants[instants.length - 1];
    this.heading = { ...this.heading, days: [this.now.day] };
    this.trial = undefined;
  }

  /** Its stiffness, made symmetric, against a movement that grows evenly over so many days from now. */
  over(days: number): Pick<Subsoil, 'carried' | 'stiffness'> {
    const { ground, creep } = this.#stepping;
    const { now } = this;
    const size = this.carried.length;
    const zero = new Float64Array(size);
    const unit = (place: number): Float64Array => zero.with(place, 1);
    const stiffness = resized(this.#stepping.holding(ground.stiffness(), this.heading.built), size).slice();
    const carried = this.carried.map((_, place) => ground.carried[place] ?? false);
    if (!creep.supports.length && !(days > 0 && creep.clay)) return { carried, stiffness: () => stiffness };

    const holding = creep.supports.map(() => 0);
    const { slope } = creep.step(now.creep, days, now.site, () => 1)(now.crept, now.forces, holding);
    const flexibility = new Matrix(carried.map((_, place) => Array.from(slope(zero, unit(place))))).transpose();
    for (const { place } of creep.supports) {
      if (carried[place] || !(flexibility.get(place, place) > 0)) continue;
      [carried[place], stiffness[place * (size + 1)]] = [true, 1 / flexibility.get(place, place)];
      flexibility.set(place, place, 0);
    }
    const elastic = Matrix.from1DArray(size, size, stiffness);
    const both = solve(Matrix.eye(size).add(elastic.mmul(flexibility)), elastic);
    const symmetric = Float64Array.from(both.add(both.transpose()).div(2).to1DArray());
    return { carried, stiffness: () => symmetric };
  }
}
