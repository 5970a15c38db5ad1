export interface Row {
  /** From 1: the line of the file on which the row starts, or the row's number in the spreadsheet. */
  line: number;
  /** Trimmed. A spreadsheet's numbers have a decimal point, and its dates read as 2024-01-15. */
  cells: string[];
}

export interface Sheet {
  /** Empty for a text file or a paste. */
  name: string;
  /** What split the cells of a text. */
  delimiter?: string;
  /** Without the blank ones. */
  rows: Row[];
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
