import { solve } from '../../core/run/solve.ts';
import { reportOf } from '../../core/run/report/report.ts';
import { parseModel } from '../../core/exchange/model-file.ts';

export const HALF_SPACE = { surface: 0, layers: [{ E: 20_000, nu: 0.3 }] };

/** A rectangle of plates `i/j`, centred on the origin, with nodes `i/j`, as a raft `R` under an even pressure `p`. */
export function raftGrid(
  { lx = 10, ly = lx, nx = 8, ny = nx, thickness = 0.5, E = 28e6, p = 100, kv = 5000 } = {},
  more = {},
) {
  const grid = (a, b, make) => Array.from({ length: a * b }, (_, at) => make(at % a, Math.floor(at / a)));
  const plates = grid(nx, ny, (i, j) => ({
    id: `${i}/${j}`,
    nodes: [`${i}/${j}`, `${i + 1}/${j}`, `${i + 1}/${j + 1}`, `${i}/${j + 1}`],
    material: 'C',
    thickness,
  }));
  return {
    format: 'alicerce-model',
    version: 1,
    kind: 'grillage',
    materials: [{ id: 'C', E, nu: 0.2 }],
    nodes: grid(nx + 1, ny + 1, (i, j) => ({ id: `${i}/${j}`, x: lx * (i / nx - 0.5), y: ly * (j / ny - 0.5), z: 0 })),
    plates,
    soil: HALF_SPACE,
    rafts: [{ id: 'R', plates: plates.map(({ id }) => id), kv }],
    loadCases: [{ id: 'G', pressure: p ? plates.map(({ id }) => ({ plate: id, p: -p })) : [] }],
    ...more,
  };
}

/** As `solve --json` prints one analysis of load `G`, with the model and the result themselves. */
export function runOn(given, settings) {
  const model = parseModel({ ...given, analyses: [{ id: 'run', load: 'G', ...settings }] });
  const [result] = solve(model, ['run']);
  return { ...reportOf(model, result), model, result };
}
