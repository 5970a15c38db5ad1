// A raft's base in panels, over each of which the shear is even. A raft is far stiffer in its own plane than the ground,
// so a few dozen carry its shear as well as one for each node would, and keep the matrix of the contacts small.
import { sum } from 'd3';
import { inOwnAxes } from '../../geometry/footprint.ts';
import { cached } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import type { PlacedRaft, RaftCell } from '../rafts/cells.ts';

export interface Panel {
  /** The node that takes its shear, as a place in the model's nodes: the one nearest its middle. */
  node: number;
  cells: RaftCell[];
  area: number;
}

/**
 * Where one band of panels gives way to the next, in half-sides from the middle. They narrow towards the edges, where the
 * shear is greatest, and are not round numbers, so that no node of a regular mesh falls between two.
 */
const BANDS = [0.2513, 0.6871, 0.9319];

function split({ nodes }: Model, { cells, footprint }: PlacedRaft): Panel[] {
  const bandOf = (along: number, side: number): number =>
    Math.sign(along) * BANDS.filter((edge) => Math.abs(along) > (edge * side) / 2).length || 0;
  const groups = Map.groupBy(cells, ({ node }) => {
    const [u, v] = inOwnAxes(footprint, [nodes[node].x, nodes[node].y]);
    return `${bandOf(u, footprint.lx)} ${bandOf(v, footprint.ly)}`;
  });
  return [...groups.values()].map((own) => {
    const area = sum(own, (cell) => cell.area);
    // The middle is drawn a hair towards the raft's, so that mirrored panels choose mirrored nodes.
    const [x, y] = (['x', 'y'] as const).map(
      (axis) => footprint[axis] + (0.9999 * sum(own, (cell) => cell.area * (cell[axis] - footprint[axis]))) / area,
    );
    const away = ({ node }: RaftCell): number => Math.hypot(nodes[node].x - x, nodes[node].y - y);
    const { node } = own.reduce((best, cell) => (away(cell) < away(best) - 1e-7 ? cell : best));
    return { node, cells: own, area };
  });
}

const known = new WeakMap<PlacedRaft, Panel[]>();

export const panelsOf = (model: Model, raft: PlacedRaft): Panel[] => cached(known, raft, () => split(model, raft));
