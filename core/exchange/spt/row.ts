import { phrase, text, type Text } from '../../text/language.ts';
import { countFromCell, countFromIncrements, countFromRemark, type Counted } from './blows.ts';
import { isBlank, lengthIn, numberIn } from './cells.ts';
import type { Column, Role } from './types.ts';

/** The cell of the first column with that role. */
export function cellOf(columns: Column[], cells: string[], role: Role): string {
  return cells[columns.findIndex((column) => column.role === role)] ?? '';
}

const BLOW_ROLES: Role[] = ['blows1', 'blows2', 'blows3', 'firstTwo', 'lastTwo', 'n'];
/** The lengths of an increment, of a test and of a whole drive, cm. */
const WHOLE_DRIVES = [15, 30, 45];

/**
 * For each column of penetrations, the place of the blows that it belongs to, or −1. It follows its blows, or a set of
 * them follows a set of blows. A lone one after three increments may be their total.
 */
function ownersOf(columns: Column[]): Map<number, number> {
  const places = (roles: Role[]): number[] => columns.flatMap(({ role }, place) => (roles.includes(role) ? place : []));
  const [lengths, increments] = [places(['penetration']), places(BLOW_ROLES.slice(0, 3))];
  return new Map(
    lengths.map((place, order) => {
      if (lengths.length > 1 && lengths.length === increments.length) return [place, increments[order]];
      const before = columns[place - 1]?.role;
      const total = lengths.length === 1 && before === 'blows3' && !/3/.test(columns[place].title);
      return [place, BLOW_ROLES.includes(before) && !total ? place - 1 : -1];
    }),
  );
}

/** The cells with each penetration joined to its blows, as `20/15 cm`. Beside N, 45 cm is the whole drive. */
function withPenetrations(columns: Column[], written: string[]): { cells: string[]; doubts: Text[] } {
  const [cells, doubts] = [[...written], [] as Text[]];
  for (const [place, owner] of ownersOf(columns)) {
    const cell = written[place] ?? '';
    if (isBlank(cell)) continue;
    const cm = Number((100 * (lengthIn(cell, columns[place].metresPerUnit ?? 0.01) ?? NaN)).toFixed(2));
    const longest = columns[owner]?.role.startsWith('blows') ? 70 : 29.99;
    if (numberIn(cells[owner] ?? '') !== undefined && cm >= 0 && cm <= longest) cells[owner] += `/${cm} cm`;
    else if (!WHOLE_DRIVES.some((whole) => Math.abs(cm - whole) < 1)) {
      doubts.push(
        phrase(
          'the penetration “{0}” was not used: its unit or its blows are unclear. Write it with them, as in 20/15.',
          'a penetração “{0}” não foi usada: sua unidade ou seus golpes não estão claros. Escreva-a junto deles, como em 20/15.',
          cell,
        ),
      );
    }
  }
  return { cells, doubts };
}

export interface RowCount {
  count: Counted;
  raw: string;
  /** What the engineer should check. */
  doubts: Text[];
}

/** The row's N: as given, else from its increments, else from a remark. */
export function countInRow(columns: Column[], written: string[]): RowCount {
  const { cells, doubts } = withPenetrations(columns, written);
  const { count, raw, doubt } = countInCells(columns, cells);
  const stray = BLOW_ROLES.map((role) => cellOf(columns, cells, role)).find(
    (cell) => !isBlank(cell) && 'fault' in countFromCell(cell),
  );
  if (doubt) doubts.push(doubt);
  else if (stray)
    doubts.push(
      phrase(
        '“{0}” is not a blow count, and was not used.',
        '“{0}” não é um número de golpes, e não foi usado.',
        stray,
      ),
    );
  return { count, raw, doubts };
}

function countInCells(columns: Column[], cells: string[]): { count: Counted; raw: string; doubt?: Text } {
  const blows = (role: Role): string => cellOf(columns, cells, role);
  const increments = [blows('blows1'), blows('blows2'), blows('blows3')];
  const given = [blows('n'), blows('lastTwo')].filter((cell) => !isBlank(cell));
  const raw = [...increments, blows('firstTwo'), ...given].filter(Boolean).join(' | ');
  const counts = given.map((cell) => countFromCell(cell));
  if (!increments.every(isBlank)) counts.push(countFromIncrements(increments));
  const [count, ...others] = counts.filter((counted) => 'n' in counted);
  if (count) {
    const [first] = counts;
    if ('fault' in first) {
      const doubt = phrase(
        '{0} N = {1} comes from the other columns.',
        '{0} N = {1} vem das outras colunas.',
        first.fault,
        count.n,
      );
      return { count, raw, doubt };
    }
    // Logs round a scaled count to a whole number.
    const other = others.find(({ n }) => Math.abs(n - count.n) >= 1);
    if (!other) return { count, raw };
    const doubt = phrase(
      'N is written as {0}, but the blows of the last 30 cm give {1}. N = {0} was used.',
      'o NSPT anotado é {0}, mas os golpes dos 30 cm finais dão {1}. Foi usado N = {0}.',
      count.n,
      other.n,
    );
    return { count, raw, doubt };
  }
  // A test that stopped or sank within its first 30 cm is written under “1ª + 2ª” alone.
  const early = countFromCell(blows('firstTwo'));
  if (!counts.length && 'n' in early && (early.how !== 'given' || early.n === 0)) return { count: early, raw };
  const remark = `${cellOf(columns, cells, 'remark')} ${cellOf(columns, cells, 'soil')}`.trim();
  const remarked = given.length ? undefined : countFromRemark(remark);
  if (remarked) return { count: remarked, raw: raw || remark };
  return { count: counts[0] ?? { fault: text('there is no blow count.', 'falta o número de golpes.') }, raw };
}
