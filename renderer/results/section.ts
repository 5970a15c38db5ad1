import type { Run } from '../../core/analysis/results/results.ts';
import { lineName, sectionLines, settlementSection } from '../../core/figures/section.ts';
import { SECTIONS } from '../locales/envelopes.ts';
import type { View } from './entries.ts';

const settles = ({ result }: Run): boolean =>
  result.status === 'converged' && result.foundations.some(({ settlement }) => settlement !== 0);

/** The settlement section of the runs that a subject holds. Its lines are those of the last run's model. */
export function sectionView<Subject>(runsOf: (subject: Subject) => Run[]): View<Subject> {
  const linesOf = (subject: Subject): ReturnType<typeof sectionLines> =>
    runsOf(subject)
      .slice(-1)
      .flatMap(({ model }) => sectionLines(model));
  return {
    name: SECTIONS.name,
    applies: (subject) => linesOf(subject).length > 0 && runsOf(subject).some(settles),
    selectors: [
      {
        label: SECTIONS.line,
        options: (subject, format) => linesOf(subject).map((line, place) => [String(place), lineName(line, format)]),
      },
    ],
    figure: (subject, options, [place]) => settlementSection(runsOf(subject), linesOf(subject)[Number(place)], options),
  };
}
