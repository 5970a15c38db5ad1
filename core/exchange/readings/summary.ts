// What was read, in words that show a wrong unit, sign or order of dates at a glance.
import type { ClayCurve, Levelling } from '../../model/monitoring.ts';
import { spelledDate } from '../../text/dates.ts';
import type { Format } from '../../text/format.ts';
import { phrase, type Text } from '../../text/language.ts';

function largestOf(readings: { settlement: number }[], format: Format): Text {
  const most = readings.reduce(
    (best, { settlement }) => (Math.abs(settlement) > Math.abs(best) ? settlement : best),
    0,
  );
  const size = format.withUnit(Math.abs(most), 'displacement');
  return most < 0
    ? phrase('The largest is {0} upward.', 'A maior é {0} para cima.', size)
    : phrase('The largest is {0} downward.', 'A maior é {0} para baixo.', size);
}

export function levellingSummary(readings: Levelling[], format: Format): Text {
  const ordered = readings.toSorted((a, b) => ((a.date ?? a.day ?? 0) < (b.date ?? b.day ?? 0) ? -1 : 1));
  const [from, to] = [ordered[0], ordered[ordered.length - 1]].map(({ date, day = 0 }) =>
    date ? spelledDate(date) : phrase('day {0}', 'dia {0}', day),
  );
  return phrase(
    'Readings: {0}; foundations: {1}; from {2} to {3}. {4}',
    'Leituras: {0}; fundações: {1}; de {2} a {3}. {4}',
    readings.length,
    new Set(readings.map(({ foundation }) => foundation)).size,
    from,
    to,
    largestOf(readings, format),
  );
}

export function curveSummary(readings: ClayCurve['readings'], format: Format): Text {
  const last = readings[readings.length - 1].time;
  const span = format.withUnit(last, last < 3 ? 'minutes' : 'time', 0);
  return phrase(
    'Readings: {0}, over {1}. {2}',
    'Leituras: {0}, em {1}. {2}',
    readings.length,
    span,
    largestOf(readings, format),
  );
}
