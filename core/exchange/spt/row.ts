import { phrase, text, type Text } from '../../text/language.ts';
import { countFromCell, countFromIncrements, countFromRemark, type Counted } from './blows.ts';
import { isBlank, numberIn } from './cells.ts';
import type { Column, Role } from './types.ts';

/** The cell of the first column with that role. */
export function cellOf(columns: Column[], cells: string[], role: Role): string {
  return cells[columns.findIndex((column) => column.role === role)] ?? '';
}

/** Blows with their penetration, where that has its own column. Beside N, 45 cm is the whole drive and changes nothing. */
function blowsOf(columns: Column[], cells: string[], role: Role): string {
  const place = columns.findIndex((column) => column.role === role);
  const [blows, beside] = [cells[place] ?? '', columns[place + 1]];
  const length = beside?.role === 'penetration' ? numberIn(cells[place + 1] ?? '') : undefined;
  if (length === undefined || numberIn(blows) === undefined) return blows;
  const cm = length * (beside.metresPerUnit ?? 0.01) * 100;
  return role.startsWith('blows') || cm < 30 ? `${blows}/${Number(cm.toFixed(2))} cm` : blows;
}

/** The row's N: as given, else from its increments, else from a remark. `doubt` is what the engineer should check. */
export function countInRow(columns: Column[], cells: string[]): { count: Counted; raw: string; doubt?: Text } {
  const blows = (role: Role): string => blowsOf(columns, cells, role);
  const increments = [blows('blows1'), blows('blows2'), blows('blows3')];
  const given = [blows('n'), blows('lastTwo')].filter((cell) => !isBlank(cell));
  const raw = [...increments, blows('firstTwo'), ...given].filter(Boolean).join(' | ');
  const counts = given.map(countFromCell);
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
