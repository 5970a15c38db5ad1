// Prints the seconds from a model file to the reports of all its analyses, in a process that has solved nothing yet.
import { readFileSync } from 'node:fs';
import { reportOf } from '../core/run/report/report.ts';
import { solve } from '../core/run/solve.ts';
import { readModel } from '../core/exchange/model-file.ts';
import { useCores } from '../electron/solver/threads.ts';

useCores();
const start = performance.now();
const model = readModel(readFileSync(process.argv[2]));
for (const result of solve(
  model,
  model.analyses.map(({ id }) => id),
)) {
  if (reportOf(model, result).status !== 'converged') throw new Error(`${result.settings.id} did not converge.`);
}
console.log((performance.now() - start) / 1000);
