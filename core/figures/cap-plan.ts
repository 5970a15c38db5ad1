import type { Converged } from '../analysis/results/results.ts';
import { findById } from '../model/lookup.ts';
import { pileAxis } from '../model/piles.ts';
import type { Model } from '../model/schema.ts';
import { phrase } from '../text/language.ts';
import { legendOf } from './drawing/legend.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { rectangle, segment, strokes, tag, titled, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';
import { cornersOf, placedFootings, planView } from './plan-view.ts';
import { NO_FOOTINGS } from './words.ts';

/** One cap about its node, with the piles' numbers, and their loads where there is a result. A tail shows the way a pile leans. */
export function capPlan(model: Model, result: Converged | undefined, capId: string, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const placed = placedFootings(model).find(({ id, list }) => list === 'pileCaps' && id === capId);
  if (!placed) return paper.empty(NO_FOOTINGS);
  const cap = { ...placed, x: 0, y: 0 };
  const loads = result && findById(result.foundations, capId)?.piles;
  const title = say(
    loads
      ? phrase(
          'Cap {0}: pile numbers and loads ({1})',
          'Bloco {0}: número e carga das estacas ({1})',
          capId,
          format.unit('force'),
        )
      : phrase('Cap {0}: pile numbers', 'Bloco {0}: número das estacas', capId),
  );
  const legend = legendOf(paper, [{ text: title }]);
  const view = planView(paper, cornersOf(cap), 0, legend.height, 8);
  const [x0, y0] = view.at(0, 0);
  return paper.finish(
    title,
    view.axes,
    rectangle(view.outline(cap), { fill: colours.concrete, stroke: colours.muted }),
    strokes([segment(x0 - 6, y0, x0 + 6, y0), segment(x0, y0 - 6, x0, y0 + 6)], colours.ink),
    cap.heads.map((pile, place) => {
      const [[cx, cy], found, r] = [
        view.at(pile.x, pile.y),
        loads?.[place],
        Math.max(2, (view.scale * pile.diameter) / 2),
      ];
      const [dx, dy] = pileAxis(pile);
      const tail: Point = [cx + (1.6 * r * dx) / Math.hypot(dx, dy), cy - (1.6 * r * dy) / Math.hypot(dx, dy)];
      const isOver = (found?.use ?? 0) > 1;
      const lines = [String(place + 1), ...(found ? [format.value(found.load, 'force')] : [])];
      return titled(
        [...lines, ...(found?.use ? [format.withUnit(found.use, 'percent')] : [])].join(' · '),
        !!pile.rake && strokes([[[cx, cy], tail]], colours.ink, { 'stroke-width': 2.5 }),
        tag('circle', {
          cx,
          cy,
          r,
          fill: colours.paper,
          stroke: isOver ? colours.alert : colours.ink,
          'stroke-width': isOver ? 2.4 : 1,
        }),
        paper.label(lines, view.placer.place(lines, [cx, cy], [[0, 0]], [0, 0]), isOver ? colours.alert : undefined),
      );
    }),
    legend.draw(paper.height - MARGIN - legend.height),
  );
}
