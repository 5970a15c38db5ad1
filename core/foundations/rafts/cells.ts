// The base of each raft, shared out among its nodes. The model may be unchecked; an outline counts once it is meshed.
import { footprintRound, smallestFootprint, type Footprint } from '../../geometry/footprint.ts';
import { areaOf, between, type Point } from '../../geometry/plane.ts';
import { platesOfRaft } from '../../model/founded.ts';
import { indexById } from '../../model/lookup.ts';
import type { Plate } from '../../model/plate-schema.ts';
import type { Raft } from '../../model/raft-schema.ts';
import type { Model } from '../../model/schema.ts';

/** The part of one plate that belongs to a corner: the corner, the middles of its two sides, and the centre. */
export interface Piece {
  /** Anticlockwise, from the corner. */
  corners: Point[];
  area: number;
  centroid: Point;
}

/** The part of the base around one node, over which the contact pressure is even. */
export interface RaftCell {
  /** Its place in the model's nodes. */
  node: number;
  /** That node's id, and where it is. */
  id: string;
  at: Point;
  pieces: Piece[];
  area: number;
  /** The centroid, and the rectangle about it that has the same area and proportions, along a side of its first plate. */
  x: number;
  y: number;
  lx: number;
  ly: number;
  angle: number;
  /** The area of its springs, which also stand in for those of a neighbour that has a pile cap. */
  tributary: number;
  /** kv times that area, kN/m. */
  spring: number;
}

export interface PlacedRaft {
  raft: Raft;
  place: number;
  plates: Plate[];
  /** The ids of all its corners. */
  nodes: Set<string>;
  /** A node on a pile cap has none, and a node that two rafts share has one, in the first. */
  cells: RaftCell[];
  z: number;
  /** The smallest rectangle round it. */
  footprint: Footprint;
}

function pieceOf(corners: Point[]): Piece {
  const [a, b, c, d] = corners;
  const [first, second] = [areaOf([a, b, c]), areaOf([a, c, d])];
  const area = first + second;
  const centroid = [0, 1].map((i) => (a[i] + c[i] + (first * b[i] + second * d[i]) / area) / 3) as Point;
  return { corners, area, centroid };
}

function piecesOf(ring: Point[]): Piece[] {
  const step = areaOf(ring) > 0 ? 1 : ring.length - 1;
  const centre = [0, 1].map((i) => ring.reduce((sum, corner) => sum + corner[i], 0) / ring.length) as Point;
  return ring.map((corner, at) => {
    const [next, before] = [step, ring.length - step].map((by) => between(corner, ring[(at + by) % ring.length], 0.5));
    return pieceOf([corner, next, centre, before]);
  });
}

function shape(cell: RaftCell): void {
  const { pieces } = cell;
  cell.area = pieces.reduce((sum, { area }) => sum + area, 0);
  const [x, y] = [0, 1].map((i) => pieces.reduce((sum, { area, centroid }) => sum + area * centroid[i], 0) / cell.area);
  const [from, to] = pieces[0].corners;
  const side = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const least = side - (Math.PI / 2) * Math.round(side / (Math.PI / 2));
  const corners = pieces.flatMap((piece) => piece.corners.map((corner) => ({ x: corner[0], y: corner[1] })));
  const round = footprintRound(corners, Math.abs(least) < 1e-12 ? 0 : least);
  const lx = Math.sqrt((cell.area * round.lx) / round.ly);
  Object.assign(cell, { x, y, lx, ly: cell.area / lx, angle: round.angle });
}

function placeRafts(model: Model): PlacedRaft[] {
  const places = indexById(model.nodes);
  const piled = new Set(model.pileCaps.map(({ node }) => node));
  const known = new Map<string, RaftCell>();
  const rafts = model.rafts.flatMap((raft, place): PlacedRaft[] => {
    const plates = platesOfRaft(model, raft).filter(
      ({ nodes }) => nodes.length > 2 && nodes.every((id) => places.has(id)),
    );
    const cells: RaftCell[] = [];
    let z = 0;
    function cellAt(id: string): RaftCell {
      let cell = known.get(id);
      if (!cell) {
        const node = places.get(id) ?? 0;
        const at: Point = [model.nodes[node].x, model.nodes[node].y];
        cell = { node, id, at, pieces: [], area: 0, x: 0, y: 0, lx: 0, ly: 0, angle: 0, tributary: 0, spring: 0 };
        known.set(id, cell);
        cells.push(cell);
      }
      return cell;
    }
    for (const { nodes } of plates) {
      const corners = nodes.map((id) => model.nodes[places.get(id) ?? 0]);
      const ring = corners.map(({ x, y }): Point => [x, y]);
      if (!areaOf(ring)) continue;
      z = corners[0].z;
      const resting = nodes.filter((id) => !piled.has(id));
      piecesOf(ring).forEach((piece, at) => {
        const heirs = piled.has(nodes[at]) ? resting : [nodes[at]];
        for (const cell of heirs.map(cellAt)) {
          cell.tributary += piece.area / heirs.length;
          cell.spring += ((raft.kv ?? NaN) * piece.area) / heirs.length;
        }
        if (!piled.has(nodes[at])) cellAt(nodes[at]).pieces.push(piece);
      });
    }
    const nodes = new Set(plates.flatMap((plate) => plate.nodes));
    if (!cells.length) return [];
    const footprint = smallestFootprint([...nodes].map((id) => model.nodes[places.get(id) ?? 0]));
    return [{ raft, place, plates, nodes, cells, z, footprint }];
  });
  known.forEach(shape);
  return rafts;
}

const placed = new WeakMap<Model, PlacedRaft[]>();

/** Those that have a node on the soil. */
export function raftsOf(model: Model): PlacedRaft[] {
  if (!placed.has(model)) placed.set(model, placeRafts(model));
  return placed.get(model) ?? [];
}

export const raftUnder = (model: Model, node: string): PlacedRaft | undefined =>
  raftsOf(model).find(({ nodes }) => nodes.has(node));

export const areaOfRaft = ({ cells }: PlacedRaft): number => cells.reduce((sum, cell) => sum + cell.tributary, 0);

/** The cell nearest to the middle of the rectangle round it. */
export function middleCell({ cells, footprint: { x, y } }: PlacedRaft): RaftCell {
  const away = (cell: RaftCell): number => Math.hypot(cell.x - x, cell.y - y);
  return cells.reduce((best, cell) => (away(cell) < away(best) - 1e-9 ? cell : best));
}

/** Of a level below the ground surface. */
export const depthOf = ({ soil }: Model, z: number): number => Math.max(0, (soil?.surface ?? z) - z);
