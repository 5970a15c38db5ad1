import { text } from '../../core/text/language.ts';
import { error } from '../../core/text/problem.ts';
import { UserState } from '../services/user-state.ts';
import { memoPdf } from '../solver/memo.ts';
import { fileRefusal } from '../system/failures.ts';
import { isDatabase, readBytes } from '../system/input.ts';
import { writeOutput } from '../system/output.ts';
import { userFolders } from '../system/user.ts';
import { currentRuns, namedRuns } from './chosen-runs.ts';
import { EXIT, type Request } from './commands.ts';
import { checkDestination, withSource } from './source.ts';

const NO_MEMO = text(
  'No memo was written, because there is an analysis with no results. Correct it, or choose others with --only or --runs.',
  'A memória de cálculo não foi gerada, porque há análise sem resultados. Corrija-a ou escolha outras com --only ou --runs.',
);

export function memo(request: Request): Promise<number> {
  const { file, output, runs: list, terminal } = request;
  return withSource(file, async (source) => {
    checkDestination(request, true);
    if (isDatabase(output)) throw fileRefusal('would-overwrite', output);
    const runs = list === undefined ? await currentRuns(source, request) : namedRuns(source, list, request);
    const converged = runs.filter(({ status }) => status === 'converged').length;
    // A failed run is printed, as failed, only when it was asked for by its id.
    if (converged < (list === undefined ? runs.length : 1)) {
      terminal.report([error('not-solved', NO_MEMO)]);
      return EXIT.notSolved;
    }
    const { language } = terminal;
    const user = new UserState(userFolders().config, language);
    const { units } = user.preferences();
    const logo = request.logo === undefined ? user.logo() : readBytes(request.logo);
    const without = request.without?.split(',').map((id) => id.trim()) ?? [];
    if (!request.flags.has('working')) without.push('working');
    writeOutput(output, true, (await memoPdf({ runs, model: source.model, language, units, without, logo })).bytes);
    terminal.sayWritten(output);
    return EXIT.done;
  });
}
