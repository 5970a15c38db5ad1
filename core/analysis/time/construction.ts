// A structure's life: built stage by stage, loaded, and carried through time on its subsoil.
import { fixedInPlaceOf } from '../../model/settings.ts';
import { multiply } from '../../linalg/dense.ts';
import { addScaled, difference } from '../../linalg/vectors.ts';
import { loadedAreasOf } from '../../model/loaded-areas.ts';
import { indexById } from '../../model/lookup.ts';
import type { StageDay, Schedule } from '../../model/schedule.ts';
import { phrase, type Text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import type { Subsoil } from '../coupling/subsoil.ts';
import { Failure } from '../failure.ts';
import { loadsOf, type Loads } from '../system/loads.ts';
import { loadingBetween, loadingOf } from '../system/mesh.ts';
import { equilibrate } from '../newton/iterate.ts';
import { stalled } from '../newton/stalled.ts';
import type { Stepper } from '../newton/stepper.ts';
import { outcomeOf } from '../results/outcome.ts';
import type { Converged } from '../results/results.ts';
import type { Running } from '../run.ts';
import { stateOf } from '../results/state.ts';
import { structureOf, type Structure } from '../system/structure.ts';
import type { Stretch } from './grid.ts';
import { Chronicle } from './history.ts';
import { caseOf, sharesAt, siteLoadsOf, withShares } from './loads.ts';
import { TimeStepping, type Instant, type LoadPeriod } from './stepping.ts';
import { SubsoilInTime } from './subsoil-in-time.ts';

/** The whole structure in equilibrium at one moment. */
export interface Solved extends StageDay {
  result: Converged;
  loads: Loads;
  instant: Instant;
}

/** How often a stretch that finds no equilibrium is halved. */
const MOST_HALVINGS = 6;

export class ConstructionHistory {
  readonly stepping: TimeStepping;
  readonly subsoil: SubsoilInTime;
  readonly chronicle: Chronicle;
  readonly periods: LoadPeriod[] = [];
  /** The members whose own loads have changed since this was last cleared. */
  readonly reloaded = new Set<number>();
  readonly #run: Running;
  readonly #schedule: Schedule;
  readonly #stepper: Stepper;
  readonly #whole: Structure;
  #stage: number | undefined;
  #acting: { shares: number[]; loads: Loads } | undefined;
  /** What the supports would exert by now if they had never moved. */
  #held: Float64Array;
  /** How loaded areas have moved each support since it was built, how much before that, and how much `#held` knows of. */
  readonly #dragged: Record<'since' | 'before' | 'counted', Float64Array>;

  /** The stepper holds the whole structure, at rest. */
  constructor(run: Running, schedule: Schedule, stepper: Stepper, ground: Subsoil) {
    const { model, settings } = run;
    this.#run = run;
    this.#schedule = schedule;
    this.#stepper = stepper;
    this.#whole = stepper.structure;
    this.stepping = new TimeStepping(run.cache, settings, ground);
    this.chronicle = new Chronicle(model, settings, this.stepping);
    this.#held = this.stepping.start.forces.slice();
    this.#dragged = { since: this.#held.slice(), before: this.#held.slice(), counted: this.#held.slice() };
    this.subsoil = new SubsoilInTime(this.stepping, (period, instants) => this.#record(period, instants));
  }

  #record(period: LoadPeriod, instants: Instant[]): void {
    this.periods.push(period);
    addScaled(this.#held, 1, period.added);
    for (const instant of instants) this.chronicle.add(instant);
  }

  #build(stage: number): void {
    const { members, plates } = this.#schedule;
    const before = this.#stage;
    this.#stage = stage;
    const born = [...members, ...plates];
    if (before !== undefined && !born.some((birth) => birth > before && birth <= stage)) return;
    const stands = ([list, place]: Path): boolean =>
      list === 'members' || list === 'plates' ? this.#schedule[list][Number(place)] <= stage : true;
    const { mesh } = this.#whole;
    const { cache, settings } = this.#run;
    this.#stepper.build(
      born.every((birth) => birth <= stage) ? this.#whole : structureOf(mesh, cache.supports(settings), stands),
    );
  }

  /** Just before the day's own changes, unless it is that day already. */
  #sharesOn({ day, stage }: StageDay): number[] {
    const { events } = this.#schedule;
    const waiting = day > this.subsoil.now.day;
    return sharesAt(this.#schedule, { day, stage }).map((share, place) =>
      waiting && events[place].start.day === day ? 0 : share,
    );
  }

  /** Points the subsoil at the end of the stretch, and gives the loads there. */
  #head(stretch: Stretch): Loads {
    const { model, settings, cache } = this.#run;
    const shares = this.#sharesOn(stretch);
    const built = this.#whole.restraints.contact.map(
      (dof) => this.#schedule.nodes[Math.floor(dof / 6)] <= stretch.stage,
    );
    this.subsoil.heading = {
      days: stretch.days,
      site: siteLoadsOf(this.#schedule, shares, loadedAreasOf(model)),
      built,
    };
    const last = this.#acting;
    const changed = this.#schedule.events.filter((_, place) => shares[place] !== (last?.shares[place] ?? 0));
    if (last && !changed.length) return last.loads;
    for (const { distributed = [], point = [] } of changed.map((event) => caseOf(model, event))) {
      for (const { member } of [...distributed, ...point])
        this.reloaded.add(indexById(model.members).get(member) ?? -1);
    }
    const loads = loadsOf(withShares(model, this.#schedule, shares, settings.load), settings.load);
    const { since, before } = this.#dragged;
    const movement = cache.groundMovement(loads, settings)?.map((value, place) => {
      if (!built[place]) before[place] = value;
      return value - before[place];
    });
    since.fill(0).set(movement ?? []);
    this.#acting = { shares, loads: cache.onGround(loads, settings, movement) };
    return this.#acting.loads;
  }

  /** Takes out of `held` what the loaded areas have added since it was last counted: they do not move fixed supports. */
  #undragged(held: Float64Array, period: LoadPeriod | undefined): Float64Array {
    const change = difference(this.#dragged.since, this.#dragged.counted);
    return period && change.some(Boolean) ? addScaled(held, -1, multiply(period.stiffness, change)) : held;
  }

  #solved({ day, stage }: StageDay, loads: Loads, instant: Instant, held: Float64Array): Solved {
    const { structure } = this.#stepper;
    const { contact } = structure.restraints;
    const places = new Map(contact.map((dof, place) => [dof, place]));
    const fixedForces = Float64Array.from(
      this.#run.cache.supports(fixedInPlaceOf(this.#run.settings)).contact,
      (dof) => held[places.get(dof) ?? -1] ?? 0,
    );
    return {
      day,
      stage,
      loads,
      instant,
      result: outcomeOf(this.#run, { structure, state: stateOf(this.#stepper), fixedForces }, []),
    };
  }

  #advance(stretch: Stretch, halvings: number): Loads {
    const { mesh } = this.#whole;
    const loads = this.#head(stretch);
    const from = this.subsoil.now.day;
    const sudden = stretch.day === from;
    const lastTry = sudden || mesh.linear || halvings === 0;
    try {
      this.#stepper.advance(loads, this.subsoil, {
        first: sudden && (mesh.remembers || mesh.order === 'large') ? 0.1 : 1,
        retry: lastTry,
      });
      return loads;
    } catch (fault) {
      if (lastTry || !(fault instanceof Failure)) throw fault;
      const day = (from + stretch.day) / 2;
      this.#advance(
        { day, stage: stretch.stage, days: [...stretch.days.filter((step) => step < day), day] },
        halvings - 1,
      );
      return this.#advance({ ...stretch, days: stretch.days.filter((step) => step > day) }, halvings - 1);
    }
  }

  /** A failure says when it happened. */
  #dated<Made>({ day, stage }: StageDay, work: () => Made): Made {
    try {
      return work();
    } catch (fault) {
      const { settings } = this.#run;
      if (!(fault instanceof Failure) || !(settings.staged || settings.times.length)) throw fault;
      const shown = Number(day.toPrecision(4));
      const when: Text =
        settings.staged && stage >= 0
          ? phrase('Stage “{0}”, day {1}', 'Etapa “{0}”, dia {1}', this.#schedule.stages[stage].id, shown)
          : phrase('Day {0}', 'Dia {0}', shown);
      throw new Failure(fault.status, {
        ...fault.problem,
        message: phrase('{0}: {1}', '{0}: {1}', when, fault.problem.message),
      });
    }
  }

  /** Goes on to the end of the stretch. Throws Failure. */
  follow(stretch: Stretch): Solved {
    return this.#dated(stretch, () => {
      if (stretch.stage !== this.#stage) this.#build(stretch.stage);
      const loads = this.#advance(stretch, MOST_HALVINGS);
      this.#undragged(this.#held, this.periods.at(-1));
      this.#dragged.counted.set(this.#dragged.since);
      return this.#solved(stretch, loads, this.subsoil.now, this.#held);
    });
  }

  /** The state at the end of the stretch, leaving no trace in the history. Throws Failure. */
  visit(stretch: Stretch): Solved {
    return this.#dated(stretch, () => {
      const stepper = this.#stepper;
      const { structure, settings, point, loads: before } = stepper;
      const loads = this.#head(stretch);
      const to = loads === before ? point.pose.loading : loadingOf(structure.mesh, loads);
      const journey = {
        structure,
        settings,
        subsoil: this.subsoil,
        loadingAt: (factor: number) => loadingBetween(point.pose.loading, to, factor),
      };
      const found = equilibrate(journey, point, 1);
      const { trial } = this.subsoil;
      if ('miss' in found || !trial)
        throw stalled(
          this.#run.model,
          settings,
          { end: 'stuck', miss: 'miss' in found ? found : { miss: 'lost', residuals: [] } },
          0,
        );
      Object.assign(stepper, { point: found, loads });
      const solved = this.#solved(
        stretch,
        loads,
        trial.instants[trial.instants.length - 1],
        this.#undragged(addScaled(this.#held.slice(), 1, trial.period.added), trial.period),
      );
      Object.assign(stepper, { point, loads: before });
      return solved;
    });
  }
}
