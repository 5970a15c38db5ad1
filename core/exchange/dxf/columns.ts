import { phrase, text, type Text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { joinPieces } from './loops.ts';
import { centreOf, gapTo, shapeOf, TOLERANCE, type Shape } from './shapes.ts';
import type { Drawing, Point } from './types.ts';

export type DrawnColumn = Shape & { label?: string };

const LABEL = /^(?:P[A-Z]?|C)[ .-]?\d+[A-Z]?(?![\w.,])/i;
/** How far from a column's edge its label may stand, m. */
const LABEL_REACH = 1;
/** The thinner side of a column, m. */
const LIKELY_THICKNESS = { least: 0.08, most: 2.5 };

const DOUBTS = {
  'other-shape': text(
    'the shape is neither a rectangle nor a circle, and was left out.',
    'a forma não é retângulo nem círculo, e ficou de fora.',
  ),
  'open-shape': text(
    'the lines do not close a single shape, and were left out.',
    'as linhas não fecham uma única forma, e ficaram de fora.',
  ),
  'odd-size': text(
    'the size is unusual for a column. Check the unit.',
    'o tamanho é incomum para um pilar. Confira a unidade.',
  ),
  'overlapping-shapes': text(
    'two different shapes overlap. Keep only one.',
    'duas formas diferentes se sobrepõem. Mantenha só uma.',
  ),
  'repeated-label': text('another column has the same name.', 'outro pilar tem o mesmo nome.'),
} satisfies Record<string, Text>;

function doubt(code: keyof typeof DOUBTS, point: Point): Problem {
  const [x, y] = point.map((value) => Number(value.toFixed(2)));
  return warning(code, phrase('At x = {0} m, y = {1} m: {2}', 'Em x = {0} m, y = {1} m: {2}', x, y, DOUBTS[code]));
}

const sizesOf = (shape: Shape): number[] => (shape.shape === 'circle' ? [shape.d] : [shape.b, shape.h]);

function isSame(a: Shape, b: Shape): boolean {
  const [first, second] = [a, b].map((shape) => [
    shape.x,
    shape.y,
    ...sizesOf(shape),
    'angle' in shape ? shape.angle / 100 : 0,
  ]);
  return a.shape === b.shape && first.every((value, place) => Math.abs(value - second[place]) <= TOLERANCE);
}

/** Nearest pairs first, so that each text names one column and each column takes one text. */
function label(columns: DrawnColumn[], { texts }: Drawing, metresPerUnit: number): Problem[] {
  const pairs = texts.flatMap((written) => {
    const name = LABEL.exec(written.text)?.[0].replace(/[ .]/, '');
    if (!name) return [];
    const at: Point = [written.x * metresPerUnit, written.y * metresPerUnit];
    const all = columns.map((column) => ({ column, written, name, gap: gapTo(column, at) }));
    return all.filter(({ gap }) => gap <= LABEL_REACH);
  });
  const used = new Set<unknown>();
  const problems: Problem[] = [];
  for (const { column, written, name } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (column.label !== undefined || used.has(written)) continue;
    if (used.has(name)) problems.push(doubt('repeated-label', [column.x, column.y]));
    column.label = name;
    used.add(written).add(name);
  }
  return problems;
}

/** A layer's rectangles and circles as columns, in metres, in reading order. Labels may be on any layer. */
export function columnsFrom(
  drawing: Drawing,
  layer: string,
  metresPerUnit: number,
): { columns: DrawnColumn[]; problems: Problem[] } {
  const pieces = drawing.polylines
    .filter((polyline) => polyline.layer === layer)
    .map((polyline) => ({
      ...polyline,
      points: polyline.points.map(([x, y]): Point => [x * metresPerUnit, y * metresPerUnit]),
    }));
  const figures = [...pieces.filter(({ closed }) => closed), ...joinPieces(pieces.filter(({ closed }) => !closed))];
  const columns: DrawnColumn[] = [];
  const problems: Problem[] = [];
  for (const figure of figures) {
    const shape = figure.closed ? shapeOf(figure) : undefined;
    const centre = centreOf(figure.points);
    if (!shape) {
      // Open lines within a column are its hatching or its cross.
      const within = columns.some((column) => figure.points.every((point) => gapTo(column, point) <= TOLERANCE));
      if (figure.closed || !within) problems.push(doubt(figure.closed ? 'other-shape' : 'open-shape', centre));
    } else if (!columns.some((column) => isSame(column, shape))) {
      const thickness = Math.min(...sizesOf(shape));
      if (thickness < LIKELY_THICKNESS.least || thickness > LIKELY_THICKNESS.most)
        problems.push(doubt('odd-size', centre));
      if (columns.some((column) => gapTo(column, centre) < 0 || gapTo(shape, [column.x, column.y]) < 0))
        problems.push(doubt('overlapping-shapes', centre));
      columns.push(shape);
    }
  }
  columns.sort((a, b) => b.y - a.y || a.x - b.x);
  return { columns, problems: [...problems, ...label(columns, drawing, metresPerUnit)] };
}
