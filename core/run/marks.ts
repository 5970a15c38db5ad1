// How runs are told apart wherever several stand together, and what is said of those that are out of date.
import type { RunSummary } from '../analysis/results/results.ts';
import { phrase, text, type Language, type Text } from '../text/language.ts';
import { warning, type Problem } from '../text/problem.ts';
import { whyReplaced } from './editions.ts';

type Standing = Pick<RunSummary, 'current' | 'superseded' | 'sameInputs'>;

export const hasOlderModel = ({ current, sameInputs = current }: Standing): boolean => !sameInputs;
export const hasOlderMethod = ({ superseded = [] }: Standing): boolean => superseded.length > 0;

const STANDINGS = {
  current: text('current', 'atual'),
  model: text('older model', 'modelo anterior'),
  method: text('older method', 'método anterior'),
  both: text('older model and method', 'modelo e método anteriores'),
};

export function standingOf(run: Standing): Text {
  if (hasOlderMethod(run)) return hasOlderModel(run) ? STANDINGS.both : STANDINGS.method;
  return run.current ? STANDINGS.current : STANDINGS.model;
}

/** Names for legends and columns: a run's number where its name is not its alone, and a word where it is out of date. */
export function withMarkedNames<Named extends RunSummary>(runs: Named[], language: Language): Named[] {
  return runs.map((run) => {
    const clear = run.name && !runs.some((other) => other !== run && other.name === run.name);
    const name = clear ? run.name : `${run.name} #${run.id}`.trim();
    return { ...run, name: run.current || runs.length < 2 ? name : `${name} (${standingOf(run)[language]})` };
  });
}

const MOST_NAMED = 5;

export function listRuns(runs: RunSummary[]): string {
  const named = runs.slice(0, MOST_NAMED).map(({ id, name }) => `${name} #${id}`);
  return named.join(', ') + (runs.length > MOST_NAMED ? ', …' : '');
}

/** What a project says when it opens with runs of a method that has been replaced. */
export function supersededNotice(all: RunSummary[]): Problem | undefined {
  const runs = all.filter(hasOlderMethod);
  if (!runs.length) return undefined;
  const list = listRuns(runs);
  const opening =
    runs.length === 1
      ? phrase(
          'A run made by an earlier version is no longer current ({0}). It keeps its numbers; run its analysis again.',
          'Um cálculo feito por uma versão anterior deixou de ser atual ({0}). Ele mantém os seus números; recalcule a análise.',
          list,
        )
      : phrase(
          '{0} runs made by an earlier version are no longer current ({1}). They keep their numbers; run their analyses again.',
          '{0} cálculos feitos por uma versão anterior deixaram de ser atuais ({1}). Eles mantêm os seus números; recalcule as análises.',
          runs.length,
          list,
        );
  const message = whyReplaced(runs).reduce((whole, why) => phrase('{0} {1}', '{0} {1}', whole, why), opening);
  return warning('older-method', message);
}
