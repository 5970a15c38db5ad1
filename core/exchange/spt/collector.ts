import { phrase, type Text } from '../../text/language.ts';
import { error, warning } from '../../text/problem.ts';
import { located, type Unused } from '../sheets/account.ts';
import { countFromRemark } from './blows.ts';
import { isBlank, lengthIn } from './cells.ts';
import { saysNoWater } from './heading.ts';
import { ROLE_NAMES, type Fact, type LogBorehole, type LogProblem, type LogReading, type Place } from './types.ts';

/** Metres. No percussion borehole goes deeper, so such a depth is in another unit. */
const MAX_DEPTH = 150;

/** Gathers boreholes and problems under the same rules for every format. */
export class Collector {
  readonly boreholes = new Map<string, LogBorehole>();
  readonly problems: LogProblem[] = [];
  readonly unused: Unused[] = [];

  borehole(id: string): LogBorehole {
    const borehole = this.boreholes.get(id) ?? { id, readings: [] };
    this.boreholes.set(id, borehole);
    return borehole;
  }

  note(code: string, place: Place, cause: Text): void {
    this.problems.push({ ...warning(code, located(place, cause)), sheet: place.sheet, line: place.line });
  }

  leaveOut(place: Place, cause: Text): void {
    const message = located(place, phrase('{0} The row was left out.', '{0} A linha ficou de fora.', cause));
    this.problems.push({ ...error('unreadable-row', message), sheet: place.sheet, line: place.line });
  }

  /** Whether a depth can be used. If not, the row is reported. */
  acceptsDepth(place: Place, written: string, depth: number | undefined): depth is number {
    if (depth !== undefined && depth >= 0 && depth <= MAX_DEPTH) return true;
    const cause = phrase(
      '“{0}” is not a depth from 0 to {1} m.',
      '“{0}” não é uma profundidade de 0 a {1} m.',
      written,
      MAX_DEPTH,
    );
    this.leaveOut(place, cause);
    return false;
  }

  add(id: string, reading: Omit<LogReading, 'soil'>): void {
    const { readings } = this.borehole(id);
    const twin = readings.find(({ depth }) => depth === reading.depth);
    if (twin) {
      const cause = phrase(
        '{0} already has a reading at {1} m, on line {2}. If this is another borehole, name it.',
        '{0} já tem uma leitura a {1} m, na linha {2}. Se este é outro furo, dê-lhe um nome.',
        id,
        twin.depth,
        twin.line,
      );
      return this.leaveOut(reading, cause);
    }
    readings.push({ ...reading, soil: null });
    if (reading.how === 'given' && !Number.isInteger(reading.n)) {
      const cause = phrase('N = {0} is not a whole number.', 'N = {0} não é um número inteiro.', reading.n);
      this.note('fractional-n', reading, cause);
    }
  }

  /** Says how a reading's N was reached. */
  explain(id: string, reading: Omit<LogReading, 'soil'>): void {
    const cause = phrase('{0} at {1} m: {2}', '{0} a {1} m: {2}', id, reading.depth, reading.explanation);
    this.note('interpreted-n', reading, cause);
  }

  /** A remark that did not give N may still bear on it. */
  remark(id: string, reading: Omit<LogReading, 'soil'>, remark: string): void {
    if (countFromRemark(remark)?.n === reading.n) return;
    const cause = phrase(
      '{0} at {1} m has the remark “{2}”. N = {3} was used as it stands.',
      '{0} a {1} m tem a observação “{2}”. Foi usado N = {3}, sem alteração.',
      id,
      reading.depth,
      remark,
      reading.n,
    );
    this.note('remark', reading, cause);
  }

  setFact(id: string, fact: Fact, written: string, place: Place, metresPerUnit = 1): void {
    if (isBlank(written) || (fact === 'waterDepth' && saysNoWater(written))) return;
    const borehole = this.borehole(id);
    const value = lengthIn(written, metresPerUnit);
    const note = (code: string, en: string, portuguese: string, kept = 0): void =>
      this.note(code, place, phrase(`{0}, {1}: ${en}`, `{0}, {1}: ${portuguese}`, id, ROLE_NAMES[fact], written, kept));
    if (value === undefined)
      return note('unread-fact', '“{2}” is not a number, and was not used.', '“{2}” não é um número, e não foi usado.');
    if (borehole[fact] !== undefined) {
      if (borehole[fact] === value) return;
      return note(
        'conflicting-fact',
        '“{2}” differs from {3} m, which was kept.',
        '“{2}” difere de {3} m, que foi mantido.',
        borehole[fact],
      );
    }
    borehole[fact] = value;
    const grouped = (fact === 'x' || fact === 'y') && /^[1-9]\d{0,2}[.,]\d{3}$/.test(written);
    if (grouped || (fact === 'waterDepth' && value < 0)) {
      note('ambiguous-fact', '“{2}” was read as {3} m. Check it.', '“{2}” foi lido como {3} m. Confira.', value);
    }
  }
}
