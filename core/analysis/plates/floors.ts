// What holds each floor up, and how far its nodes are from that: all of the deflection check that needs no result.
import { Delaunay, greatest, min } from 'd3';
import { between, distance, type Point } from '../../geometry/plane.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import { byParts } from '../../model/parts.ts';
import { raftsOf } from '../../foundations/rafts/cells.ts';
import { nodesOn } from '../../model/placement.ts';
import type { Model } from '../../model/schema.ts';
import { sharesAmong } from './between.ts';
import { cornerPlaces, isOnPane, panesOf, type Pane } from './panes.ts';

interface Bearing {
  /** Columns, walls and supports. */
  firm: number[];
  beams: number[];
}

function bearingOf(model: Model): Bearing {
  const at = (id: string): number => placeOf(model.nodes, id);
  const held = model.supports.filter(({ fixed, springs }) => fixed?.includes('uz') || springs?.uz);
  const firm = new Set([...held, ...model.footings, ...model.pileCaps].flatMap(nodesOn).map(at));
  const beams = new Set<number>();
  const { nodes } = model;
  for (const member of model.members) {
    const start = at(member.start);
    const end = at(member.end);
    const rise = nodes[end].z - nodes[start].z;
    if (Math.abs(rise) > 0.01) firm.add(rise > 0 ? end : start);
    else beams.add(start).add(end);
  }
  const corners = cornerPlaces(model);
  for (const place of panesOf(model).flatMap(({ level, plates }) => (level ? [] : plates))) {
    const foot = Math.min(...corners[place].map((node) => model.nodes[node].z));
    for (const node of corners[place]) if (model.nodes[node].z > foot + 0.01) firm.add(node);
  }
  return { firm: [...firm], beams: [...beams] };
}

/** A node of a floor's plates. */
export interface FloorNode {
  node: number;
  at: Point;
  /** One of its plates. */
  plate: number;
  neighbours: FloorNode[];
  /** The nearest firm point and those around it, by their places in `Floor.firm`, and their shares in its support's movement. */
  nearest: number;
  nearby: number[];
  shares: number[];
}

export interface Floor {
  firm: { node: number; at: Point }[];
  nodes: FloorNode[];
  spanAt(start: FloorNode): number;
}

function floorOf(model: Model, pane: Pane, bearing: Bearing): Floor[] {
  const { nodes, plates } = model;
  const planOf = (node: number): Point => [nodes[node].x, nodes[node].y];
  const [firm, beams] = [bearing.firm, bearing.beams].map((set) =>
    set.filter((node) => isOnPane(pane, positionOf(nodes[node]))),
  );
  if (!firm.length) return [];
  const [firmPoints, allPoints] = [firm.map(planOf), [...firm, ...beams].map(planOf)];
  const sharesAt = sharesAmong(firmPoints);

  const found = new Map<number, FloorNode>();
  const corners = cornerPlaces(model);
  const onSoil = new Set(raftsOf(model).flatMap((raft) => raft.plates));
  for (const plate of pane.plates.filter((one) => !plates[one].bedding && !onSoil.has(plates[one]))) {
    const own = corners[plate].map((node) => {
      let entry = found.get(node);
      if (entry) return entry;
      const at = planOf(node);
      found.set(node, (entry = { node, at, plate, neighbours: [], ...sharesAt(at) }));
      return entry;
    });
    for (const entry of own) {
      entry.plate = plate;
      for (const other of own) if (!entry.neighbours.includes(other)) entry.neighbours.push(other);
    }
  }

  const [closestFirm, closestAny] = [firmPoints, allPoints].map((points) => {
    let mesh: Delaunay<Point> | undefined;
    return (at: Point): Point => points[(mesh ??= Delaunay.from(points)).find(...at)];
  });
  const toFirm = ({ at, nearest }: FloorNode): number => distance(at, firmPoints[nearest]);
  const toAny = ({ at }: FloorNode): number => distance(at, closestAny(at));

  /** With an odd number of plates no node is in the middle of a span, and two neighbours have opposite supports. */
  function spanBetween({ at, neighbours }: FloorNode, closest: (at: Point) => Point): number {
    const own = closest(at);
    const diameters = neighbours.flatMap((next) => {
      const other = closest(next.at);
      const [centre, diameter] = [between(own, other, 0.5), distance(own, other)];
      const here = distance(centre, between(at, next.at, 0.5)) < distance(at, next.at) / 4;
      return here && distance(centre, closest(centre)) > diameter / 2 - 1e-6 ? diameter : [];
    });
    return min(diameters) ?? 0;
  }

  const spans = new Map<FloorNode, number>();
  function spanAt(start: FloorNode): number {
    if (spans.has(start)) return spans.get(start) ?? 0;
    // A sag on a beam, or among close ribs, spans between the columns.
    const room = toAny(start) < 0.25 * toFirm(start) ? toFirm : toAny;
    // A sag lies off the middle of a span with one end continuous, so the widest place near it is sought.
    const near = new Set(start.neighbours);
    const reach = 0.35 * room(start);
    for (const node of near)
      for (const next of node.neighbours) if (distance(next.at, start.at) <= reach) near.add(next);
    const widest = greatest(near, (node) => room(node)) ?? start;
    const span = Math.max(2 * room(widest), spanBetween(widest, room === toFirm ? closestFirm : closestAny));
    spans.set(start, span);
    return span;
  }
  return [{ firm: firm.map((node, place) => ({ node, at: firmPoints[place] })), nodes: [...found.values()], spanAt }];
}

/** The level panes that something holds up. Plates on a bed are left out: they settle, and do not span. */
export const floorsOf = byParts((model): Floor[] => {
  const bearing = bearingOf(model);
  return panesOf(model).flatMap((pane) => (pane.level ? floorOf(model, pane, bearing) : []));
});
