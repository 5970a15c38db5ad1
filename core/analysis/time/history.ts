// The foundations and supports at every time step, and the checks over the whole life.
import { carriedColumnsOf } from '../../foundations/columns.ts';
import {
  bears,
  contactsOf,
  contactStarts,
  settlementsOf,
  sinkingOf,
  verticalMeans,
  verticalPlaces,
  type ContactPoint,
} from '../../foundations/contacts.ts';
import { raftColumnsOf } from '../../foundations/levelled.ts';
import { addScaled } from '../../linalg/vectors.ts';
import { DIRECTIONS } from '../../model/directions.ts';
import { foundationsOf } from '../../foundations/site.ts';
import { byId, placeOf } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import { neighbours } from '../results/distortion.ts';
import { checksOf } from '../results/foundation-results.ts';
import type { Check, Distortion } from '../results/results.ts';
import type { Instant, TimeStepping } from './stepping.ts';
import type { ColumnHistory, History, LifeCheck } from './results.ts';

/** Each foundation's values at one instant, downward positive. */
export type Sample = Record<'load' | 'settlement' | 'primary' | 'secondary', number[]>;

export class Chronicle {
  readonly history: History;
  readonly #stepping: TimeStepping;
  readonly #verticals: number[][];
  readonly #contacts: ContactPoint[];
  /** By the place of a uz that the ground carries, its patch on the clay. */
  readonly #patches: Map<number, number>;
  /** What the clay had settled under each patch before it was built on. */
  readonly #before: Record<'primary' | 'secondary', Float64Array>;
  /** Each column that has a history of its own: its history, and its settlement for any movements of the contacts. */
  readonly #columns: { history: ColumnHistory; under(movements: Float64Array): number }[] = [];

  constructor(model: Model, soilModel: SoilModel, stepping: TimeStepping) {
    this.#stepping = stepping;
    this.#contacts = contactsOf(model, soilModel);
    this.#verticals = verticalPlaces(this.#contacts);
    this.#patches = new Map(
      stepping.creep.verticals.flatMap((places, patch) => places.map((place) => [place, patch] as const)),
    );
    const count = stepping.creep.verticals.length;
    this.#before = { primary: new Float64Array(count), secondary: new Float64Array(count) };
    this.history = {
      days: [],
      foundations: foundationsOf(model).map(({ id }) => ({
        id,
        from: 0,
        load: [],
        settlement: [],
        primary: [],
        secondary: [],
        ultimate: null,
      })),
      supports: stepping.creep.supports.map(({ dof }) => ({
        node: model.nodes[Math.floor(dof / 6)].id,
        direction: DIRECTIONS[dof % 6],
        movement: [],
        force: [],
      })),
      distortion: [],
    };
    const starts = contactStarts(this.#contacts);
    for (const { id, foundation, x, y } of carriedColumnsOf(model)) {
      const place = this.#contacts.findIndex((contact) => contact.id === foundation);
      const contact = this.#contacts[place];
      const own = model.nodes[contact.node];
      const history: ColumnHistory = { id, settlement: [], ultimate: null };
      (this.history.foundations[placeOf(foundationsOf(model), foundation)].columns ??= []).push(history);
      this.#columns.push({
        history,
        under: (movements) => sinkingOf(contact, starts[place], [x - own.x, y - own.y], movements),
      });
    }
    if (model.monitoring?.readings?.length) this.#followRaftColumns(model, starts);
  }

  /** A column that bears over its section settles by the mean of the raft's nodes there. */
  #followRaftColumns(model: Model, starts: number[]): void {
    for (const { id, foundation, node } of raftColumnsOf(model)) {
      const { nodes = [node], weights = [1] } = model.mesh?.heads.find((head) => head.node === node) ?? {};
      const places = nodes.map((each) =>
        this.#contacts.findIndex((contact) => bears(contact) && contact.node === placeOf(model.nodes, each)),
      );
      const history: ColumnHistory = { id, settlement: [], ultimate: null };
      (this.history.foundations[placeOf(foundationsOf(model), foundation)].levelled ??= []).push(history);
      this.#columns.push({
        history,
        under: (movements) =>
          places.reduce(
            (sum, place, at) => sum + weights[at] * sinkingOf(this.#contacts[place], starts[place], [0, 0], movements),
            0,
          ),
      });
    }
  }

  /** For an instant no earlier than the last one added. */
  sample({ forces, movements, base, built, creep: { clay } }: Instant): Sample {
    const part = (key: 'primary' | 'secondary'): number[] =>
      verticalMeans(this.#contacts, (place) => {
        const patch = this.#patches.get(place);
        return clay && patch !== undefined && built[place] ? clay[key][patch] - this.#before[key][patch] : 0;
      });
    return {
      load: this.#verticals.map((places) => places.reduce((sum, place) => sum + forces[place], 0)),
      settlement: settlementsOf(this.#contacts, addScaled(movements.slice(), 1, base)),
      primary: part('primary'),
      secondary: part('secondary'),
    };
  }

  /** Notes the settlements once all compression has ended. */
  end(instant: Instant): void {
    const moved = addScaled(instant.movements.slice(), 1, instant.base);
    settlementsOf(this.#contacts, moved).forEach(
      (ultimate, place) => (this.history.foundations[place].ultimate = ultimate),
    );
    for (const { history, under } of this.#columns) history.ultimate = under(moved);
  }

  add(instant: Instant): void {
    const { days, foundations, supports } = this.history;
    const sample = this.sample(instant);
    days.push(instant.day);
    foundations.forEach((foundation, place) => {
      for (const key of ['load', 'settlement', 'primary', 'secondary'] as const)
        foundation[key].push(sample[key][place]);
      if (!this.#verticals[place].some((uz) => instant.built[uz])) foundation.from = days.length;
    });
    const moved = addScaled(instant.movements.slice(), 1, instant.base);
    for (const { history, under } of this.#columns) history.settlement.push(under(moved));
    for (const [place, patch] of this.#patches) {
      if (instant.built[place]) continue;
      for (const key of ['primary', 'secondary'] as const)
        this.#before[key][patch] = instant.creep.clay?.[key][patch] ?? 0;
    }
    this.#stepping.creep.supports.forEach(({ place }, support) => {
      supports[support].movement.push(instant.movements[place] + instant.base[place]);
      supports[support].force.push(0 - instant.forces[place]);
    });
  }
}

export interface DatedChecks {
  day: number;
  checks: Check[];
}

/** The checks on settlements at every step. It also fills in the history's distortion. */
export function settlementChecks(model: Model, history: History): DatedChecks[] {
  const all = foundationsOf(model).flatMap(({ id, node }, place) => {
    const { from, settlement, columns } = history.foundations[place];
    const points = columns?.map((column) => ({ ...byId(carriedColumnsOf(model), column.id), ...column }));
    return (points ?? [{ ...byId(model.nodes, node), id, settlement }]).map((point) => ({ ...point, from }));
  });
  let [standing, pairs]: [typeof all, [number, number][]] = [[], []];
  const dated = history.days.map((day, step) => {
    const built = all.filter((one) => one.from <= step);
    if (built.length !== standing.length) [standing, pairs] = [built, neighbours(built)];
    const now = standing.map(({ id, settlement }) => ({
      id,
      settlement: settlement[step],
      pressure: null,
    }));
    let worst: Distortion[] = [];
    for (const [a, b] of pairs) {
      const distance = Math.hypot(standing[a].x - standing[b].x, standing[a].y - standing[b].y);
      const [from, to] = now[a].settlement <= now[b].settlement ? [now[a], now[b]] : [now[b], now[a]];
      const difference = to.settlement - from.settlement;
      if (!(worst[0]?.ratio >= difference / distance))
        worst = [{ from: from.id, to: to.id, distance, difference, ratio: difference / distance }];
    }
    return { day, checks: checksOf(model, now, worst, true), ratio: worst[0]?.ratio ?? 0 };
  });
  if (pairs.length) history.distortion = dated.map(({ ratio }) => ratio);
  return dated;
}

/** A limit is passed where the straight line between two steps crosses it. */
export function lifeChecks(dated: DatedChecks[]): LifeCheck[] {
  const lives = new Map<Check['kind'], { life: LifeCheck; day: number; size: number }>();
  for (const { day, checks } of dated) {
    for (const check of checks) {
      const size = Math.abs(check.value);
      const last = lives.get(check.kind) ?? { life: { ...check, day, firstPassed: null }, day, size: 0 };
      let { life } = last;
      if (size > (1 + 1e-9) * Math.abs(life.value)) life = { ...check, day, firstPassed: life.firstPassed };
      if (check.limit !== null && check.passed === false)
        life.firstPassed ??= last.day + ((day - last.day) * (check.limit - last.size)) / (size - last.size);
      lives.set(check.kind, { life, day, size });
    }
  }
  return [...lives.values()].map(({ life }) => life);
}
