// Labels and the axis triad, on a flat canvas over the scene.
import { AROUND, createPlacer, FONT_SIZE, shorten, sidesTowards } from '../../core/figures/drawing/labels.ts';
import type { Palette } from '../../core/figures/drawing/palette.ts';
import type { Point } from '../../core/figures/drawing/svg.ts';
import { ORIGIN, UNIT_AXES } from '../../core/figures/scene/vectors.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import { axisColours } from './structure-layers.ts';
import type { Label, Projector } from './types.ts';

/** Labels tried in one frame. The rest wait for a closer look. */
const MOST_TRIED = 600;
const ARM = 26;

export interface Page {
  width: number;
  height: number;
  project: Projector;
  /** Pixels to the metre. */
  scale: number;
  colours: Palette;
}

function drawTriad(context: CanvasRenderingContext2D, { height, project, scale, colours }: Page): void {
  const [x, y] = [ARM + 18, height - ARM - 18];
  const origin = project(ORIGIN);
  context.lineWidth = 1.6;
  UNIT_AXES.map(project).forEach((end, axis) => {
    const [dx, dy] = [(end[0] - origin[0]) / scale, (end[1] - origin[1]) / scale];
    const size = Math.hypot(dx, dy);
    if (size < 0.1) return;
    context.strokeStyle = context.fillStyle = axisColours(colours)[axis];
    context.beginPath();
    context.moveTo(x, y);
    context.lineTo(x + ARM * dx, y + ARM * dy);
    context.stroke();
    context.fillText('XYZ'[axis], x + (ARM + 8 / size) * dx, y + (ARM + 8 / size) * dy);
  });
}

export function drawLettering(context: CanvasRenderingContext2D, labels: Label[], page: Page): void {
  const { width, height, project, colours } = page;
  context.clearRect(0, 0, width, height);
  context.font = `500 ${FONT_SIZE}px 'Inter Variable', Inter, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  drawTriad(context, page);

  const flat = (point: Vector): Point => project(point).slice(0, 2) as Point;
  const inView = labels.filter(({ at }) => {
    const [x, y] = project(at);
    return x >= 0 && y >= 0 && x <= width && y <= height;
  });
  // In a crowd, a value moved aside to fit would seem to belong to its neighbour.
  const isCrowded = inView.length > 60;
  const placer = createPlacer({ x: 0, y: 0, width, height }, isCrowded ? 12 : 3);
  const every = Math.ceil(inView.length / MOST_TRIED);
  inView.forEach(({ at, from, text, colour }, order) => {
    if (order > 20 && order % every) return;
    const short = shorten(text, 140);
    const sides = from ? [...sidesTowards(flat(from), flat(at)), ...AROUND.slice(0, 2)] : AROUND.slice(4, 6);
    const box = placer.place([short], flat(at), isCrowded && order > 2 ? sides.slice(0, 1) : sides, [4, 4]);
    if (!box) return;
    context.fillStyle = `${colours.paper}d8`;
    context.fillRect(box.x, box.y - 1, box.width, box.height + 1);
    context.fillStyle = colour;
    context.fillText(short, box.x + box.width / 2, box.y + box.height / 2);
  });
}
