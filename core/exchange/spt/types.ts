import type { SoilClass } from '../../standards/literature/soil-classes.ts';
import { text, type Text } from '../../text/language.ts';
import type { Problem } from '../../text/problem.ts';
import type { Place, Unused } from '../sheets/account.ts';

export type { Place };

/** What a column can hold. */
export const ROLE_NAMES = {
  ignored: text('Not used', 'Não usada'),
  borehole: text('Borehole', 'Furo'),
  depth: text('Depth', 'Profundidade'),
  n: text('N (SPT)', 'NSPT'),
  blows1: text('Blows, 1st 15 cm', 'Golpes, 1º trecho de 15 cm'),
  blows2: text('Blows, 2nd 15 cm', 'Golpes, 2º trecho de 15 cm'),
  blows3: text('Blows, 3rd 15 cm', 'Golpes, 3º trecho de 15 cm'),
  firstTwo: text('Blows, 1st + 2nd', 'Golpes, 1ª + 2ª'),
  lastTwo: text('Blows, 2nd + 3rd', 'Golpes, 2ª + 3ª'),
  penetration: text('Penetration of the blows to the left', 'Penetração dos golpes à esquerda'),
  soil: text('Soil description', 'Descrição do solo'),
  remark: text('Remark', 'Observação'),
  waterDepth: text('Water depth', 'Nível d’água'),
  level: text('Level of the mouth', 'Cota da boca'),
  x: text('X (east)', 'X (leste)'),
  y: text('Y (north)', 'Y (norte)'),
};
export type Role = keyof typeof ROLE_NAMES;

/** What a log says of a borehole as a whole, all in metres. Position and level are the survey's, not the model's. */
export const FACTS = ['x', 'y', 'level', 'waterDepth'] as const;
export type Fact = (typeof FACTS)[number];

export interface Column {
  title: string;
  role: Role;
  /** For lengths, where the title gives a unit. */
  metresPerUnit?: number;
  /** For an `n` column, where boreholes stand side by side. */
  borehole?: string;
  /** Its role comes from what it holds, since its title said nothing. */
  guessed?: boolean;
}

/** It runs to the next table of its sheet. */
export interface Table {
  /** Places in the list of sheets and in that sheet's `rows`. */
  sheet: number;
  headerRow: number;
  /** How many rows the header takes; 0 where there is none and the columns were guessed. */
  headerRows: number;
  columns: Column[];
}

/** An error is a row left out; a warning is something to check. */
export type LogProblem = Problem & Partial<Place>;

export interface Count {
  n: number;
  how: 'given' | 'increments' | 'scaled' | 'refusal' | 'sank';
  /** How N was reached, in words. */
  explanation: Text;
}

export interface LogReading extends Place, Count {
  depth: number;
  /** The cells from which N came. */
  raw: string;
  description: string;
  soil: SoilClass | null;
}

export interface LogBorehole extends Partial<Record<Fact, number>> {
  id: string;
  readings: LogReading[];
}

export interface Description {
  /** Empty for readings with no description. */
  text: string;
  soil: SoilClass | null;
  overridden: boolean;
  readings: number;
}

export interface Log {
  format: 'table' | 'ags';
  /** The layout that was used. An AGS file has none to correct. */
  tables: Table[];
  boreholes: LogBorehole[];
  descriptions: Description[];
  problems: LogProblem[];
  /** All else that the file holds. */
  unused: Unused[];
}
