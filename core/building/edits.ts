import { followRenames } from '../model/edits.ts';
import { findById } from '../model/lookup.ts';
import type { Model } from '../model/schema.ts';
import { withCarried } from './foundations.ts';
import { withBuilding } from './generate.ts';
import { tidy } from '../geometry/vectors.ts';
import { pointOf } from './layout.ts';
import { distance, type Point } from '../geometry/plane.ts';
import type { BeamEnd, Building, BuildingList, Column, ColumnStep, GridLine, Spot } from '../model/building/schema.ts';

/** A point this near a grid line is tied to it, and follows it, m. It reaches the centre of a column whose face is on the line. */
const TIE = 0.6;

/** A point of the plan, tied to the grid lines beside it so that it follows a change of span. */
export function spotAt(building: Building, point: Point): Spot {
  const tie = (lines: GridLine[], value: number): { line?: string; rest: number } => {
    const [line] = lines
      .filter(({ at }) => Math.abs(at - value) <= TIE)
      .sort((a, b) => Math.abs(a.at - value) - Math.abs(b.at - value));
    return { line: line?.id, rest: tidy(value - (line?.at ?? 0)) };
  };
  const [x, y] = [tie(building.gridX, point[0]), tie(building.gridY, point[1])];
  return {
    ...(x.line !== undefined && { gridX: x.line }),
    ...(y.line !== undefined && { gridY: y.line }),
    ...(x.rest !== 0 && { x: x.rest }),
    ...(y.rest !== 0 && { y: y.rest }),
  };
}

/** The column that stands at the point, or else the point itself. */
export function beamEndAt(building: Building, point: Point): BeamEnd {
  const column = building.columns.find(({ at }) => distance(pointOf(building, at) ?? [NaN, NaN], point) < 1e-6);
  return column ? { column: column.id } : spotAt(building, point);
}

/** Sets the span that ends at a grid line. That line and all beyond it move, so the other spans stay as they are. */
export function setSpan(building: Building, list: 'gridX' | 'gridY', id: string, span: number): Building {
  const end = findById(building[list], id)?.at ?? -Infinity;
  const start = Math.max(...building[list].map(({ at }) => at).filter((at) => at < end));
  if (start === -Infinity) return building;
  const shift = start + span - end;
  return {
    ...building,
    [list]: building[list].map((line) => (line.at >= end ? { ...line, at: tidy(line.at + shift) } : line)),
  };
}

function mapSpots(building: Building, change: (spot: BeamEnd) => BeamEnd): Building {
  const { raft } = building;
  return {
    ...building,
    columns: building.columns.map((column) => ({ ...column, at: change(column.at) })),
    panels: building.panels.map((panel) => ({ ...panel, at: change(panel.at) })),
    slabs: building.slabs.map((slab) => ({
      ...slab,
      outline: slab.outline.map(change),
      ...(slab.openings && { openings: slab.openings.map((ring) => ring.map(change)) }),
    })),
    ...(raft && {
      raft: {
        ...raft,
        ...(raft.outline && { outline: raft.outline.map(change) }),
        ...(raft.openings && { openings: raft.openings.map((ring) => ring.map(change)) }),
      },
    }),
    walls: building.walls.map((wall) => ({ ...wall, start: change(wall.start), end: change(wall.end) })),
    slabLoads: building.slabLoads.map((load) => ({ ...load, points: load.points.map(change) })),
    beams: building.beams.map((beam) => ({ ...beam, start: change(beam.start), end: change(beam.end) })),
  };
}

const SPOT_KEYS = { gridX: 'gridX', gridY: 'gridY', columns: 'column' } as const;
const isTied = (list: BuildingList): list is keyof typeof SPOT_KEYS => list in SPOT_KEYS;

/** References follow, in the building and from loads and supports added by hand to what it generates. */
export function renameInBuilding(model: Model, list: BuildingList, from: string, to: string): Model {
  if (!model.building) return model;
  const swap = (id: string): string => (id === from ? to : id);
  let building = { ...model.building, [list]: model.building[list].map((item) => ({ ...item, id: swap(item.id) })) };
  if (list === 'storeys') {
    const follow = <Item extends { storeys?: string[] }>(item: Item): Item =>
      item.storeys ? { ...item, storeys: item.storeys.map(swap) } : item;
    const columns = building.columns.map((column) => ({
      ...column,
      ...(column.top === from && { top: to }),
      ...(column.steps && { steps: column.steps.map((step) => ({ ...step, storey: swap(step.storey) })) }),
    }));
    building = { ...building, columns, beams: building.beams.map(follow), panels: building.panels.map(follow) };
    const walls = building.walls.map((wall) => follow(wall.top === from ? { ...wall, top: to } : wall));
    building = { ...building, walls, slabs: building.slabs.map(follow), slabLoads: building.slabLoads.map(follow) };
  } else if (isTied(list)) {
    building = mapSpots(building, (spot) =>
      spot[SPOT_KEYS[list]] === from ? { ...spot, [SPOT_KEYS[list]]: to } : spot,
    );
  }
  if (list === 'columns') building.columns = building.columns.map((column) => withCarried(column, swap));
  const renamed = withBuilding(model, building);
  // A new name changes no geometry, so the generated lists keep their order.
  return (['nodes', 'members', 'surfaces', 'footings', 'pileCaps'] as const).reduce((next, items) => {
    if (model[items].length !== renamed[items].length) return next;
    const moves = new Map(model[items].map(({ id }, place) => [id, renamed[items][place].id]));
    return withBuilding(followRenames(next, items, moves), building);
  }, renamed);
}

/** A step at a removed storey passes to the next one up, so that the storeys that stay keep their sections. */
function withStepsMoved({ storeys }: Building, column: Column, gone: Set<string>): Column {
  if (!column.steps?.some(({ storey }) => gone.has(storey))) return column;
  const steps: ColumnStep[] = [];
  let carried: ColumnStep | undefined;
  for (const { id } of storeys) {
    const step = column.steps.find(({ storey }) => storey === id);
    if (step || carried) carried = { ...carried, ...step, storey: id };
    if (gone.has(id) || !carried) continue;
    steps.push(carried);
    carried = undefined;
  }
  return { ...column, steps };
}

/** What was tied to a removed grid line or column stays where it is. What stood only on removed storeys goes with them. */
export function removeFromBuilding(building: Building, list: BuildingList, ids: Iterable<string>): Building {
  const gone = new Set(ids);
  const rest = { ...building, [list]: building[list].filter(({ id }) => !gone.has(id)) };
  if (list === 'columns')
    rest.columns = rest.columns.map((one) => withCarried(one, (id) => (gone.has(id) ? undefined : id)));
  if (list !== 'storeys' && !isTied(list)) return rest;
  if (list !== 'storeys') {
    return mapSpots(rest, (spot) => {
      const tie = spot[SPOT_KEYS[list]];
      const point = tie !== undefined && gone.has(tie) ? pointOf(building, spot) : undefined;
      return point ? spotAt(rest, point) : spot;
    });
  }
  const remaining = <Item extends { storeys?: string[] }>(items: Item[]): Item[] =>
    items.flatMap((item) => {
      const storeys = item.storeys?.filter((id) => !gone.has(id));
      return !storeys ? [item] : storeys.length ? [{ ...item, storeys }] : [];
    });
  const lowered = <Item extends { top?: string }>(item: Item): Item => {
    if (item.top === undefined || !gone.has(item.top)) return item;
    const below = building.storeys.slice(
      0,
      building.storeys.findIndex(({ id }) => id === item.top),
    );
    return { ...item, top: (below.findLast(({ id }) => !gone.has(id)) ?? rest.storeys[0])?.id };
  };
  return {
    ...rest,
    columns: building.columns.map((column) => lowered(withStepsMoved(building, column, gone))),
    walls: building.walls.map((wall) => lowered(remaining([wall]).at(0) ?? { ...wall, storeys: [] })),
    beams: remaining(building.beams),
    panels: remaining(building.panels),
    slabs: remaining(building.slabs),
    slabLoads: remaining(building.slabLoads),
  };
}
