// Outlines on their way to the solver, and the second solution that tells how much the mesh matters.
import { drawnModel } from '../model/drawn.ts';
import { meshed } from '../building/mesh/meshed.ts';
import { placeText } from '../building/check/surfaces.ts';
import { byId, placeOf } from '../model/lookup.ts';
import { about } from '../model/names.ts';
import { plateGeometry } from '../model/plate-geometry.ts';
import type { Analysis, Model } from '../model/schema.ts';
import { phrase, text, type Text } from '../text/language.ts';
import { InputError, isError, warning, type Problem } from '../text/problem.ts';
import { checkModel } from './check.ts';
import { hasPlates } from '../analysis/plates/fields.ts';
import { MEASURES, refinementOf, SETTLED } from '../analysis/plates/refinement.ts';
import type { Converged, Result } from '../analysis/results/results.ts';

/** A sliver of the mesh is the fault of its outline, and is told once for each. */
function slivers(model: Model, problems: Problem[]): Problem[] {
  const found = new Map<string, Problem>();
  for (const { code, severity, path = [] } of problems) {
    const plate = path[0] === 'plates' ? model.plates[Number(path[1])] : undefined;
    if (plate?.partOf === undefined || !/^(slender|degenerate|warped)-plate$/.test(code)) continue;
    const key = severity + (byId(model.surfaces, plate.partOf).generated ?? plate.partOf);
    const own = ['surfaces', placeOf(model.surfaces, plate.partOf)];
    const cause = phrase(
      'its mesh has a sliver near {0}, where edges, beams, column faces or loads almost coincide, and the forces there are inexact. Make them coincide, or part them.',
      'sua malha tem uma lasca perto de {0}, onde bordas, vigas, faces de pilar ou cargas quase coincidem, e os esforços ali são imprecisos. Faça-as coincidir, ou afaste-as.',
      placeText(plateGeometry(model, plate).centre),
    );
    if (!found.has(key))
      found.set(key, { severity, code: 'mesh-sliver', message: about(model, own, cause), path: own });
  }
  return [...found.values()];
}

/** The model to solve, meshed if it has outlines, and its warnings. Throws InputError for a model with errors. */
export function solvable(given: Model, analyses: Analysis[]): { model: Model; problems: Problem[] } {
  const passed = (problems: Problem[]): Problem[] => {
    if (!problems.some(isError)) return problems;
    // Foundations that do not turn with their columns are the likely cause of an overlap.
    const causes = problems.filter(({ code }) => code === 'foundations-not-turned');
    throw new InputError(...problems.filter(isError).slice(0, 200), ...causes);
  };
  const problems = given.mesh ? [] : passed(checkModel(given, analyses));
  const model = meshed(given);
  if (!model.mesh) return { model, problems };
  const more = checkModel(model, analyses);
  const ofShapes = passed(slivers(model, more));
  passed(more);
  return { model, problems: [...problems, ...ofShapes] };
}

/** Adds to a result how far its answers move on a mesh twice as fine, which `solveOn` solves. */
export function checkMesh(model: Model, result: Converged, solveOn: (finer: Model) => Result): void {
  const path = ['analyses', placeOf(model.analyses, result.settings.id), 'meshCheck'];
  const warn = (code: string, cause: Text): void =>
    void result.problems.push(warning(code, about(model, path, cause), path));
  const failed = (cause: Text): void =>
    warn(
      'mesh-unchecked',
      phrase('the finer mesh gave no result. {0}', 'a malha mais fina não deu resultado. {0}', cause),
    );
  try {
    const finerModel = meshed(drawnModel(model), 2);
    const finer = solveOn(finerModel);
    if (finer.status !== 'converged') return failed(finer.problems[0].message);
    if (!hasPlates(result) || !hasPlates(finer)) return;
    result.refinement = refinementOf(model, result, finerModel, finer);
  } catch (fault) {
    if (!(fault instanceof InputError)) throw fault;
    return failed(fault.problems[0].message);
  }
  const moving = result.refinement.movements.filter(({ change }) => Math.abs(change) > SETTLED);
  if (!moving.length) return;
  const names = (language: keyof Text): string =>
    moving.map(({ measure }) => MEASURES[measure].name[language].toLowerCase()).join('; ');
  const cause = phrase(
    'on a mesh twice as fine, these move by more than {0} %: {1}. Use a smaller mesh size. A peak at a point load, a point support, the end of a wall or an inward corner never settles: design for a section cut across it.',
    'com malha duas vezes mais fina, variam mais de {0} %: {1}. Use uma malha menor. Um pico sob carga pontual, apoio pontual, ponta de parede ou canto reentrante nunca se estabiliza: dimensione por um corte através dele.',
    100 * SETTLED,
    text(names('en'), names('pt-BR')),
  );
  warn('mesh-dependent', cause);
}
