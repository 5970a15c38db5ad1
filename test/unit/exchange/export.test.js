import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { toCsv, toXlsx } from '../../../core/exchange/sheets/write.ts';

const TABLE = {
  name: 'Recalques: P1/P2',
  header: ['=Id', 'w (mm)'],
  rows: [
    ['=1+1', -1.5],
    ['a;"b" <c>', null],
    ['@x', 1234.5],
  ],
};

test('CSV follows the language and keeps formulas as text', () => {
  expect(toCsv(TABLE, 'pt-BR')).toBe(`\uFEFF'=Id;w (mm)\r\n'=1+1;-1,5\r\n"a;""b"" <c>";\r\n'@x;1234,5\r\n`);
  expect(toCsv(TABLE, 'en')).toContain(`'=1+1,-1.5\r\n`);
  for (const start of '+-\t')
    expect(toCsv({ name: '', header: [`${start}1`], rows: [] }, 'en')).toContain(`'${start}1`);
});

test('XLSX keeps numbers and text as they are, under names that Excel takes', async () => {
  const bytes = await toXlsx([TABLE, TABLE]);
  const data = [TABLE.header, ...TABLE.rows];
  expect(await readWorkbook(bytes.buffer)).toEqual([
    { sheet: 'Recalques P1 P2', data },
    { sheet: 'Recalques P1 P2 (2)', data },
  ]);
  const parts = unzipSync(bytes);
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  expect(strFromU8(parts['xl/styles.xml'])).toContain('<b/>');
});

test('XLSX escapes text that Excel would read as a character’s code', async () => {
  const parts = unzipSync(await toXlsx([{ name: 'P_x0041_', header: ['P_x0041_x0042_'], rows: [['_x41_ a_b']] }]));
  // ECMA-376, ST_Xstring.
  const asExcelReads = (xml) =>
    xml.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const strings = asExcelReads(strFromU8(parts['xl/sharedStrings.xml']));
  for (const typed of ['>P_x0041_x0042_<', '>_x41_ a_b<']) expect(strings).toContain(typed);
  expect(asExcelReads(strFromU8(parts['xl/workbook.xml']))).toContain('P x0041_');
});
