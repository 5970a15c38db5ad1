// The tower with slabs solved, then again on a softer soil, as the window's solver does it. Run alone, it prints both times.
import { readFileSync } from 'node:fs';
import { solve } from '../core/run/solve.ts';
import { readModel } from '../core/exchange/model-file.ts';
import { useCores } from '../electron/solver/threads.ts';
import { towerWithSlabs } from './plates.mjs';

export function newSoil({ compare, saved, node }) {
  const file = saved('slabs.json', towerWithSlabs(30, 8, 4));
  for (const analyses of [['direct'], ['fixed', 'direct', 'chamecki', 'aoki']]) {
    let times;
    compare(
      `A new soil under the tower with slabs: ${analyses.join(', ')}`,
      [
        { name: 'First solve', time: () => (times = JSON.parse(node('new-soil.mjs', file, ...analyses)))[0] },
        { name: 'Solved again', limit: 0.2, time: () => times[1] },
      ],
      3,
    );
  }
}

if (import.meta.main) {
  const [file, ...analyses] = process.argv.slice(2);
  const model = readModel(readFileSync(file));
  const layers = model.soil.layers.map((layer) => ({ ...layer, E: 0.7 * layer.E }));
  useCores();
  const memory = {};
  const times = [model, structuredClone({ ...model, soil: { ...model.soil, layers } })].map((each) => {
    const start = performance.now();
    for (const result of solve(each, analyses, undefined, memory)) {
      if (result.status !== 'converged') throw new Error(result.problems[0].message.en);
    }
    return (performance.now() - start) / 1000;
  });
  console.log(JSON.stringify(times));
}
