import { CHECK_NAMES, writeCheck } from '../../core/analysis/results/names.ts';
import type { Converged } from '../../core/analysis/results/results.ts';
import { lastDayOf, lifeVerdict } from '../../core/analysis/time/life.ts';
import {
  FORCE_SYMBOLS,
  keySnapshots,
  mostSettled,
  partsAt,
  resultAt,
  worstForces,
} from '../../core/analysis/time/snapshots.ts';
import { PART_NAMES, writeDate, writeDay } from '../../core/analysis/time/words.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase, text, type Text } from '../../core/text/language.ts';
import { table } from './table.ts';

const PARTS = ['immediate', 'primary', 'secondary', 'total'] as const;

export function timeLines(model: Model, result: Converged, format: Format): string[] {
  const { timeline } = result;
  if (!timeline) return [];
  const say = (words: Text): string => words[format.language];
  const last = writeDate(lastDayOf(timeline), format);
  const id = mostSettled(result);
  const rows = keySnapshots(timeline).flatMap((snapshot) => {
    const then = resultAt(result, snapshot);
    const parts = partsAt(model, then, snapshot).find((one) => one.id === id);
    const distortion = then.distortions.length ? format.oneIn(then.distortions[0].ratio) : '–';
    return parts
      ? [
          [
            writeDay(snapshot.day, format),
            format.value(parts.load, 'force'),
            ...PARTS.map((part) => format.value(parts[part], 'displacement')),
            distortion,
          ],
        ]
      : [];
  });
  const headings = [
    say(text('Day', 'Dia')),
    `${say(text('Load', 'Carga'))} (${format.unit('force')})`,
    ...PARTS.map((part) => `${say(PART_NAMES[part])} (${format.unit('displacement')})`),
    say(text('Worst distortion', 'Pior distorção')),
  ];
  const life = [
    ...timeline.checks.map((check) => [
      say(CHECK_NAMES[check.kind]),
      writeCheck(check.kind, check.value, format),
      check.at.join(' – '),
      writeDate(check.day, format),
      lifeVerdict(check, timeline, format)?.words[format.language] ?? '',
    ]),
    ...worstForces(model, timeline).map(({ force, member, value, day }) => [
      FORCE_SYMBOLS[force],
      format.withUnit(value, force < 3 ? 'force' : 'moment'),
      member,
      writeDate(day, format),
      '',
    ]),
  ];
  return [
    '',
    say(phrase('  The values above are for {0}.', '  Os valores acima são do {0}.', last)),
    ...(id === undefined
      ? []
      : [
          '',
          say(phrase('  Settlement of “{0}” through time', '  Recalque de “{0}” no tempo', id)),
          ...table([headings, ...rows], 0),
        ]),
    ...(life.length ? ['', say(phrase('  The worst up to {0}', '  O pior até o {0}', last)), ...table(life, 5)] : []),
  ];
}
