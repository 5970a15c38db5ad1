import { plateForcesOf } from '../../core/run/report/plates.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { modelOf, node, resultsOf } from './models.js';

/** The first run, as `solve --json --plate-forces` prints it. */
export function plateRun(model) {
  const [result] = resultsOf(model);
  return { ...reportOf(model, result), plateForces: result.plates && plateForcesOf(model, result.plates) };
}

/**
 * nx × ny plates over a × b, with nodes `i/j`. `place` moves a node, `fixed` gives its restraints, and `cut` says which
 * plates are two triangles.
 */
export function plateGrid({ nx, ny = nx, a, b = a, plate, p, place, fixed, cut, nodal, analysis, ...parts }) {
  const [nodes, plates, supports, loads] = [[], [], [], []];
  for (let j = 0; j <= ny; j++) {
    for (let i = 0; i <= nx; i++) {
      const [id, x, y] = [`${i}/${j}`, (i * a) / nx, (j * b) / ny];
      nodes.push(node(id, ...(place?.(x, y, i, j) ?? [x, y, 0])));
      if (fixed?.(i, j).length) supports.push({ node: id, fixed: fixed(i, j) });
      if (nodal?.(i, j)) loads.push({ node: id, ...nodal(i, j) });
      if (i === nx || j === ny) continue;
      const [A, B, C, D] = [id, `${i + 1}/${j}`, `${i + 1}/${j + 1}`, `${i}/${j + 1}`];
      const pieces = cut?.(i, j)
        ? [
            [A, B, C],
            [A, C, D],
          ]
        : [[A, B, C, D]];
      pieces.forEach((corners, at) =>
        plates.push({ id: `L${id}${'b'.repeat(at)}`, nodes: corners, material: 'C', thickness: 0.1, ...plate }),
      );
    }
  }
  const pressure = p ? plates.map(({ id }) => ({ plate: id, p })) : [];
  return modelOf({
    kind: 'grillage',
    materials: [{ id: 'C', E: 3e7, nu: 0.3, unitWeight: 25 }],
    nodes,
    plates,
    supports,
    loadCases: [{ id: 'G', pressure, nodal: loads }],
    analyses: [{ id: 'run', load: 'G', ...analysis }],
    ...parts,
  });
}

/** Of the plates of `plateGrid`. */
export const RIGIDITY = (3e7 * 0.1 ** 3) / (12 * 0.91);

/** The restraints of a quarter plate with its centre at 0/0; `edge` is `simple`, `clamped` or `free`. */
export const quarter = (n, edge) => (i, j) => {
  const [onX, onY] = [i === n && edge !== 'free', j === n && edge !== 'free'];
  if (edge === 'clamped' && (onX || onY)) return ['uz', 'rx', 'ry'];
  return [(onX || onY) && 'uz', (j === 0 || onX) && 'rx', (i === 0 || onY) && 'ry'].filter(Boolean);
};

/** McNeice's slab on its corners, a quarter of it, under so many kN at the centre. Node `n/6`/0 is the gauge. */
export function mcNeice(load, n = 12, analysis = {}) {
  const reinforcement = { area: 282e-6, effectiveDepth: 0.0333, fc: 38_000, ft: 2900, fy: 350_000, Es: 2e8 };
  return plateGrid({
    nx: n,
    a: 0.4572,
    materials: [{ id: 'C', E: 2.86e7, nu: 0.15 }],
    plate: { thickness: 0.04445, reinforcement },
    fixed: (i, j) => (i === n && j === n ? ['uz'] : quarter(n, 'free')(i, j)),
    nodal: (i, j) => !i && !j && { fz: -load / 4 },
    analysis: { plasticity: true, ...analysis },
  });
}
