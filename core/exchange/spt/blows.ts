import { phrase, text, type Text } from '../../text/language.ts';
import { fold, isBlank, isDate, metresIn, numberIn } from './cells.ts';
import type { Count } from './types.ts';

export type Counted = Count | { fault: Text };

/** Blows, and how far they drove the sampler where the log says so. */
interface Drive {
  blows: number;
  cm?: number;
}

export const REFUSAL_N = 50;
const INCH = 0.0254;
const TEST_CM = 30;
const INCREMENT_CM = 15;
/** More than this is a slip of the keyboard, or the serial number of a date. */
export const MAX_BLOWS = 200;

const SANK = /\b(sank|sunk|sink\w*|(self|own)[ -]weight|weight of|wo[hr]|peso (proprio|d[aoe]s? )|afund\w+)/;
const REFUSAL = /\b(refus\w+|impenetr\w*|recusa|nega\b|bounc\w+|no penetration|sem penetracao)/;
const NEGATED = /\b(no|not|nao|sem) (refus|impenetr|recusa|nega|sink|afund)/;

/** A remark that stands for a number. */
export function countFromRemark(remark: string): Count | undefined {
  const words = fold(remark);
  if (NEGATED.test(words) || SANK.test(words) === REFUSAL.test(words)) return undefined;
  return SANK.test(words) ? sank(remark) : refusal(remark);
}

function sank(written: string): Count {
  const explanation = phrase(
    '“{0}”: the sampler sank under its own weight, so N = 0.',
    '“{0}”: o amostrador desceu sob o peso próprio, logo N = 0.',
    written,
  );
  return { n: 0, how: 'sank', explanation };
}

function refusal(written: string): Count {
  const explanation = phrase('“{0}”: a refusal, so N = {1}.', '“{0}”: impenetrável, logo N = {1}.', written, REFUSAL_N);
  return { n: REFUSAL_N, how: 'refusal', explanation };
}

export function scaledCount(blows: number, cm: number): Count {
  const scaled = cm > 0 ? (blows * TEST_CM) / cm : Infinity;
  const n = Math.min(REFUSAL_N, scaled);
  const explanation = phrase(
    '{0} blow(s) for {1} cm, scaled to 30 cm and at most 50: N = {2}.',
    '{0} golpe(s) em {1} cm, extrapolado para 30 cm e limitado a 50: N = {2}.',
    blows,
    cm,
    n,
  );
  return { n, how: scaled > REFUSAL_N ? 'refusal' : 'scaled', explanation };
}

function driveIn(cell: string, usualUnit?: 'mm'): Drive | undefined {
  const fraction =
    /^(p[hm]?|\d+) ?(?:blows|golpes)? ?(?:\/|for|em|para) ?([\d.,]+) ?(cm|mm|m|in(?:ch(?:es)?)?|"|''|”)?$/.exec(
      fold(cell),
    );
  if (!fraction) {
    const blows = /^p[hm]?$/i.test(cell) ? 0 : numberIn(fold(cell).replace(/^n(spt)? ?= ?| ?(blows|golpes?)$/g, ''));
    return blows !== undefined && blows >= 0 && blows <= MAX_BLOWS ? { blows } : undefined;
  }
  const [blows, length] = [Number(fraction[1]) || 0, numberIn(fraction[2])];
  if (length === undefined || blows > MAX_BLOWS || (blows === 0 && length === 0)) return undefined;
  // A hard drive stops within 45 cm, so 50/75 is in millimetres.
  const unit = fraction[3] ?? usualUnit ?? (blows >= 25 && length > 45 ? 'mm' : 'cm');
  return { blows, cm: Number((length * 100 * (metresIn(unit) ?? INCH)).toPrecision(12)) };
}

function unreadable(cell: string): Counted {
  const fault = isDate(cell)
    ? phrase(
        '“{0}” is a date: the spreadsheet probably changed a fraction such as 1/15. Format the cell as text and type it again.',
        '“{0}” é uma data: a planilha deve ter convertido uma fração como 1/15. Formate a célula como texto e digite-a de novo.',
        cell,
      )
    : phrase(
        '“{0}” is not a blow count. Write a number up to {1}, a fraction such as 20/15, or P.',
        '“{0}” não é um número de golpes. Escreva um número até {1}, uma fração como 20/15, ou P.',
        cell,
        MAX_BLOWS,
      );
  return { fault };
}

/** N from the one cell that should hold it. `usualUnit` is that of a fraction which names none. */
export function countFromCell(cell: string, usualUnit?: 'mm'): Counted {
  const drive = driveIn(cell, usualUnit);
  if (!drive) {
    if (/^(imp|ref|r|> ?50|50 ?\+)\.?$/i.test(cell)) return refusal(cell);
    // With spaces or plus signs, three counts cannot be taken for a date.
    if (/^[\dp/]+(( | ?\+ ?)[\dp/]+){2}$/i.test(cell)) return countFromIncrements(cell.split(/[ +]+/));
    return countFromRemark(cell) ?? unreadable(cell);
  }
  if (/^p/i.test(cell)) return sank(cell);
  if (drive.cm !== undefined) return scaledCount(drive.blows, drive.cm);
  return { n: drive.blows, how: 'given', explanation: text('As written.', 'Como no boletim.') };
}

/** N from the three increments of 15 cm. The first only seats the sampler, unless the test ended in it. */
export function countFromIncrements(increments: string[]): Counted {
  const cells = increments.slice(0, increments.findLastIndex((cell) => !isBlank(cell)) + 1);
  const counted = cells.length > 1 ? cells.slice(1) : cells;
  const incomplete = {
    fault: text(
      'the blows of an increment are missing. Fill them in, or give N.',
      'faltam os golpes de um trecho. Preencha-os, ou informe o NSPT.',
    ),
  };
  if (!counted.length || counted.some(isBlank)) return incomplete;
  const drives: Drive[] = [];
  for (const cell of counted) {
    const count = countFromCell(cell);
    if ('fault' in count) return count;
    const drive = count.how === 'sank' ? { ...driveIn(cell), blows: 0 } : driveIn(cell);
    if (!drive) return count;
    drives.push(drive);
  }
  const blows = drives.reduce((sum, drive) => sum + drive.blows, 0);
  const cm = drives.reduce((sum, drive) => sum + (drive.cm ?? INCREMENT_CM), 0);
  if (blows === 0) return sank(cells.join(' | '));
  if (drives.length === 1 && (drives[0].cm ?? INCREMENT_CM) === INCREMENT_CM && blows < 25) return incomplete;
  if (cm !== TEST_CM || drives.length === 1) return scaledCount(blows, cm);
  const sum = drives.map((drive) => drive.blows).join(' + ');
  const explanation = phrase('The last 30 cm: {0} = {1}.', 'Os 30 cm finais: {0} = {1}.', sum, blows);
  return { n: blows, how: 'increments', explanation };
}
