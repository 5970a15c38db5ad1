// How far in time a run's verdicts reach, and what comes after.
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { checksOf } from '../results/foundation-results.ts';
import { NO_VERDICT, writeCheck } from '../results/names.ts';
import type { Check, Converged } from '../results/results.ts';
import { settlementChecks } from './history.ts';
import type { LifeCheck, Timeline } from './results.ts';
import { writeDate } from './words.ts';

export const lastDayOf = ({ history }: Timeline): number => history.days.at(-1) ?? 0;

/** For a run that lacks them, the checks on settlement once all compression has ended. Of a raft, the history has only the mean. */
export function longRunChecks(model: Model, { history }: Timeline): Check[] {
  const ended = history.foundations.flatMap(({ ultimate, ...one }) => {
    if (ultimate === null) return [];
    const columns = one.columns?.map((column) => ({ ...column, settlement: [column.ultimate ?? ultimate] }));
    return { ...one, ultimate, from: 0, settlement: [ultimate], columns };
  });
  if (ended.length < history.foundations.length) return [];
  if (!model.rafts.length) return settlementChecks(model, { ...history, days: [0], foundations: ended })[0].checks;
  const means = ended.map(({ id, settlement }) => ({ id, settlement: settlement[0], pressure: null }));
  return checksOf(model, means, [], true);
}

/** Undefined where the model sets no limit. */
export function lifeVerdict(
  { kind, limit, withheld, firstPassed, longRun }: LifeCheck,
  timeline: Timeline,
  format: Format,
): { words: Text; tone: 'good' | 'warning' | 'error' | 'none' } | undefined {
  if (limit === null) return undefined;
  if (withheld) return { words: NO_VERDICT, tone: 'none' };
  const [bound, last] = [writeCheck(kind, limit, format), writeDate(lastDayOf(timeline), format)];
  if (firstPassed !== null) {
    const from = writeDate(firstPassed, format);
    return { words: phrase('Exceeds {0} from {1}', 'Excede {0} desde o {1}', bound, from), tone: 'error' };
  }
  const within = phrase('Within {0} up to {1}', 'Dentro de {0} até o {1}', bound, last);
  if (longRun === undefined || Math.abs(longRun) <= limit) return { words: within, tone: 'good' };
  const later = phrase(
    '{0}; exceeds it later, reaching {1}',
    '{0}; excede depois, chegando a {1}',
    within,
    writeCheck(kind, longRun, format),
  );
  return { words: later, tone: 'warning' };
}

/** When a run's checks hold, where that is not simply always. `day` is that of a snapshot on show. */
export function momentOf({ timeline, problems }: Converged, format: Format, day?: number): Text | undefined {
  if (timeline) return phrase('on {0}', 'no {0}', writeDate(day ?? lastDayOf(timeline), format));
  return problems.some(({ code }) => code === 'no-times')
    ? text('before any consolidation or creep', 'antes de qualquer adensamento ou fluência')
    : undefined;
}
