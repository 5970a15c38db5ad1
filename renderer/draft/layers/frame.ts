// The nodes, members and supports that lie in the board's plane.
import { range } from 'd3';
import { polygonHull } from 'd3';
import { blockCorners, skeletonOf } from '../../../core/figures/scene/skeleton.ts';
import { supportSymbols } from '../../../core/figures/scene/supports.ts';
import { between, distance } from '../../../core/geometry/plane.ts';
import { copyFrame, moveNodes, type Prefixes } from '../../../core/model/frame-edits.ts';
import type { Vector } from '../../../core/geometry/vectors.ts';
import { positionOf } from '../../../core/model/geometry.ts';
import { FAULTS } from '../../locales/editor.ts';
import { PREFIXES } from '../../locales/fields.ts';
import { tableOfList, sourceOf, TOP_TABLES } from '../../inputs/catalogue.ts';
import { flatten, inSpace, offset, type Board, type Layer, type Plane, type Point, type Shape } from '../board.ts';

export const [NODES, MEMBERS] = [tableOfList('nodes'), tableOfList('members')];
export const [SUPPORTS] = TOP_TABLES.filter(({ path }) => path[0] === 'supports');

/** Reaches the axis of a column whose face is on a grid line, m. */
const BUILDING_DEPTH = 0.3;
/** Up to this many members and nodes are named. */
const MOST_NAMED = 60;

export const isFrame = ({ storey }: Board): boolean => !storey;

export const liesIn = ({ plane, model }: Board, at: Vector): boolean =>
  Math.abs(at[plane.normal] - plane.at) < (model.building ? BUILDING_DEPTH : 1e-3);

export const flatLines = (plane: Plane, lines: Vector[][]): Point[][] =>
  lines.map((line) => line.map((at) => flatten(plane, at)));

export const prefixesOf = ({ format }: Board): Prefixes => ({
  node: PREFIXES.nodes[format.language],
  member: PREFIXES.members[format.language],
});

function shapes(board: Board): Shape[] {
  const { model, plane } = board;
  const { bars: allBars, blocks, span } = skeletonOf(model);
  const bars = allBars.filter(({ path }) => liesIn(board, path[0]) && liesIn(board, path[path.length - 1]));
  const named = bars.length <= MOST_NAMED && !model.building;
  const quiet = board.live && board.live.shown !== 'loads';

  const members = bars.flatMap(({ member, place, origin, end, path }): Shape[] => {
    const line = path.map((point) => flatten(plane, point));
    const [a, b] = [flatten(plane, origin), flatten(plane, end)];
    const middle = between(a, b, 0.5);
    const radius = Math.min(0.025 * span, 0.1 * distance(a, b));
    const hinges = (['start', 'end'] as const).flatMap((side, last) => {
      if (member.theory !== 'truss' && !member.releases?.[side]?.some((name) => name === 'ry' || name === 'rz'))
        return [];
      const centre = between(last ? b : a, middle, (4 * radius) / distance(a, b));
      return [
        range(16).map((step) =>
          offset(centre, [Math.cos((step * Math.PI) / 8), Math.sin((step * Math.PI) / 8)], radius),
        ),
      ];
    });
    const beside = { at: middle, from: offset(middle, [a[1] - b[1], b[0] - a[0]]) };
    return [
      {
        tone: 'ink',
        lines: [line],
        width: named ? 2.2 : 1.3,
        axis: [a, b],
        snaps: [{ at: middle }],
        labels: named && !quiet ? [{ ...beside, text: member.id, tone: 'muted' }] : [],
        owner: sourceOf(model, 'members', member) ?? { sheet: MEMBERS, place },
      },
      ...(member.offsets
        ? [{ tone: 'ink' as const, lines: [line.slice(0, 2), line.slice(2)], width: named ? 5 : 3 }]
        : []),
      ...(hinges.length ? [{ tone: 'ink' as const, fill: 'paper' as const, rings: hinges, width: 1.3 }] : []),
    ];
  });
  const nodes = model.nodes.flatMap((node, place): Shape[] => {
    if (!liesIn(board, positionOf(node))) return [];
    const at = flatten(plane, positionOf(node));
    const labels = named ? [{ at, from: offset(at, [-1, -1]), text: node.id, tone: 'muted' as const }] : [];
    return [
      {
        tone: 'ink',
        dots: [at],
        width: named ? 1.5 : 0.5,
        snaps: [{ at, name: node.id }],
        labels,
        owner: { sheet: NODES, place },
      },
    ];
  });
  const supports = supportSymbols(model)
    .filter(({ at }) => liesIn(board, at))
    .map(({ support, lines }): Shape => {
      const owner = { sheet: SUPPORTS, place: model.supports.indexOf(support) };
      return { tone: 'support', lines: flatLines(plane, lines), width: 1.4, owner };
    });
  const footings = blocks
    .filter(
      ({ base, footing: { feet, z } }) => liesIn(board, base) || feet.some(({ x, y }) => liesIn(board, [x, y, z])),
    )
    .map((block): Point[] => polygonHull(blockCorners(block).map((corner) => flatten(plane, corner))) ?? []);
  return [{ tone: 'ground', rings: footings, wash: 0.3 }, ...supports, ...members, ...nodes];
}

export const frameLayer: Layer = {
  applies: isFrame,
  shapes,
  shift(board, model, placesIn, by, copy) {
    const members = placesIn(MEMBERS).map((place) => board.model.members[place]);
    const ids = new Set(placesIn(NODES).map((place) => board.model.nodes[place].id));
    for (const { start, end } of members) ids.add(start).add(end);
    if (!ids.size) return model;
    const nodes = board.model.nodes.filter(({ id }) => ids.has(id));
    const vector = inSpace({ ...board.plane, at: 0 }, by);
    if (copy) return copyFrame(model, nodes, members, vector, prefixesOf(board));
    return nodes.some(({ generated }) => generated !== undefined)
      ? { fault: FAULTS.generated }
      : moveNodes(model, ids, vector);
  },
};
