import { decodeText } from '../../text/decode.ts';
import { text, type Text } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import { hasSignature } from '../signature.ts';
import { sheetsFromText } from './delimited.ts';
import type { Sheet } from './types.ts';
import { workbookSheets } from './workbook.ts';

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
  if (!hasSignature(bytes, 'PK\x03\x04')) return sheetsFromText(mixedText(bytes));
  try {
    return await workbookSheets(bytes);
  } catch {
    throw new InputError(error('unreadable-file', NOT_A_WORKBOOK));
  }
}
