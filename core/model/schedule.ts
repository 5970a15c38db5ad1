// When each part of a model is built and each load acts, in one analysis.
import { sharedFoundations } from './shared-foundations.ts';
import type { LoadCase, Model } from './schema.ts';
import type { Settings } from './settings.ts';
import { termsOf } from './terms.ts';
import { TIMED_LISTS } from './time-schema.ts';

/** Loads of one case that begin together. */
export interface LoadEvent {
  /** Those loads alone. Its self-weight is that of the parts in `weighs`. */
  loadCase: LoadCase;
  factor: number;
  /** Places in the model's members and plates. */
  weighs: { members: number[]; plates: number[] };
  start: StageDay;
  ramp: number;
}

/** Stages may share a day: `stage` is the place of the last one that is built by then, and −1 before the first. */
export interface StageDay {
  day: number;
  stage: number;
}

export interface Schedule {
  /** One on day 0 where the analysis is not staged. */
  stages: { id: string; day: number }[];
  /** The stage in which each is born. A node that no part reaches is there from the first. */
  members: number[];
  plates: number[];
  nodes: number[];
  events: LoadEvent[];
  /** The day on which all is built and fully loaded. */
  end: number;
}

export const compareMoments = (a: StageDay, b: StageDay): number => a.day - b.day || a.stage - b.stage;

/** The share of an event's loads that acts. */
export function shareAt({ start, ramp }: LoadEvent, moment: StageDay): number {
  if (compareMoments(moment, start) < 0) return 0;
  return moment.day >= start.day + ramp ? 1 : (moment.day - start.day) / ramp;
}

type Timing = Pick<LoadCase, 'stage' | 'delay'>;

/** The timing of a model with unknown stages is of no use, but nothing fails. */
export function timingOf(
  model: Model,
  staged: boolean,
): Omit<Schedule, 'events' | 'end'> & { startOf(loadCase: LoadCase, own?: Timing): StageDay } {
  const stages = staged && model.stages.length ? model.stages : [{ id: '', day: 0 }];
  const places = new Map(stages.map(({ id }, place) => [id, place]));
  const placeOr = (id: string | undefined, otherwise: number): number =>
    (staged && id !== undefined ? places.get(id) : undefined) ?? otherwise;
  const [members, plates] = [model.members, model.plates].map((parts) => parts.map(({ stage }) => placeOr(stage, 0)));

  const born = new Map<string, number>();
  const reach = (node: string, stage: number): unknown => born.set(node, Math.min(stage, born.get(node) ?? Infinity));
  if (stages.length > 1) {
    model.members.forEach(({ start, end }, place) => [start, end].forEach((node) => reach(node, members[place])));
    model.plates.forEach(({ nodes }, place) => nodes.forEach((node) => reach(node, plates[place])));
    // A foundation is built with the first part that stands on it, and so are all its nodes.
    for (const { node, carries } of sharedFoundations(model)) {
      const first = Math.min(...[node, ...carries].map((id) => born.get(id) ?? Infinity));
      if (first < Infinity) for (const id of [node, ...carries]) born.set(id, first);
    }
  }

  function startOf(loadCase: LoadCase, own: Timing = {}): StageDay {
    const delay = staged ? (own.delay ?? loadCase.delay ?? 0) : 0;
    const dated = loadCase.day !== undefined && (!staged || own.stage === undefined);
    const stage = placeOr(own.stage ?? loadCase.stage, stages.length - 1);
    if (!dated && !delay) return { day: stages[stage].day, stage };
    const day = (dated ? (loadCase.day ?? 0) : stages[stage].day) + delay;
    return { day, stage: stages.findLastIndex((other) => other.day <= day) };
  }
  return { stages, members, plates, nodes: model.nodes.map(({ id }) => born.get(id) ?? 0), startOf };
}

/** Without `staged` or `times` there is no time, and everything acts at once. */
export function scheduleOf(
  model: Model,
  { load, staged, times }: Pick<Settings, 'load' | 'staged' | 'times'>,
): Schedule {
  const { startOf, ...parts } = timingOf(model, staged);
  const timed = staged || times.length > 0;
  const events = termsOf(model, load).flatMap(({ loadCase, factor }) => {
    const found = new Map<string, LoadEvent>();
    function eventAt(moment: StageDay): LoadEvent {
      const start = timed ? moment : { day: 0, stage: 0 };
      const key = `${start.day} ${start.stage}`;
      const ramp = timed ? (loadCase.ramp ?? 0) : 0;
      const event = found.get(key) ?? {
        loadCase: { id: loadCase.id },
        factor,
        weighs: { members: [], plates: [] },
        start,
        ramp,
      };
      found.set(key, event);
      return event;
    }
    const start = startOf(loadCase);
    const { surcharge, drawdown } = loadCase;
    if (surcharge || drawdown) Object.assign(eventAt(start).loadCase, { surcharge, drawdown });
    for (const list of TIMED_LISTS) {
      for (const item of loadCase[list] ?? []) {
        const holder: Partial<Record<typeof list, Timing[]>> = eventAt(startOf(loadCase, item)).loadCase;
        (holder[list] ??= []).push(item);
      }
    }
    // A part built after its load case has begun brings its weight with it.
    for (const list of loadCase.selfWeight ? (['members', 'plates'] as const) : []) {
      parts[list].forEach((stage, place) =>
        eventAt(stage > start.stage ? { day: parts.stages[stage].day, stage } : start).weighs[list].push(place),
      );
    }
    return [...found.values()];
  });
  events.sort((a, b) => compareMoments(a.start, b.start));
  const end = events.reduce((last, { start, ramp }) => Math.max(last, start.day + ramp), parts.stages.at(-1)?.day ?? 0);
  return { ...parts, events, end };
}
