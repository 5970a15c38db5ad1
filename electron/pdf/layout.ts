// Makes a memo fit the page and the fonts. Column widths are estimated here: measuring every cell in Typst is slow.
import { Formula, type Line, type Memo, type Table } from '../../core/memo/blocks.ts';
import { forgedRun } from '../../core/memo/forged.ts';
import { printable } from './fonts.ts';

/** The width of the text, 170 mm, and the padding of a cell, in points. */
const PAGE = 482;
const PADDING = 8;
const SIZES = { usual: 8, least: 6 };
/** In ems: past these, a word may break, and a text or a list of ids may wrap. */
const WIDTHS = { word: 12, text: 18, list: 36 };
const BOLD = 1.05;
/** A run of characters longer than a hash gets places to break. */
const LONG_WORD = /\S{65,}/gu;

/** Inter's advance widths, roughly, in ems. Its tabular figures and signs are 0.65. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text)
    width += /[ .,:;/iljtfr()]/.test(character)
      ? 0.34
      : /[mwMW]/.test(character)
        ? 0.92
        : /[a-zà-ÿ]/.test(character)
          ? 0.6
          : 0.68;
  return width;
}

function plain(line: Line): string {
  if (typeof line === 'string') return line;
  if (Array.isArray(line)) return line.map(plain).join('');
  return 'strong' in line ? `${line.strong}.` : line.math.replace(/[a-z]{3,}/g, 'x').replace(/[_() ]/g, '');
}

const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
const longestWord = (texts: string[]): number =>
  Math.min(widest(texts.flatMap((text) => text.split(' '))), WIDTHS.word);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Lets a word wider than so many ems break anywhere. */
function breakable(text: string, ems: number): string {
  return text.replace(/\S+/gu, (word) => (widthOf(word) > ems ? [...word].join('\u200b') : word));
}

function fitted(table: Table): Table & { widths: number[]; indents: number[]; size: number } {
  const needs = table.columns.map(({ head, unit, align, group }, place) => {
    const alike = (at: number): boolean => (at - place) % (table.columns.length / table.folds) === 0;
    const cells = table.rows.flatMap((row) => row.filter((_, at) => alike(at)).map(plain));
    const span = table.columns.filter((other) => other.group === group).length;
    const heads = BOLD * Math.max(longestWord([plain(head), unit]), longestWord([group ?? '']) / span);
    const least = Math.max(heads, align === 'right' ? widest(cells) : longestWord(cells), 2);
    const isList = cells.some((cell) => cell.split(', ').length > 4);
    return { least, wanted: Math.max(least, Math.min(widest(cells), isList ? WIDTHS.list : WIDTHS.text)) };
  });
  const paddings = table.columns.map(({ align }, at) => {
    const followsNumbers = align === 'left' && table.columns[at - 1]?.align === 'right';
    return followsNumbers ? 2 * PADDING : PADDING;
  });
  const room = PAGE - sum(paddings);
  const [least, wanted] = [sum(needs.map((need) => need.least)), sum(needs.map((need) => need.wanted))];
  const size = Math.max(SIZES.least, Math.min(SIZES.usual, room / least));
  const spare = room / size - wanted;
  const ems = needs.map((need) => {
    if (spare >= 0) return need.wanted + spare / needs.length;
    const share = wanted > least ? Math.max(0, 1 + spare / (wanted - least)) : 0;
    return need.least + (need.wanted - need.least) * share;
  });
  const wrap = <Cell>(cell: Cell, width: number): Cell | string =>
    typeof cell === 'string' ? breakable(cell, width + 0.5) : cell;
  const groupWidth = (group?: string): number => sum(ems.filter((_, at) => table.columns[at].group === group));
  return {
    ...table,
    size,
    widths: ems.map((width, at) => width * size + paddings[at]),
    indents: paddings.map((padding) => padding - PADDING / 2),
    columns: table.columns.map((column, at) => ({
      ...column,
      head: wrap(column.head, ems[at]),
      group: wrap(column.group, groupWidth(column.group)),
    })),
    rows: table.rows.map((row) => row.map((cell, at) => wrap(cell, ems[at]))),
  };
}

/** The template evaluates whatever has a `math`, and a run's data comes from the project's file. */
function ownFormulas(_key: string, value: unknown): unknown {
  const isForged = typeof value === 'object' && value !== null && 'math' in value && !(value instanceof Formula);
  if (isForged) throw forgedRun();
  return value;
}

/** The JSON that the template reads. */
export function layOut(memo: Memo): string {
  const printed: Memo = JSON.parse(JSON.stringify(memo, ownFormulas), (_, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
  const sections = printed.sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => (block.type === 'table' ? fitted(block) : block)),
  }));
  return JSON.stringify({ ...printed, sections }, (key, value: unknown) =>
    typeof value === 'string' && key !== 'svg' && key !== 'math'
      ? value.replace(LONG_WORD, (word) => (word.includes('\u200b') ? word : breakable(word, 0)))
      : value,
  );
}
