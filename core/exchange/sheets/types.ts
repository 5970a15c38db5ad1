export interface Row {
  /** From 1: the line of the file on which the row starts, or the row's number in the spreadsheet. */
  line: number;
  /** Trimmed. A spreadsheet's numbers have a decimal point, and its dates read as 2024-01-15. */
  cells: string[];
  /** Only in AGS 3, where a comma at the end and the spaces at a field's edges matter. */
  written?: string;
}

/** What a workbook keeps out of sight. Each run of columns is its first and last place, from 0. */
export interface Hidden {
  whole: boolean;
  lines: Set<number>;
  columns: [number, number][];
}

export interface Sheet {
  /** Empty for a text file or a paste. */
  name: string;
  /** What split the cells of a text. */
  delimiter?: string;
  /** Without the blank ones. */
  rows: Row[];
  hidden?: Hidden;
  /** The references, such as B7, of the cells that are struck out. */
  struck?: string[];
}

/** A cell on one line, without the invisible characters that come with copied text. */
export function cleanCell(cell: string): string {
  return cell
    .normalize('NFC')
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF\u00AD]/g, '')
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(?=\d)/, '$1');
}

export function isFilled(row: Row): boolean {
  return row.cells.some(Boolean);
}
