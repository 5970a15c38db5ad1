import type { DateOrder } from '../../text/dates.ts';
import { text, type Text } from '../../text/language.ts';
import type { Problem } from '../../text/problem.ts';
import type { Unused } from '../sheets/account.ts';

export const COLUMN_ROLES = {
  ignored: text('Not used', 'Não usada'),
  foundation: text('Foundation', 'Fundação'),
  date: text('Date', 'Data'),
  time: text('Time elapsed', 'Tempo decorrido'),
  value: text('Readings', 'Leituras'),
};
export type ColumnRole = keyof typeof COLUMN_ROLES;

export const SENSES = {
  positive: text('Down is positive', 'Para baixo é positivo'),
  negative: text('Down is negative', 'Para baixo é negativo'),
  levels: text('Levels, which fall', 'Cotas, que baixam'),
};
export type Sense = keyof typeof SENSES;

export const VALUE_UNITS = ['mm', 'cm', 'm'] as const;
/** In days. */
export const TIME_UNITS = { s: 1 / 86400, min: 1 / 1440, h: 1 / 24, d: 1, weeks: 7, months: 365 / 12, years: 365 };

export const TIME_UNIT_NAMES: Record<keyof typeof TIME_UNITS, Text> = {
  s: text('seconds', 'segundos'),
  min: text('minutes', 'minutos'),
  h: text('hours', 'horas'),
  d: text('days', 'dias'),
  weeks: text('weeks', 'semanas'),
  months: text('months', 'meses'),
  years: text('years', 'anos'),
};

/** What a sheet may leave open. The engineer's word prevails over the sheet's. */
export interface Choices {
  sheet?: number;
  roles?: ColumnRole[];
  order?: DateOrder;
  unit?: (typeof VALUE_UNITS)[number];
  timeUnit?: keyof typeof TIME_UNITS;
  sense?: Sense;
  /** From a name in the sheet to a foundation, or to null to leave it out. */
  names?: ReadonlyMap<string, string | null>;
}

export type Question = 'order' | 'unit' | 'timeUnit' | 'sense';

/** An error stops the import. Its `question` is the choice that would settle it. */
export type SheetProblem = Problem & { line?: number; question?: Question };

export interface Layout {
  sheet: number;
  /** Places in the sheet's rows: the titles, or −1 where there are none, and the first row of readings. */
  header: number;
  start: number;
  titles: string[];
  roles: ColumnRole[];
}

export interface Read<Reading> {
  layout: Layout;
  /** The choices in force, whether given or found in the sheet, and those that bear on it. */
  taken: Choices;
  questions: Question[];
  readings: Reading[];
  problems: SheetProblem[];
  /** All else that the file holds. */
  unused: Unused[];
}
