import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { decodeText } from '../../text/decode.ts';
import { text, type Text } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import { hasSignature } from '../signature.ts';
import { sheetsFromText } from './delimited.ts';
import { cleanCell, isFilled, type Sheet } from './types.ts';

const MAX_UNPACKED_BYTES = 100e6;

const REFUSED: [signature: string, advice: Text][] = [
  [
    '%PDF',
    text(
      'A PDF holds no table to read. Ask its author for the spreadsheet, or copy the readings into one.',
      'Um PDF não traz uma tabela legível. Peça a planilha a quem o emitiu, ou copie as leituras para uma.',
    ),
  ],
  [
    '\xD0\xCF\x11\xE0',
    text(
      'This is an old .xls file, or one with a password. Save it as .xlsx or CSV, with no password.',
      'Este é um arquivo .xls antigo, ou protegido por senha. Salve-o como .xlsx ou CSV, sem senha.',
    ),
  ],
];
const NOT_A_WORKBOOK = text(
  'This file is damaged, too large, or not an .xlsx workbook. Save the sheet as .xlsx or CSV.',
  'Este arquivo está danificado, é grande demais ou não é uma pasta .xlsx. Salve a planilha como .xlsx ou CSV.',
);

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  // Fifteen digits drop the binary noise that a formula leaves.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : cleanCell(String(value ?? ''));
}

/** Unpacking here bounds the size, and spares the reader the workers that a page's security policy forbids. */
function uncompressed(bytes: Uint8Array): ArrayBuffer {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size > MAX_UNPACKED_BYTES) throw new RangeError('The workbook is too large.');
      return true;
    },
  });
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return (await readWorkbook(uncompressed(bytes))).map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((cells, place) => ({ line: place + 1, cells: cells.map(cellText) })).filter(isFilled),
    }));
  } catch {
    throw new InputError(error('unreadable-file', NOT_A_WORKBOOK));
  }
}

/** Logs joined from several files mix UTF-8 with the Windows code page, so each run of accents is decoded by itself. */
function mixedText(bytes: Uint8Array): string {
  const decoded = decodeText(bytes);
  if (decoded.encoding !== 'windows-1252') return decoded.text;
  return decoded.text.replace(
    /\P{ASCII}+/gu,
    (run, at: number) => decodeText(bytes.subarray(at, at + run.length)).text,
  );
}

/** The cells of a CSV, XLSX or AGS file, known by its content and not by its name. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const refused = REFUSED.find(([signature]) => hasSignature(bytes, signature));
  if (refused) throw new InputError(error('unsupported-file', refused[1]));
  return hasSignature(bytes, 'PK\x03\x04') ? workbookSheets(bytes) : sheetsFromText(mixedText(bytes));
}
