import { text, type Text } from '../../text/language.ts';
import type { Outline } from './curves.ts';
import { isInWorld, outlinesOf } from './outlines.ts';
import { numberAt, pointAt, stringAt, type DxfFile, type Entity } from './parse.ts';
import { distance } from './shapes.ts';
import { textOf, unescaped } from './texts.ts';
import type { DrawingText, Point, Polyline } from './types.ts';

export const SKIP_REASONS = {
  unsupported: text('this type is not drawn', 'este tipo não é desenhado'),
  paper: text('in paper space', 'no espaço do papel (layout)'),
  hidden: text('invisible', 'invisível'),
  tilted: text('not in the plane of the plan', 'fora do plano da planta'),
  damaged: text('damaged coordinates', 'coordenadas danificadas'),
  missing: text('the block is empty or an external reference', 'o bloco está vazio ou é uma referência externa'),
  circular: text(
    'the block contains itself, or is nested too deeply',
    'o bloco contém a si mesmo, ou tem níveis demais',
  ),
} satisfies Record<string, Text>;

export interface Flattened {
  polylines: Polyline[];
  texts: DrawingText[];
  skipped: { type: string; layer: string; reason: keyof typeof SKIP_REASONS }[];
  /** The limit on size was reached, and the rest left out. */
  cut: boolean;
}

interface Context {
  toWorld(point: Point): Point;
  /** What layer 0 means inside a block. */
  layer: string;
  blocks: string[];
}

const MAX_NESTING = 32;
/** Entities visited plus points made. Nested blocks can multiply a small file without end. */
const MAX_WORK = 3e6;
const isSane = (point: Point): boolean => point.every((value) => Math.abs(value) < 1e15);

/** A block scales a line's width as it scales the direction across the line's first segment. */
function widthOf({ width, points: [[x, y], next] }: Outline, toWorld: Context['toWorld']): Pick<Polyline, 'width'> {
  if (!width) return {};
  const direction = Math.atan2(next[1] - y, next[0] - x);
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const [from, along, across] = [toWorld([x, y]), toWorld([x + cos, y + sin]), toWorld([x - sin, y + cos])];
  const area = (along[0] - from[0]) * (across[1] - from[1]) - (along[1] - from[1]) * (across[0] - from[0]);
  return { width: (width * Math.abs(area)) / distance(from, along) };
}

/** Every entity of model space in world coordinates, with blocks expanded. */
export function flatten(file: DxfFile): Flattened {
  const result: Flattened = { polylines: [], texts: [], skipped: [], cut: false };
  let work = 0;
  const spend = (amount: number): boolean => !(result.cut ||= (work += amount) > MAX_WORK);
  const skipper =
    ({ type }: Entity, layer: string) =>
    (reason: keyof typeof SKIP_REASONS): void =>
      void result.skipped.push({ type, layer, reason });

  /** A layer's name is the same in any case. */
  const spellings = new Map<string, string>();
  function layerNamed(name: string): string {
    const first = spellings.get(name.toUpperCase()) ?? name;
    spellings.set(name.toUpperCase(), first);
    return first;
  }

  function insert(entity: Entity, { toWorld, layer, blocks }: Context): void {
    const skip = skipper(entity, layer);
    const name = stringAt(entity, 2).toUpperCase();
    const block = file.blocks.get(name);
    if (!block?.entities.length) return skip('missing');
    if (blocks.includes(name) || blocks.length >= MAX_NESTING) return skip('circular');
    const [x0, y0] = pointAt(entity, 10);
    const [scaleX, scaleY, columns, rows] = [41, 42, 70, 71].map((code) => numberAt(entity, code, 1) || 1);
    if (entity.groups.some(({ value }) => Number.isNaN(value))) return skip('damaged');
    const [stepX, stepY] = [numberAt(entity, 44), numberAt(entity, 45)];
    const angle = (numberAt(entity, 50) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let copy = 0; copy < columns * rows && spend(1); copy++) {
      const placed = (point: Point): Point => {
        const x = (point[0] - block.base[0]) * scaleX + (copy % columns) * stepX;
        const y = (point[1] - block.base[1]) * scaleY + Math.floor(copy / columns) * stepY;
        return toWorld([x0 + x * cos - y * sin, y0 + x * sin + y * cos]);
      };
      visitAll(block.entities, { toWorld: placed, layer, blocks: [...blocks, name] });
    }
  }

  function visit(entity: Entity, outer: Context): void {
    // In a block, an attribute's definition is replaced by the ATTRIB of each insertion, unless it is constant.
    if (entity.type === 'ATTDEF' && outer.blocks.length && !(numberAt(entity, 70) & 2)) return;
    const own = layerNamed(unescaped(stringAt(entity, 8)));
    const layer = own === '' || own === '0' ? outer.layer : own;
    const skip = skipper(entity, layer);
    if (numberAt(entity, 67) === 1) return skip('paper');
    if (numberAt(entity, 60) === 1 || (entity.type.startsWith('ATT') && numberAt(entity, 70) & 1))
      return skip('hidden');
    if (entity.type !== 'LINE' && Math.hypot(...pointAt(entity, 210)) > 1e-6) return skip('tilted');
    // An extrusion along −Z reverses the x axis of the entity's plane.
    const mirrored = numberAt(entity, 230, 1) < 0 && !isInWorld(entity);
    const toWorld = mirrored ? ([x, y]: Point): Point => outer.toWorld([-x, y]) : outer.toWorld;
    if (entity.type === 'INSERT') return insert(entity, { toWorld, layer, blocks: outer.blocks });

    const words = textOf(entity);
    if (words) {
      const [x, y] = toWorld(words.at);
      const along = (angle: number): Point => {
        const end = toWorld([words.at[0] + Math.cos(angle), words.at[1] + Math.sin(angle)]);
        return [end[0] - x, end[1] - y];
      };
      const [dx, dy] = along(words.angle);
      const height = numberAt(entity, 40) * Math.hypot(...along(words.angle + Math.PI / 2));
      if (!isSane([x, y]) || !isSane([height, dx])) return skip('damaged');
      const { text: written, align } = words;
      const angle = (Math.atan2(dy, dx) * 180) / Math.PI;
      if (written) result.texts.push({ layer, text: written, x, y, height, angle, ...(align && { align }) });
      return;
    }
    const outlines = outlinesOf(entity);
    if (!outlines) return skip('unsupported');
    for (const outline of outlines) {
      if (!spend(outline.points.length)) return;
      const points = outline.points.map(toWorld);
      if (points.length < 2 || !points.every(isSane)) skip('damaged');
      else result.polylines.push({ ...outline, points, layer, ...widthOf(outline, toWorld) });
    }
  }

  function visitAll(entities: Entity[], context: Context): void {
    for (const entity of entities) {
      if (!spend(4)) return;
      visit(entity, context);
    }
  }

  visitAll(file.entities, { toWorld: (point) => point, layer: '0', blocks: [] });
  return result;
}
