// The whole way from a model file to its results, beside CHOLMOD on that model's stiffness.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseModel } from '../core/exchange/model-file.ts';
import { cholmodFor } from './cholmod.mjs';
import { towerWithSlabs } from './plates.mjs';
import { tower } from './tower.mjs';

const PRINT_PEAK = "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS * 1024))";

function wholeCommand(node, file, limit) {
  const time = () => {
    const start = performance.now();
    node('../bin/alicerce.mjs', 'solve', file, '--json');
    return (performance.now() - start) / 1000;
  };
  return { name: 'The whole `solve --json` command', limit, time };
}

export function frames({ compare, saved, node, folder }) {
  const model = tower(30, 8);
  const file = saved('tower.json', model);
  const cholmod = cholmodFor(parseModel(model), folder);
  compare(
    `${model.title}: ${cholmod.unknowns} unknowns, ${model.footings.length} footings, ${model.analyses.length} analyses`,
    [
      { name: 'CHOLMOD: order, factorise, solve', time: cholmod.time },
      { name: 'Model file to results', limit: 8, time: () => Number(node('model-to-results.mjs', file)) },
      wholeCommand(node, file),
    ],
  );
}

export function slabs({ compare, saved, node, within, folder }) {
  const model = towerWithSlabs(30, 8, 4);
  const file = saved('slabs.json', model);
  const cholmod = cholmodFor(parseModel(model), folder);
  const jobs = [{ name: 'CHOLMOD: order, factorise, solve', time: cholmod.time }, wholeCommand(node, file, 5)];
  compare(`${model.title}: ${cholmod.unknowns} unknowns, ${model.plates.length} plates`, jobs, 3);
  const args = ['--import', PRINT_PEAK, join(import.meta.dirname, '../dist/node/cli.js'), 'solve', file, '--json'];
  const printed = execFileSync(process.execPath, args, { maxBuffer: 2 ** 29, stdio: 'pipe', encoding: 'utf8' });
  within('Its peak memory', Number(printed.trimEnd().split('\n').at(-1)) / 1e9, 'GB', 2);
}
