import { propertiesOf } from '../../elements/section.ts';
import type { LoadedArea } from '../../model/study-schema.ts';
import { findById } from '../../model/lookup.ts';
import { shareAt, type LoadEvent, type StageDay, type Schedule } from '../../model/schedule.ts';
import type { LoadCase, Model } from '../../model/schema.ts';
import type { SiteLoads } from '../../soil/consolidation/clay.ts';
import { limitStateOf } from '../../model/limit-state.ts';
import { LIMIT_STATES } from '../../standards/nbr8681/combinations.ts';

const cases = new WeakMap<LoadEvent, LoadCase>();

/** An event's loads, with the self-weight of its own parts written out. */
export function caseOf(model: Model, event: LoadEvent): LoadCase {
  const known = cases.get(event);
  if (known) return known;
  const { loadCase, weighs } = event;
  const weightOf = (material: string): number => findById(model.materials, material)?.unitWeight ?? 0;
  const areas = new Map(model.sections.map((section) => [section.id, propertiesOf(section).A]));
  const distributed = weighs.members.flatMap((place) => {
    const { id, material, section } = model.members[place];
    const w = -weightOf(material) * (areas.get(section) ?? 0);
    return w ? [{ member: id, direction: 'Z' as const, w }] : [];
  });
  const pressure = weighs.plates.map((place) => {
    const { id, material, thickness } = model.plates[place];
    return { plate: id, p: -weightOf(material) * thickness };
  });
  const whole = {
    ...loadCase,
    distributed: [...(loadCase.distributed ?? []), ...distributed],
    pressure: [...(loadCase.pressure ?? []), ...pressure],
  };
  cases.set(event, whole);
  return whole;
}

export const sharesAt = ({ events }: Schedule, moment: StageDay): number[] =>
  events.map((event) => shareAt(event, moment));

/** The model in which the load with this id is just these shares of the events. */
export function withShares(model: Model, { events }: Schedule, shares: number[], load: string): Model {
  const acting = events.flatMap((event, place) => {
    const id = `${load}/${place}`;
    return shares[place] ? [{ loadCase: { ...caseOf(model, event), id }, factor: shares[place] * event.factor }] : [];
  });
  const factors = Object.fromEntries(acting.map(({ loadCase, factor }) => [loadCase.id, factor]));
  // A share of an ultimate load is ultimate still, however small its factors have become.
  const { state } = limitStateOf(model, { load });
  const limitState = LIMIT_STATES.find((one) => one === state);
  const combinations = [{ id: load, factors, limitState }];
  return { ...model, loadCases: acting.map(({ loadCase }) => loadCase), combinations };
}

export function siteLoadsOf({ events }: Schedule, shares: number[], all: LoadedArea[] = []): SiteLoads {
  const areas = all.map(() => 0);
  events.forEach(({ loadCase: { loadedAreas = [] }, factor }, place) =>
    (all.length ? loadedAreas : []).forEach((area) => (areas[all.indexOf(area)] += shares[place] * factor * area.p)),
  );
  const sum = (key: 'surcharge' | 'drawdown'): number =>
    events.reduce((total, { loadCase, factor }, place) => total + shares[place] * factor * (loadCase[key] ?? 0), 0);
  return { surcharge: sum('surcharge'), drawdown: sum('drawdown'), areas };
}
