// From the forces at the corners of each plate to continuous fields.
import type { Shell } from '../../elements/plate/shell.ts';
import { listOf } from '../../linalg/vectors.ts';
import { plus, toLocal } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { cached } from '../../model/lookup.ts';
import { stepsOf, type Segment } from '../../model/face.ts';
import { finderOf } from '../../building/mesh/network.ts';
import type { LoadCase, Model } from '../../model/schema.ts';
import { layoutOf } from './layout.ts';
import type { PlateResults } from './results.ts';

interface Points {
  nodes: number[];
  /** Four for each plate, in the order of the layout. */
  corners: Int32Array;
  /** For each point, the plates that meet there. */
  fans: number[][];
  /** For each point, the plates whose shears give its own, and their weights. */
  stencils: { plates: number[]; weights: number[] }[];
}

/** The weights that give, at the origin, the plane of least squares through values at these places. */
function planeWeights(places: number[][]): number[] {
  const count = places.length;
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const place of places) {
    x += place[0] / count;
    y += place[1] / count;
  }
  for (const place of places) {
    xx += (place[0] - x) ** 2;
    xy += (place[0] - x) * (place[1] - y);
    yy += (place[1] - y) ** 2;
  }
  // Places on one line, or nearly, say nothing of the slope across it.
  const ridge = 1e-3 * (xx + yy) || 1;
  const determinant = (xx + ridge) * (yy + ridge) - xy * xy;
  const a = (x * (yy + ridge) - y * xy) / determinant;
  const b = (y * (xx + ridge) - x * xy) / determinant;
  return places.map((place) => 1 / count - a * (place[0] - x) - b * (place[1] - y));
}

/** Gives whether one line load, of any load case, runs through both nodes. The shear jumps there. */
function underLineLoads(model: Model): (a: number, b: number) => boolean {
  const cases = (model.mesh?.drawn.loadCases ?? []) as LoadCase[];
  const lines = cases.flatMap(({ line = [] }) => line.flatMap(({ points }) => stepsOf(points)));
  if (!lines.length) return () => false;
  const lying = finderOf(model.nodes.map(positionOf));
  const through = model.nodes.map((): Segment[] => []);
  for (const line of lines) for (const { vertex } of lying(line)) through[vertex].push(line);
  return (a, b) => through[a].some((line) => through[b].includes(line));
}

function findPoints(model: Model, shells: Shell[]): Points {
  const layout = layoutOf(model);
  const loaded = underLineLoads(model);
  const corners = new Int32Array(4 * layout.length).fill(-1);
  const [nodes, fans, open]: [number[], number[][], boolean[]] = [[], [], []];
  layout.forEach((laid, first) =>
    laid.nodes.forEach((node, corner) => {
      if (corners[4 * first + corner] >= 0) return;
      const fan = [first];
      let edge = false;
      for (const plate of fan) {
        const { nodes: own, beyond } = layout[plate];
        const at = own.indexOf(node);
        corners[4 * plate + at] = nodes.length;
        for (const side of [at, (at + own.length - 1) % own.length]) {
          const other = beyond[side];
          if (other < 0 || loaded(own[side], own[(side + 1) % own.length])) edge = true;
          else if (!fan.includes(other)) fan.push(other);
        }
      }
      nodes.push(node);
      fans.push(fan);
      open.push(edge);
    }),
  );
  const all = model.nodes;
  const stencils = fans.map((fan, point) => {
    // Shear is largest at an edge, which lies beyond the nearest centres: it takes a second row to reach it.
    const plates = fan.slice();
    for (const plate of open[point] ? fan : [])
      for (let corner = 0; corner < layout[plate].nodes.length; corner++)
        for (const other of fans[corners[4 * plate + corner]]) if (!plates.includes(other)) plates.push(other);
    const origin = positionOf(all[nodes[point]]);
    const places = plates.map((plate) => toLocal(shells[fan[0]].axes, plus(layout[plate].centre, origin, -1)));
    return { plates, weights: planeWeights(places) };
  });
  return { nodes, corners, fans, stencils };
}

const found = new WeakMap<Model, Points>();

/** `measured` holds each plate's `PlateElement.forces`, `stride` apart. */
export function smoothed(
  model: Model,
  shells: Shell[],
  measured: Float64Array,
  stride: number,
  stands: (plate: number) => boolean,
): PlateResults {
  const { nodes, corners, fans, stencils } = cached(found, model, () => findPoints(model, shells));
  const layout = layoutOf(model);
  const forces = new Float64Array(8 * nodes.length);
  const complete = layout.every((_, plate) => stands(plate));
  const sharing = fans.map((fan) =>
    complete ? fan.length : fan.reduce((count, plate) => count + Number(stands(plate)), 0) || 1,
  );
  for (let at = 0; at < corners.length; at++) {
    const point = corners[at];
    if (point < 0) continue;
    const from = stride * (at >> 2) + 6 * (at & 3);
    const count = sharing[point];
    for (let part = 0; part < 3; part++) {
      forces[8 * point + part] += measured[from + part] / count;
      forces[8 * point + 5 + part] += measured[from + 3 + part] / count;
    }
  }

  stencils.forEach(({ plates, weights }, point) => {
    // Beside plates that are not built yet, it is the mean of those that meet there.
    const whole = complete || plates.every(stands);
    const used = whole ? plates : fans[point];
    for (let at = 0; at < used.length; at++) {
      const weight = whole ? weights[at] : 1 / sharing[point];
      forces[8 * point + 3] += weight * measured[stride * used[at] + 24];
      forces[8 * point + 4] += weight * measured[stride * used[at] + 25];
    }
  });

  const listed = listOf(corners);
  layout.forEach(({ reversed, nodes: { length } }, plate) => {
    for (let at = 0; reversed && at < length; at++) listed[4 * plate + at] = corners[4 * plate + length - 1 - at];
  });
  return { points: nodes, corners: listed, forces: listOf(forces) };
}
