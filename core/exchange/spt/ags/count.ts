// N for one AGS test. ISPT_NVAL comes first; then the increments, whose units are stated; and only then the report's text.
import { phrase, text, type Text } from '../../../text/language.ts';
import { countFromCell, countFromRemark, MAX_BLOWS, REFUSAL_N, scaledCount, type Counted } from '../blows.ts';
import { fold, isBlank, metresIn, numberIn } from '../cells.ts';
import type { RowCount } from '../row.ts';
import type { Count } from '../types.ts';
import type { AgsRecord } from './groups.ts';

interface Drive {
  blows: number;
  mm: number;
}

const REPORT_WORDS = /(?<![a-z])(n|spt|blows?|for|total|penetration|mm|cm|m|in|inch(es)?|r|ref)(?![a-z])/g;
const MM = 0.001;
const [INCREMENT_MM, SEATING_MM, TEST_MM] = [75, 150, 300];
/** The seating drive stops at this many blows, and the ground has then refused it. */
const SEATING_BLOWS = 25;

/** Twelve inches are a whole test too. */
const isWhole = ({ mm }: Drive): boolean => Math.abs(mm - TEST_MM) <= 5;

function countOf(drive: Drive): Count {
  if (!isWhole(drive)) return scaledCount(drive.blows, drive.mm / 10);
  const explanation = phrase('The test drive took {0} blows.', 'A cravação do ensaio levou {0} golpes.', drive.blows);
  return { n: drive.blows, how: 'increments', explanation };
}

/** The last such words as `50 for 225mm`. */
function driveInText(written: string): Drive | undefined {
  const drives = fold(written).matchAll(
    /(?<![\d.])(\d+) ?(?:blows)? ?(?:for|\/|in) ?(\d+(?:\.\d+)?) ?(mm|cm|m\b|in|")/g,
  );
  const [, blows, length, unit] = [...drives].at(-1) ?? [];
  if (!unit || Number(blows) > MAX_BLOWS) return undefined;
  return { blows: Number(blows), mm: Number(((Number(length) * (metresIn(unit) ?? 0.0254)) / MM).toPrecision(12)) };
}

/** AGS gives penetrations in millimetres, so that is the unit of a bare `50/40`. */
function countInReport(report: string): Count | undefined {
  const blows = /^\(?\d+ ?, ?\d+ ?[/,] ?(\d+) ?, ?(\d+) ?, ?(\d+) ?, ?(\d+)\)?$/.exec(report)?.slice(1).map(Number);
  const total = blows?.reduce((sum, one) => sum + one);
  if (total !== undefined && total <= MAX_BLOWS) return countOf({ blows: total, mm: TEST_MM });
  const count = countFromCell(report.replace(/ ?\(.*|\*+$/, '').replace(/^N ?=? ?(?=\d)/i, ''), 'mm');
  return 'n' in count ? count : undefined;
}

class TestFields {
  readonly doubts: Text[] = [];
  readonly #test: AgsRecord;

  constructor(test: AgsRecord) {
    this.#test = test;
  }

  #checked(heading: string, value: number | undefined, most: number): number | undefined {
    const written = this.#test.field(heading);
    if (value !== undefined && value >= 0 && value <= most) return value;
    if (!isBlank(written))
      this.doubts.push(
        phrase(
          '“{0}” in {1} cannot be read, and was not used.',
          '“{0}” em {1} é ilegível, e não foi usado.',
          written,
          heading,
        ),
      );
    return undefined;
  }

  blows(heading: string): number | undefined {
    return this.#checked(heading, numberIn(this.#test.field(heading)), MAX_BLOWS);
  }

  mm(heading: string): number | undefined {
    const metres = this.#test.metres(heading, MM);
    return this.#checked(heading, metres && Number((metres / MM).toPrecision(12)), 2000);
  }

  /** The increments together. It is not `measured` where one with blows has no penetration, and 75 mm stands in. */
  drive(steps: number[]): (Drive & { measured: boolean }) | undefined {
    const parts = steps
      .map((step) => ({ blows: this.blows(`ISPT_INC${step}`), mm: this.mm(`ISPT_PEN${step}`) }))
      .filter(({ blows }) => blows !== undefined);
    if (parts.every(({ blows, mm }) => !blows && !mm)) return undefined;
    return {
      blows: parts.reduce((sum, { blows = 0 }) => sum + blows, 0),
      mm: Number(parts.reduce((sum, { mm = INCREMENT_MM }) => sum + mm, 0).toPrecision(12)),
      measured: parts.every(({ mm }) => mm !== undefined),
    };
  }
}

function seatingRefusal({ blows, mm }: Drive): Count {
  const explanation = phrase(
    'The test stopped in its seating drive, at {0} blows for {1} mm: a refusal, so N = {2}.',
    'O ensaio parou no trecho inicial, com {0} golpes em {1} mm: impenetrável, logo N = {2}.',
    blows,
    mm,
    REFUSAL_N,
  );
  return { n: REFUSAL_N, how: 'refusal', explanation };
}

function disagreement(given: number, { blows, mm }: Drive, n: number): Text {
  return phrase(
    'ISPT_NVAL is {0}, but the test drive was {1} blows for {2} mm, which gives N = {3}. N = {0} was used.',
    'ISPT_NVAL é {0}, mas a cravação foi de {1} golpes em {2} mm, o que dá N = {3}. Foi usado N = {0}.',
    given,
    blows,
    mm,
    n,
  );
}

const UNMEASURED = text(
  'the increments have no penetration. Each was taken as 75 mm.',
  'os trechos não têm penetração. Cada um foi tomado como 75 mm.',
);

export function countInTest(test: AgsRecord): RowCount {
  const fields = new TestFields(test);
  const { doubts } = fields;
  const [value, report, remark] = ['ISPT_NVAL', 'ISPT_REP', 'ISPT_REM'].map(test.field);
  const increments = fields.drive([3, 4, 5, 6]);
  const [seat, main, total] = [fields.blows('ISPT_SEAT'), fields.blows('ISPT_MAIN'), fields.mm('ISPT_NPEN')];
  const seating =
    fields.drive([1, 2]) ?? (seat && total && total <= SEATING_MM ? { blows: seat, mm: total } : undefined);
  const beyondSeating = (total ?? 0) - (seating?.mm ?? SEATING_MM);
  const summed = main !== undefined && beyondSeating > 0 ? { blows: main, mm: beyondSeating } : undefined;
  const written = driveInText(report) ?? driveInText(remark);
  // Where the increments lack their lengths, the report or the total may give that of the whole drive.
  const measured = increments?.measured ? increments : undefined;
  const told = [written, summed].find((other) => other && (!increments || other.blows === increments.blows));
  const drive = measured ?? told ?? increments;
  const refused =
    !increments && !main && seating && seating.blows >= SEATING_BLOWS ? seatingRefusal(seating) : undefined;

  const hasOddWords = /\p{L}/u.test(fold(report).replace(REPORT_WORDS, '')) || !(written ?? countInReport(report));
  if (!isBlank(report) && hasOddWords && !countFromRemark(report))
    doubts.push(
      phrase(
        'the report “{0}” was not understood in full.',
        'o resultado “{0}” não foi entendido por inteiro.',
        report,
      ),
    );

  const given = isBlank(value) ? undefined : countFromCell(value, 'mm');
  if (given && 'n' in given) {
    // A total of 300 mm beside N alone is the test drive, written without the seating.
    const cutShort = total && beyondSeating > 0 && beyondSeating < TEST_MM && total !== TEST_MM;
    const struck = drive ?? (cutShort && given.how === 'given' ? { blows: given.n, mm: beyondSeating } : undefined);
    const other = refused ?? (struck ? countOf(struck) : countInReport(report));
    const evidence = refused ? seating : struck;
    // A refusal is written as the blows that were struck, which may be more than 50.
    if (other && Math.abs(other.n - given.n) >= 1 && !(other.how === 'refusal' && given.n >= REFUSAL_N)) {
      doubts.push(
        evidence && !refused
          ? disagreement(given.n, evidence, other.n)
          : phrase(
              'ISPT_NVAL is {0}, and was used. The other fields give N = {1}: {2}',
              'ISPT_NVAL é {0}, e foi usado. Os outros campos dão N = {1}: {2}',
              given.n,
              other.n,
              refused ? refused.explanation : `“${report}”.`,
            ),
      );
    }
    return { count: given, raw: value, doubts };
  }

  if (given) doubts.push(given.fault);
  const words = `${report} ${remark}`.trim();
  const fromDrive = drive && countOf(drive);
  const stopped = seating && seating.blows * TEST_MM >= REFUSAL_N * seating.mm && seating.mm < SEATING_MM;
  const fault = phrase(
    'there is no ISPT_NVAL, and neither the increments nor the remark “{0}” give N.',
    'falta ISPT_NVAL, e nem os trechos nem a observação “{0}” dão o NSPT.',
    words,
  );
  const count: Counted = (increments && fromDrive) ??
    refused ??
    countFromRemark(words) ??
    (written && countOf(written)) ??
    countInReport(report) ??
    fromDrive ??
    (stopped && seating.mm !== INCREMENT_MM ? seatingRefusal(seating) : undefined) ??
    given ?? { fault };
  if (drive && drive === increments && !measured && !isWhole(drive)) doubts.push(UNMEASURED);
  const reported = written ? countOf(written) : countInReport(report);
  if ('n' in count && reported && Math.abs(reported.n - count.n) >= 1) {
    doubts.push(
      phrase(
        'the report “{0}” gives N = {1}, but the other fields give {2}, which was used.',
        'o resultado “{0}” dá N = {1}, mas os outros campos dão {2}, que foi usado.',
        report || remark,
        reported.n,
        count.n,
      ),
    );
  }
  return { count, raw: increments ? `${increments.blows}/${drive?.mm} mm` : words, doubts };
}
