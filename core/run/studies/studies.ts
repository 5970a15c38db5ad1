import { slidingSupports } from '../../foundations/springs/chosen.ts';
import { inService } from '../../model/limit-state.ts';
import { text, type Text } from '../../text/language.ts';
import { analysisProblem } from '../../analysis/newton/stalled.ts';
import type { Converged } from '../../analysis/results/results.ts';
import type { Running } from '../../analysis/run.ts';
import type { Solution } from '../../analysis/static.ts';
import { solverOnOtherGround } from '../../analysis/coupling/other-ground.ts';
import { sizingOf } from '../../design/sizing.ts';
import { monteCarloOf, onOtherModuli, soilRangeOf } from './uncertainty.ts';

const FROZEN = text(
  'the footings’ horizontal springs (“kh”) keep their present values throughout the study.',
  'as molas horizontais das sapatas (“kh”) mantêm seus valores atuais em todo o estudo.',
);

/** Adds to a result the studies that its analysis asks for, and their warnings. */
export function addStudies(run: Running, solution: Solution, result: Converged): void {
  const { model, settings } = run;
  const warn = (code: string, cause: Text): void =>
    void result.problems.push({ ...analysisProblem(model, settings, code, cause), severity: 'warning' });
  const solveOn = solverOnOtherGround(run, solution, result);
  if (slidingSupports(model).length) warn('study-frozen-springs', FROZEN);
  if (settings.sizing !== 'none' && inService(model, settings))
    result.sizing = sizingOf(model, settings, solveOn, warn);
  if (!settings.soilRange && !settings.samples) return;
  const rescaled = onOtherModuli(model, settings, solveOn);
  if (settings.soilRange) result.soilRange = soilRangeOf(model, settings, rescaled, warn);
  if (settings.samples) result.monteCarlo = monteCarloOf(model, settings, rescaled, warn);
}
