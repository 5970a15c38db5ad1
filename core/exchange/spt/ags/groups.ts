// The groups of an AGS 3 or AGS4 file as records under AGS4's headings, which know what was read from them.
import { phrase, text } from '../../../text/language.ts';
import { warning } from '../../../text/problem.ts';
import { located, unusedCells } from '../../sheets/account.ts';
import { splitLine } from '../../sheets/delimited.ts';
import { cleanCell, type Row, type Sheet } from '../../sheets/types.ts';
import { lengthIn, metresIn } from '../cells.ts';
import type { Collector } from '../collector.ts';
import type { Place } from '../types.ts';

export interface AgsRecord {
  place: Place;
  id: string;
  field(heading: string): string;
  /** Metres in one unit of the field. `usual` is that of the AGS dictionary, for a file that states none. */
  unit(heading: string, usual?: number): number;
  metres(heading: string, usual?: number): number | undefined;
}

interface Group {
  name: string;
  place: Place;
  headings: string[];
  units: string[];
  rows: { place: Place; cells: string[] }[];
  /** The headings that were asked for. */
  asked: Set<string>;
}

const USED = ['ISPT', 'LOCA', 'GEOL', 'WSTG'];
/** These describe the file, and not the ground. */
const ABOUT_THE_FILE = ['PROJ', 'TRAN', 'ABBR', 'DICT', 'TYPE', 'UNIT', 'CODE', 'FILE'];
const HEADING = /^([A-Z\d]{3,4}_[A-Z\d_]{1,5})?$/;
const AGS3_GROUP = /^\*\*\??[A-Z\d]{3,4}$/;

const inAgs4 = (name: string): string =>
  name.replace(/^HOLE/, 'LOCA').replace('WSTK_DEP', 'WSTG_DPTH').replace(/^WSTK/, 'WSTG');
const kindOf = ({ cells }: Row): string => cells[0].toUpperCase();
const trimmed = (cells: string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);

export function isAgs(sheets: Sheet[]): boolean {
  const kinds = sheets[0]?.rows.map(kindOf) ?? [];
  return kinds.some((kind) => AGS3_GROUP.test(kind)) || ['GROUP', 'HEADING'].every((kind) => kinds.includes(kind));
}

function newGroup(name: string, place: Place): Group {
  return { name, place, headings: [], units: [], rows: [], asked: new Set() };
}

function takeAgs4(group: Group, { cells: [kind, ...cells] }: Row, place: Place): void {
  const is = (wanted: string): boolean => kind.toUpperCase() === wanted;
  if (is('HEADING')) group.headings = trimmed(cells).map((heading) => heading.toUpperCase());
  else if (is('UNIT')) group.units = cells;
  else if (!is('TYPE')) group.rows.push({ place, cells: is('DATA') ? cells : [] });
}

/** In AGS 3 a line that ends in a comma goes on in the next, and a `<CONT>` line adds to each field of the one above. */
function takeAgs3(group: Group, row: Row, place: Place, before: Row | undefined, delimiter = ','): void {
  const isOpen = (one: Row | undefined): boolean => /"\s*,\s*$/.test(one?.written ?? '');
  const whole = row.written?.trimEnd().endsWith('"') || isOpen(row);
  const cells = whole ? splitLine(row.written?.replace(/,\s*$/, '') ?? '', delimiter) : row.cells;
  const [kind, above] = [kindOf(row), group.rows.at(-1)?.cells];
  const unfinished = above ?? group.units;
  if (kind.startsWith('*') && !above && !group.units.length)
    group.headings.push(...trimmed(row.cells).map((cell) => cell.toUpperCase().replace(/^\*\??/, '')));
  else if (
    isOpen(before) &&
    before?.line === row.line - 1 &&
    unfinished.length &&
    unfinished.length < group.headings.length
  )
    unfinished.push(...cells);
  else if (kind === '<UNITS>') group.units = ['', ...cells.slice(1)];
  else if (kind !== '<CONT>') group.rows.push({ place, cells: [...cells] });
  else if (!above) group.rows.push({ place, cells: [] });
  else {
    cells.forEach((cell, at) => {
      // Some programs break a text at a space, and drop it.
      const gap = /[a-z,]$/.test(above[at] ?? '') && /^[A-Z]/.test(cell) ? ' ' : '';
      if (at && cell) above[at] = (above[at] ?? '') + gap + cell;
    });
  }
}

function groupsIn(sheets: Sheet[], log: Collector): Group[] {
  const groups: Group[] = [];
  for (const { name, rows, delimiter } of sheets) {
    let older = false;
    rows.forEach((row, at) => {
      const [place, kind, group] = [{ sheet: name, line: row.line }, kindOf(row), groups.at(-1)];
      if (kind === 'GROUP' || AGS3_GROUP.test(kind)) {
        older = kind !== 'GROUP';
        groups.push(newGroup(older ? kind.replace(/^\W+/, '') : (row.cells[1] ?? '').toUpperCase(), place));
      } else if (!group) log.unused.push(unusedCells(place, row.cells));
      else if (older) takeAgs3(group, row, place, rows[at - 1], delimiter);
      // A second HEADING row must not rename the fields of the rows above it.
      else if (kind === 'HEADING' && group.headings.length) {
        groups.push(newGroup(group.name, place));
        takeAgs4(groups[groups.length - 1], row, place);
      } else takeAgs4(group, row, place);
    });
  }
  return groups;
}

function recordsOf(group: Group, log: Collector): AgsRecord[] {
  const { headings, units, asked } = group;
  const places = Map.groupBy(headings.keys(), (at) => inAgs4(headings[at]));
  for (const [heading, { length }] of places) {
    const cause = phrase(
      'the group {0} has the heading {1} more than once. The first field that is filled was used.',
      'o grupo {0} tem o cabeçalho {1} mais de uma vez. Foi usado o primeiro campo preenchido.',
      group.name,
      heading,
    );
    if (heading && length > 1) log.note('repeated-heading', group.place, cause);
  }
  const doubted = new Set<number>();
  return group.rows.flatMap(({ place, cells: written }) => {
    const cells = written.map(cleanCell);
    const placeOf = (heading: string): number => {
      asked.add(heading);
      return places.get(heading)?.find((at) => cells[at]) ?? -1;
    };
    const field = (heading: string): string => cells[placeOf(heading)] ?? '';
    function unit(heading: string, usual = 1): number {
      const at = placeOf(heading);
      const stated = cleanCell(units[at] ?? '');
      const size = metresIn(stated.replace(heading.endsWith('_GL') ? / ?a?od$|\.$/i : / bgl$|\.$/i, ''));
      if (stated && !size && !doubted.has(at)) {
        const cause = phrase(
          'the unit “{0}” of {1} was not understood. It was read as {2}.',
          'a unidade “{0}” de {1} não foi entendida. Foi lida como {2}.',
          stated,
          headings[at],
          usual === 1 ? 'm' : 'mm',
        );
        doubted.add(at);
        log.note('doubtful-unit', group.place, cause);
      }
      return size ?? usual;
    }
    if (cells.length < headings.length || trimmed(cells).length > headings.length || !cells.length) {
      log.leaveOut(
        place,
        text('the fields do not match the group’s headings.', 'os campos não correspondem aos cabeçalhos do grupo.'),
      );
      return [];
    }
    if (!field('LOCA_ID')) {
      log.leaveOut(place, text('the borehole has no name.', 'o furo não tem nome.'));
      return [];
    }
    const metres = (heading: string, usual?: number): number | undefined =>
      lengthIn(field(heading), unit(heading, usual));
    return { place, id: field('LOCA_ID'), field, unit, metres };
  });
}

/** Most headings of a real file have no values, and only those that are no AGS heading are then listed. */
function reportUnused(groups: Group[], log: Collector): void {
  const filled = groups.filter(({ rows }) => rows.length);
  for (const { name, place, headings, rows, asked } of filled.filter((group) => USED.includes(inAgs4(group.name)))) {
    const idle = headings.filter(
      (heading, at) => !asked.has(inAgs4(heading)) && (rows.some(({ cells }) => cells[at]) || !HEADING.test(heading)),
    );
    const words = phrase('in the group {0}, {1}', 'no grupo {0}, {1}', name, idle.join(', '));
    if (idle.length) log.unused.push({ ...warning('unused-column', located(place, words)), ...place });
  }
  const others = [...new Set(filled.map(({ name }) => name))].filter((name) => !USED.includes(inAgs4(name)));
  const names = others.toSorted((a, b) => Number(ABOUT_THE_FILE.includes(a)) - Number(ABOUT_THE_FILE.includes(b)));
  if (names.length)
    log.unused.push(warning('unused-group', phrase('The groups {0}', 'Os grupos {0}', names.join(', '))));
}

/** Gives `read` the records of each group that a log needs, and then reports all that it did not ask for. */
export function withGroups(
  sheets: Sheet[],
  log: Collector,
  read: (recordsIn: (group: string) => AgsRecord[]) => void,
): void {
  const groups = groupsIn(sheets, log);
  const records = new Map(
    USED.map((name) => [
      name,
      groups.filter((group) => inAgs4(group.name) === name).flatMap((group) => recordsOf(group, log)),
    ]),
  );
  read((name) => records.get(name) ?? []);
  reportUnused(groups, log);
}
