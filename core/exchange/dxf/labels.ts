// Which of a plan's texts name its columns. A text that looks like a name and is not taken is reported.
import { phrase, type Text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { shortened } from '../sheets/account.ts';
import { doubtAt, gapTo, sizesOf, type Shape } from './shapes.ts';
import type { DrawingText, Point } from './types.ts';

const NUMBER = '\\d+(?:[.,]\\d+)?';
const SIZE = new RegExp(
  `(${NUMBER}) ?[x×/] ?(${NUMBER})(?: ?[cm]?m\\b)?|(?:[Ø⌀∅φ]|\\bd ?=) ?(${NUMBER})(?: ?[cm]?m\\b)?`,
  'i',
);
/** PD2.80 is a storey's height, the pé-direito. */
const NAME = new RegExp(
  `^(?:\\(?${NUMBER} ?[x×/] ?${NUMBER}\\)? )?(pilar|pil|column|coluna|col|(?!PD ?\\d[.,]\\d)P[A-Z]?|C)[ ._]*(-?) ?(\\d+(?:\\.\\d+)?(?:[A-Z](?![A-Z\\d]))?)(?![A-Z\\d])`,
  'i',
);
/** C30 is a class of concrete, unless the plan numbers its columns with a C. */
const CONCRETE_CLASS = /^C-?(1[05]|[2-9][05]|100)$/i;
/** Doors are numbered P1, P2… too. */
const DOORS = /porta|door|esquadr|janela|window/i;
/** How far from a column's edge its label may stand, m. */
const REACH = 1;
/** The width of a letter over its height, in the usual CAD fonts. */
const LETTER = 0.8;

interface Label {
  written: DrawingText;
  name: string;
  at: Point;
  /** The text without the name. */
  rest: string;
}

interface Pair {
  label: Label;
  column: Shape;
  gap: number;
}

function labelOf(written: DrawingText, metresPerUnit: number): Label[] {
  const match = NAME.exec(written.text);
  if (!match) return [];
  const [whole, prefix, dash, number] = match;
  const name = (prefix.length > 2 ? prefix[0].toUpperCase() : prefix) + dash + number;
  const rest = `${whole.slice(0, whole.indexOf(prefix))} ${written.text.slice(whole.length)}`;
  return [{ written, name, rest, at: [written.x * metresPerUnit, written.y * metresPerUnit] }];
}

/** From the column's edge to the nearest of the text's first `letters`, along its line. */
function gapFrom(column: Shape, { written, at }: Label, metresPerUnit: number, letters: number): number {
  const { text, height, angle, align } = written;
  const width = LETTER * height * metresPerUnit;
  const start = -width * text.length * (align === 'right' ? 1 : align === 'centre' ? 0.5 : 0);
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const nearest = (column.x - at[0]) * cos + (column.y - at[1]) * sin;
  const along = Math.min(Math.max(nearest, start), start + width * letters);
  return gapTo(column, [at[0] + along * cos, at[1] + along * sin]);
}

function pairsOf(label: Label, columns: Shape[], metresPerUnit: number): Pair[] {
  const letters = Math.min(label.written.text.length, 16);
  return columns.flatMap((column) => {
    const gaps = [gapTo(column, label.at), gapFrom(column, label, metresPerUnit, letters)];
    return Math.min(...gaps) <= REACH ? { label, column, gap: gaps[0] + gaps[1] } : [];
  });
}

const isConcrete = ({ label }: Pair): boolean => CONCRETE_CLASS.test(label.name);

/** Labels of one layer and one first letter are a family. The family that reaches most columns names them first. */
function familiesOf(pairs: Pair[]): Pair[][] {
  const families = Map.groupBy(pairs, ({ label }) => `${label.name[0].toUpperCase()} ${label.written.layer}`);
  const weight = ([{ label }, ...others]: Pair[]): number =>
    DOORS.test(label.written.layer)
      ? 0
      : new Set(others.map(({ column }) => column)).size + (/^p/i.test(label.name) ? 1.5 : 1);
  return [...families.values()].filter((family) => !family.every(isConcrete)).sort((a, b) => weight(b) - weight(a));
}

/** What a label says besides its name: a size that is not the one drawn, or words such as “nasce”. */
function restDoubt({ written, rest, name }: Label, column: Shape): Text | undefined {
  const size = SIZE.exec(rest);
  const stated = (size?.slice(1) ?? []).filter(Boolean).map((side) => Number(side.replace(',', '.')));
  const drawn = sizesOf(column).sort((a, b) => a - b);
  const agrees = (metres: number): boolean =>
    stated.length === drawn.length &&
    stated.toSorted((a, b) => a - b).every((side, place) => Math.abs(side * metres - drawn[place]) < 0.006);
  if (size && ![0.01, 1, 0.001, 0.0254].some(agrees)) {
    return phrase(
      'the label “{0}” gives another size than the one drawn, {1} cm, which was used.',
      'o rótulo “{0}” dá um tamanho diferente do desenhado, {1} cm, que foi usado.',
      shortened(written.text),
      sizesOf(column)
        .map((side) => Math.round(100 * side))
        .join(' × '),
    );
  }
  if (!/[\p{L}\d]/u.test(rest.replace(SIZE, ''))) return undefined;
  return phrase(
    'of the label “{0}”, only the name {1} was used.',
    'do rótulo “{0}”, só o nome {1} foi usado.',
    shortened(written.text),
    name,
  );
}

function leftOver({ written, at, name }: Label, near: Shape | undefined, taken: Map<Shape, Label>): Problem {
  const other = near && taken.get(near);
  const cause = !near
    ? phrase('no column was found beside it', 'nenhum pilar foi achado junto dele')
    : other
      ? phrase('the column beside it is {0}', 'o pilar junto dele é {0}', other.name)
      : phrase('{0} is taken as a class of concrete', '{0} é tomado como classe de concreto', name);
  const message = phrase(
    'the text “{0}”, on the layer {1}, names no column: {2}.',
    'o texto “{0}”, na camada {1}, não dá nome a nenhum pilar: {2}.',
    shortened(written.text),
    written.layer,
    cause,
  );
  return doubtAt('unused-label', at, message);
}

/** Each column's name, where it has one. `seen` holds every name in the texts, taken or not. */
export function nameColumns(
  columns: Shape[],
  texts: DrawingText[],
  metresPerUnit: number,
  columnLayer: string,
): { names: Map<Shape, string>; seen: string[]; problems: Problem[] } {
  const labels = texts.flatMap((written) => labelOf(written, metresPerUnit));
  const pairs = labels.flatMap((label) => pairsOf(label, columns, metresPerUnit)).sort((a, b) => a.gap - b.gap);
  const families = familiesOf(pairs);
  const [taken, used, names] = [new Map<Shape, Label>(), new Set<Label>(), new Set<string>()];
  const problems: Problem[] = [];
  for (const family of families) {
    // Nearest pairs first, so that each text names one column and each column takes one text.
    for (const { label, column } of family.toSorted((a, b) => Number(isConcrete(a)) - Number(isConcrete(b)))) {
      if (taken.has(column) || used.has(label)) continue;
      const { name, written } = label;
      const doubt = (code: string, message: Text | undefined | false): unknown =>
        message && problems.push(doubtAt(code, [column.x, column.y], message));
      doubt(
        'repeated-label',
        names.has(name) && phrase('another column is named {0} too.', 'outro pilar também se chama {0}.', name),
      );
      doubt('doubtful-label', restDoubt(label, column));
      doubt(
        'doubtful-label',
        ((family !== families[0] && written.layer !== columnLayer) || DOORS.test(written.layer)) &&
          phrase(
            'the name {0} comes from the layer {1}, and may belong to something else.',
            'o nome {0} vem da camada {1}, e pode ser de outra coisa.',
            name,
            written.layer,
          ),
      );
      taken.set(column, label);
      used.add(label);
      names.add(name);
    }
  }
  const nearest = new Map(pairs.toReversed().map(({ label, column }) => [label, column]));
  const labelling = new Set([...used].map(({ written }) => written.layer));
  const spare = labels.filter((label) => !used.has(label));
  const isTold = (label: Label): boolean => nearest.has(label) || labelling.has(label.written.layer);
  problems.push(...spare.filter(isTold).map((label) => leftOver(label, nearest.get(label), taken)));
  for (const [layer, alike] of Map.groupBy(
    spare.filter((label) => !isTold(label)),
    ({ written }) => written.layer,
  )) {
    const message = phrase(
      'These texts on the layer {0} stand beside no column: {1}.',
      'Estes textos da camada {0} não estão junto de nenhum pilar: {1}.',
      layer,
      [...new Set(alike.map(({ name }) => name))].join(', '),
    );
    problems.push(warning('unused-label', message));
  }
  return {
    names: new Map([...taken].map(([column, { name }]) => [column, name])),
    seen: labels.map(({ name }) => name),
    problems,
  };
}
