import { readFileSync } from 'node:fs';
import { sheetsFromText } from '../../../core/exchange/sheets/delimited.ts';
import { readSheets } from '../../../core/exchange/sheets/read.ts';
import { readLog } from '../../../core/exchange/spt/log.ts';

export const fixture = (name) => readFileSync(new URL(`../../fixtures/boreholes/${name}`, import.meta.url));
export const sample = (name) => readFileSync(new URL(`../../fixtures/imports/${name}`, import.meta.url));
export const logIn = async (name) => readLog(await readSheets(sample(name)));
export const said = (problems) => problems.map(({ message }) => message.en).join('\n');
export const logOf = (text, corrections) => readLog(sheetsFromText(text), corrections);

/** As `SP-01 1:2 2:4`, with depth and N, one string for each borehole. */
export const brief = (log) =>
  log.boreholes.map(({ id, readings }) => [id, ...readings.map(({ depth, n }) => `${depth}:${n}`)].join(' '));
export const reported = (log) => log.problems.map(({ code, line }) => `${code} ${line}`);

/** A DXF file from `code value` pairs written with spaces between them. */
export function dxf(entities, { blocks = '', units } = {}) {
  const header = units === undefined ? '' : `0 SECTION 2 HEADER 9 $INSUNITS 70 ${units} 0 ENDSEC`;
  const all = `${header} 0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`;
  return new TextEncoder().encode(all.trim().split(/\s+/).join('\r\n'));
}
