// The sparse solver beside CHOLMOD on the same matrix. Run alone on a model file and a number of threads, it prints its seconds and entries.
import { readFileSync } from 'node:fs';
import { factorise } from '../core/linalg/numeric.ts';
import { analyse } from '../core/linalg/symbolic.ts';
import { parseModel, readModel } from '../core/exchange/model-file.ts';
import { useCores } from '../electron/solver/threads.ts';
import { cholmodFor, fixedStiffness } from './cholmod.mjs';
import { towerWithSlabs } from './plates.mjs';
import { tower } from './tower.mjs';

export function solver({ compare, saved, node, within, folder }) {
  for (const [model, limit, mostEntries] of [
    [towerWithSlabs(30, 8, 4), 1.5],
    [tower(60, 18), 2, 1.2],
  ]) {
    const file = saved('matrix.json', model);
    const cholmod = cholmodFor(parseModel(model), folder);
    let ours;
    compare(
      `${model.title}: order, factorise and solve ${cholmod.unknowns} unknowns`,
      [
        { name: 'CHOLMOD', time: cholmod.time },
        ...[1, 2].map((threads) => ({
          name: `Alicerce, threads: ${threads}`,
          limit,
          time: () => (ours = JSON.parse(node('solver.mjs', file, threads))).seconds,
        })),
      ],
      3,
    );
    const millions = (entries) => `${(entries / 1e6).toFixed(1)} M`;
    within(
      `Factor entries: ${millions(ours.entries)} against ${millions(cholmod.entries())}`,
      ours.entries / cholmod.entries(),
      '×',
      mostEntries,
    );
  }
}

if (import.meta.main) {
  const { pattern, values } = fixedStiffness(readModel(readFileSync(process.argv[2])));
  useCores(Number(process.argv[3]));
  const start = performance.now();
  const factor = factorise(analyse(pattern), values);
  factor.solve(new Float64Array(pattern.size).fill(1));
  console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, entries: factor.entries }));
}
