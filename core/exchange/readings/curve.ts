// A consolidation curve: a column of times or dates, and one of settlements.
import type { ClayCurve } from '../../model/monitoring.ts';
import { daysBetween, spelledDate } from '../../text/dates.ts';
import { phrase } from '../../text/language.ts';
import type { Sheet } from '../sheets/types.ts';
import { datesOf } from './dates.ts';
import { Reader } from './reader.ts';
import type { Choices, Read } from './types.ts';

export function readCurve(sheets: Sheet[], choices: Choices = {}): Read<ClayCurve['readings'][number]> {
  const reader = new Reader(sheets, choices, 'curve');
  const { roles, titles } = reader.layout;
  const [timed, valued] = [roles.findIndex((role) => role === 'date' || role === 'time'), roles.indexOf('value')];
  const rows = reader.rows.filter(
    (row) => reader.holdsReading({ line: row.line, text: row.cells[valued] ?? '' }) || reader.passOver(row),
  );
  const whens = rows.map(({ line, cells }) => ({ line, text: cells[timed] ?? '' }));

  function sinceFirstDate(): (number | undefined)[] {
    const dates = datesOf(reader, whens);
    const [first] = dates.filter((date) => date !== undefined).sort();
    if (first) {
      const message = phrase(
        'The load is taken to begin on the first date, {0}.',
        'Toma-se a carga como iniciada na primeira data, {0}.',
        spelledDate(first),
      );
      reader.warn('first-date', message);
    }
    return dates.map((date) => (date === undefined ? undefined : daysBetween(first, date)));
  }
  const times = roles[timed] === 'date' ? sinceFirstDate() : reader.times(whens, titles[timed] ?? '');
  const values = reader.values(
    rows.map(({ line, cells }) => ({ line, text: cells[valued], title: titles[valued] ?? '' })),
  );
  const repeated = times.findIndex((time, place) => time !== undefined && time === times[place - 1]);
  if (repeated > 0) {
    const message = phrase(
      '“{0}” gives the same time as the reading above. The hour of a date is not read: give the time elapsed instead.',
      '“{0}” dá o mesmo tempo que a leitura acima. A hora de uma data não é lida: informe o tempo decorrido.',
      whens[repeated].text,
    );
    reader.warn('repeated-time', message, whens[repeated].line);
  }
  const readings = rows.flatMap(({ line }, place) => {
    const [time, settlement] = [times[place], values[place]];
    if (time === undefined || settlement === undefined) return [];
    if (time >= 0 && (!place || time !== times[0])) return [{ time, settlement }];
    const message = phrase(
      'the time “{0}” is below zero, or starts again. A curve is one step of load.',
      'o tempo “{0}” é negativo, ou recomeça. Uma curva é um só estágio de carga.',
      whens[place].text,
    );
    return reader.fail('bad-time', message, line) ?? [];
  });
  readings.sort((a, b) => a.time - b.time);
  reader.orient(readings.length ? [readings] : []);
  return reader.finish(readings);
}
