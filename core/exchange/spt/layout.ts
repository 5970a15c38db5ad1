import { isFormulaError } from '../sheets/account.ts';
import type { Row, Sheet } from '../sheets/types.ts';
import { bandsOf, isReadable } from './bands.ts';
import { countFromCell } from './blows.ts';
import { depthIn, isBlank, numberIn, unitIn } from './cells.ts';
import { settleColumns } from './contents.ts';
import { keyOf, nameIn, wordsOf } from './heading.ts';
import type { Column, Role, Table } from './types.ts';

const DEPTH = /\b(prof(und)?|profundidades?|depths?)\b/;
const BLOWS = /\b(golpes?|blows?|n ?spt|spt|n ?val(ue)?|n ?30)\b|^n\d?$/;
const ordinal = (digit: number, words: string): RegExp =>
  new RegExp(`^(n|golpes?|blows?|inc(rement)?|trecho|spt) ?${digit}$|\\b(${digit} ?(o|a|os|as|st|nd|rd)|${words})\\b`);

/** The first match decides. */
const TITLES: [Role, RegExp][] = [
  ['ignored', /\b(n ?60|n1 ?60|corrig\w+|corrected|torque|revestimento|casing|grafico|legenda|espessura|thickness)\b/],
  ['ignored', /(?=.*\b(prof|profundidade|depth)\b).*\b(final|fim|ate|to|base|bottom|end|camadas?|layer|total)\b/],
  ['depth', DEPTH],
  ['depth', /^(de|from|top|topo|inicio|start|[dhz]|metragem|intervalo?|ispt top)$/],
  ['firstTwo', /\b1 ?[a-z]{0,2} ?(\+|e|and) ?2|\b(inicia(l|is)|initial|ni|first 30)\b/],
  [
    'lastTwo',
    /\b2 ?[a-z]{0,2} ?(\+|e|and) ?3|(golpes|spt|30|^n).*\b(fina(l|is)|ultimos)\b|^(final|nf)$|\b(last|ultimos) 30/,
  ],
  ['penetration', /^(\d[a-z]* )?pen(etracao|etration)? ?\d?[a-z]?$/],
  ['blows1', ordinal(1, 'primeir[oa]s?|first|0 15|seating')],
  ['blows2', ordinal(2, 'segund[oa]s?|second|15 30')],
  ['blows3', ordinal(3, 'terceir[oa]s?|third|30 45')],
  ['n', BLOWS],
  ['n', /\b(resistencia a penetracao|indice de resistencia)\b/],
  ['remark', /^(obs|observac\w+|remarks?|notes?|notas?|comments?)$/],
  ['soil', /\b(solos?|soils?|desc|descri\w*|material|classificacao|litologia|lithology|strat(a|um))\b/],
  ['borehole', /^(id|sp|ponto|location|name|nome)$/],
];
const INCREMENTS: Role[] = ['blows1', 'blows2', 'blows3'];

function roleOf(title: string): Role {
  const words = wordsOf(title.replace(/(?<=[a-z]{3})(?=[A-Z][a-z])/g, ' '));
  if (title.endsWith(':') || words.length > 80) return 'ignored';
  const key = words === 'n' ? undefined : keyOf(title);
  // A bare “Cota” is the level of each reading, not of the mouth.
  if (key) return key === 'level' && /^(cota|level|elevation)$/.test(words) ? 'ignored' : key;
  if (words === 'p' && unitIn(title) === 1) return 'depth';
  return TITLES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'ignored';
}

function columnOf(upper: string, lower = ''): Column {
  const title = `${upper} ${lower}`.trim();
  const role = [title, lower, upper]
    .map(roleOf)
    .find((found, place) => found !== 'ignored' && (place === 0 || !DEPTH.test(wordsOf(upper))));
  const borehole = nameIn(upper) ?? nameIn(lower);
  if (borehole && (role ?? 'n') === 'n' && !/^spt ?\d+$/i.test(borehole)) return { title, role: 'n', borehole };
  const metresPerUnit = unitIn(title);
  return { title, role: role ?? 'ignored', ...(metresPerUnit && { metresPerUnit }) };
}

/** Three like titles in a row, or one merged over three columns, are the increments. */
function markIncrements(columns: Column[]): void {
  if (columns.some(({ role }) => INCREMENTS.includes(role))) return;
  const stem = ({ title }: Column): string => wordsOf(title).replace(/ ?(15|30|45)$/, '');
  const start = columns.findIndex((first, place) => {
    const next = columns.slice(place + 1, place + 3);
    const counts = (first.role === 'n' && !first.borehole) || wordsOf(first.title) === '15';
    const merged = /golpes|blows/i.test(first.title) && next.every(({ title }) => !title) && columns[place + 3]?.title;
    return (
      counts && next.length === 2 && (merged || next.every((column) => column.title && stem(column) === stem(first)))
    );
  });
  if (start >= 0) INCREMENTS.forEach((role, place) => (columns[start + place].role = role));
}

function columnsOf(upper: string[], lower: string[] = []): Column[] {
  let above = '';
  const columns = Array.from({ length: Math.max(upper.length, lower.length) }, (_, place) => {
    // A merged cell leaves its title only over the first of its columns.
    const own = roleOf(lower[place] ?? '');
    const shares = lower[place] && !['soil', 'remark', 'borehole', 'n', 'waterDepth'].includes(own);
    above = upper[place] || (shares ? above : '');
    return columnOf(above, lower[place]);
  });
  for (const band of bandsOf(columns)) markIncrements(columns.slice(...band));
  return columns;
}

function hasNumbers({ cells }: Row): boolean {
  return cells.some((cell) => numberIn(cell) !== undefined && !/^(15|30|45)$/.test(cell));
}

function continuesHeader(row: Row | undefined): row is Row {
  if (!row || hasNumbers(row) || row.cells.some((cell) => /:/.test(cell))) return false;
  const titles = row.cells.filter(Boolean);
  if (titles.join(' ').includes('15 30 45')) return true;
  if (titles.some((cell) => numberIn(cell) !== undefined) || (titles.length === 1 && nameIn(titles[0]))) return false;
  if (titles.some(isFormulaError)) return false;
  const isTitle = (cell: string): boolean =>
    isBlank(cell) ||
    (!wordsOf(cell) && !!unitIn(cell)) ||
    roleOf(cell) !== 'ignored' ||
    !!nameIn(cell) ||
    wordsOf(cell) === '15';
  return 2 * titles.filter(isTitle).length >= titles.length;
}

function headerAt(rows: Row[], place: number): Pick<Table, 'headerRows' | 'columns'> | undefined {
  const [row, next] = [rows[place], rows[place + 1]];
  if (hasNumbers(row)) return undefined;
  if (continuesHeader(next) && !isReadable(columnsOf(next.cells))) {
    const columns = columnsOf(row.cells, next.cells);
    if (isReadable(columns)) return { headerRows: 2, columns };
  }
  const columns = columnsOf(row.cells);
  return isReadable(columns) ? { headerRows: 1, columns } : undefined;
}

/** How far above its titles a note on a table's unit is looked for. */
const HEADING_ROWS = 12;

const HEADLESS: Record<number, Role[]> = {
  2: ['depth', 'n'],
  4: ['depth', ...INCREMENTS],
  5: ['depth', ...INCREMENTS, 'n'],
};

/** For a paste with no titles: a name, then depth and blows, then a description. The depths must grow. */
function guessColumns(rows: Row[]): Column[] | undefined {
  const cells = rows[0]?.cells ?? [];
  const start = cells.findIndex((cell) => depthIn(cell) !== undefined);
  const counts = cells.slice(start + 1).filter((cell) => 'n' in countFromCell(cell)).length;
  const numeric = HEADLESS[counts + 1];
  if (start < 0 || start > 1 || !numeric) return undefined;
  const [first, second] = rows.slice(0, 2).map((row) => depthIn(row.cells[start] ?? '') ?? -1);
  if (second <= first) return undefined;
  const roles: Role[] = [...(start ? (['borehole'] as const) : []), ...numeric, 'soil'];
  return roles.map((role) => ({ title: '', role }));
}

/** Every table in the sheets, in order, with the role of each column as its title suggests. */
export function detectTables(sheets: Sheet[]): Table[] {
  const titled = sheets.flatMap(({ rows }, sheet) => {
    const tables: Table[] = [];
    for (let headerRow = 0; headerRow < rows.length; headerRow++) {
      const header = headerAt(rows, headerRow);
      if (!header) continue;
      tables.push({ sheet, headerRow, ...header });
      headerRow += header.headerRows - 1;
    }
    return tables;
  });
  if (titled.length) {
    return titled.map((table, place) => {
      const end = titled[place + 1]?.sheet === table.sheet ? titled[place + 1].headerRow : undefined;
      const rows = sheets[table.sheet].rows;
      const above = rows.slice(Math.max(0, table.headerRow - HEADING_ROWS), table.headerRow);
      const body = rows.slice(table.headerRow + table.headerRows, end);
      const columns = bandsOf(table.columns).flatMap((band) => {
        const within = body.map((row) => ({ ...row, cells: row.cells.slice(...band) }));
        return settleColumns(table.columns.slice(...band), within, above);
      });
      return { ...table, columns };
    });
  }
  return sheets.flatMap(({ rows }, sheet) => {
    const columns = guessColumns(rows);
    return columns ? [{ sheet, headerRow: 0, headerRows: 0, columns }] : [];
  });
}
