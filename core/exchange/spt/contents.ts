// What a table's cells say of its columns where the titles do not, and what in its titles was not understood.
import { phrase, type Text } from '../../text/language.ts';
import type { Row } from '../sheets/types.ts';
import { depthIn, fold, isBlank, LENGTH_WORDS, metresIn, numberIn } from './cells.ts';
import { wordsOf } from './heading.ts';
import { classifySoil } from './soils.ts';
import { FACTS, ROLE_NAMES, type Column, type Role } from './types.ts';

const UNIT_NOTE = new RegExp(
  `\\b(?:prof|depth|unidade|unit|medida)\\w*\\.?(?: are)?(?: em| in|:)+ (${LENGTH_WORDS})\\b`,
);

/** Whether the cells name boreholes: each name has one stretch of rows, and the depths start again only with a new one. */
function namesBoreholes(cells: string[], depths: number[]): boolean {
  const seen = new Set<string>();
  let [current, restarts] = ['', 0];
  for (const [row, cell] of cells.entries()) {
    const starts = row === 0 || depths[row] <= depths[row - 1];
    const changes = !isBlank(cell) && cell !== current;
    if (changes ? seen.has(cell) : starts) return false;
    if (changes) seen.add((current = cell));
    if (starts && row) restarts++;
  }
  return (
    restarts > 0 && seen.size <= 2 * restarts + 1 && [...seen].every((name) => name.length <= 20 && !classifySoil(name))
  );
}

/** The columns as the rows beneath them, and the notes `above`, show them to be. */
export function settleColumns(titled: Column[], body: Row[], above: Row[]): Column[] {
  const columns = titled.map((column) => ({ ...column }));
  const withRole = (wanted: Role): number[] =>
    columns.flatMap(({ role, borehole }, place) => (role === wanted && borehole === undefined ? place : []));
  /** Of columns with one role, those that fail the test give way, unless all do. */
  function prefer(role: Role, test: (place: number) => boolean): void {
    const alike = withRole(role);
    if (alike.length < 2 || !alike.some(test)) return;
    for (const place of alike) if (!test(place)) columns[place].role = 'ignored';
  }
  prefer('depth', (place) => body.some(({ cells }) => depthIn(cells[place] ?? '') !== undefined));
  prefer('depth', (place) => wordsOf(columns[place].title).length > 1);
  const [depth] = withRole('depth');
  const rows = body.filter(({ cells }) => depthIn(cells[depth] ?? '') !== undefined);
  const cellsOf = (place: number): string[] => rows.map(({ cells }) => cells[place] ?? '');
  const filled = (place: number): string[] => cellsOf(place).filter((cell) => !isBlank(cell));
  const describes = (place: number): boolean => [...new Set(filled(place))].some((cell) => classifySoil(cell));
  for (const role of new Set(columns.map((column) => column.role)))
    if (role !== 'penetration') prefer(role, (place) => filled(place).length > 0);
  prefer('soil', describes);
  prefer('soil', (place) => !isBlank(cellsOf(place)[0] ?? ''));

  function guess(role: Role, test: (place: number) => boolean): void {
    const found = withRole(role).some((place) => filled(place).length) ? undefined : withRole('ignored').find(test);
    if (found === undefined) return;
    for (const place of withRole(role)) columns[place].role = 'ignored';
    Object.assign(columns[found], { role, guessed: true });
  }
  const depths = cellsOf(depth).map((cell) => depthIn(cell) ?? 0);
  guess('soil', describes);
  // Numbers name a borehole only before its depths: after them, they are more likely a level or a water depth.
  const isName = (place: number): boolean =>
    place < depth || filled(place).every((cell) => numberIn(cell) === undefined);
  guess('borehole', (place) => isName(place) && namesBoreholes(cellsOf(place), depths));

  const noted = metresIn(UNIT_NOTE.exec(fold(above.flatMap(({ cells }) => cells).join(' ')))?.[1] ?? '');
  if (noted) columns[depth].metresPerUnit ??= noted;
  return columns;
}

const vocabulary = (words: string): RegExp =>
  new RegExp(`^(d[aeo]s?|of|the|at|a|o|e|and|em|in|por|per|para|for|ensaio|test|i?spt|${words})$`);
const BLOW_WORDS =
  'n(o|r|spt|val|30)?|numero|number|golpes?|blows?|count|val(ue|or)?|campo|field|measured|medido|raw|resistencia|indice|pen|penetra\\w+|amostrador|sampler|standard|fina(l|is)|ultimos|last|nf|30|300|12';
const INCREMENT_WORDS = vocabulary(
  `${BLOW_WORDS}|([a-z]*\\d+[a-z]{0,2}|\\+)+|inc(rement[os]*)?|trechos?|seating|drive|primeir[oa]s?|segund[oa]s?|terceir[oa]s?|first|second|third|inicia(l|is)|initial|ni`,
);
/** The words that leave the meaning of a column of numbers as it is. */
const PLAIN_WORDS: Partial<Record<Role, RegExp>> = {
  depth: vocabulary(
    'prof\\w*|depths?|[dhpz]|from|topo?|inici(o|al)|start|amostra|sample|metragem|intervalo?|trecho|bgl|bgs|below|ground|level|surface',
  ),
  n: vocabulary(BLOW_WORDS),
  blows1: INCREMENT_WORDS,
  blows2: INCREMENT_WORDS,
  blows3: INCREMENT_WORDS,
  firstTwo: INCREMENT_WORDS,
  lastTwo: INCREMENT_WORDS,
  penetration: INCREMENT_WORDS,
};

function titleDoubt({ title, role, borehole, guessed, metresPerUnit = 1 }: Column): Text | undefined {
  if (guessed && role !== 'ignored') {
    return phrase(
      'the column “{0}” was taken as “{1}”, from what it holds.',
      'a coluna “{0}” foi lida como “{1}”, pelo que contém.',
      title,
      ROLE_NAMES[role],
    );
  }
  const words = wordsOf(title.replace(borehole ?? '', '').replace(/(?<=[a-z]{3})(?=[A-Z][a-z])/g, ' '));
  const odd = words.split(' ').filter((word) => word && PLAIN_WORDS[role]?.test(word) === false);
  if (!odd.length) return undefined;
  const taken =
    role === 'depth'
      ? phrase(
          'depths below the mouth, in units of {0} m',
          'profundidades abaixo da boca, em unidades de {0} m',
          metresPerUnit,
        )
      : phrase('“{0}”', '“{0}”', ROLE_NAMES[role]);
  return phrase(
    '“{0}” in the title “{1}” was not understood. The column was read as {2}.',
    '“{0}” no título “{1}” não foi entendido. A coluna foi lida como {2}.',
    odd.join(' '),
    title,
    taken,
  );
}

/** What the engineer should check in a table's titles. */
export function titleDoubts(columns: Column[]): Text[] {
  const unit = columns.find(({ role }) => role === 'depth')?.metresPerUnit ?? 1;
  const unitless = columns.filter(
    ({ role, metresPerUnit }) => unit !== 1 && !metresPerUnit && FACTS.some((fact) => fact === role),
  );
  return [
    ...columns.flatMap((column) => titleDoubt(column) ?? []),
    ...unitless.map(({ title }) => takenAsMetres(title)),
  ];
}

export function takenAsMetres(written: string): Text {
  return phrase(
    '“{0}” names no unit and was read in metres, though the depths are in another unit.',
    '“{0}” não indica unidade e foi lido em metros, embora as profundidades estejam em outra unidade.',
    written,
  );
}
