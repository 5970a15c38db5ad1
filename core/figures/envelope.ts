import { greatest, least, range } from 'd3';
import { diagramsOf, type Station } from '../analysis/results/diagrams.ts';
import { ENVELOPE_PARTS, incompleteness, type RunGroup } from '../analysis/results/envelope.ts';
import { indexById } from '../model/lookup.ts';
import { text } from '../text/language.ts';
import { AXIS_HEIGHT, bottomAxis, leftAxis, leftOf, linearAxis } from './drawing/axes.ts';
import { AROUND, createPlacer, shorten } from './drawing/labels.ts';
import { legendOf, lineSwatch } from './drawing/legend.ts';
import { probes } from './drawing/probes.ts';
import { MARGIN, paperOf } from './drawing/paper.ts';
import { polygons, segment, strokes, type Point } from './drawing/svg.ts';
import type { FigureOptions } from './options.ts';

const NO_MEMBER = text('No run with results has this member.', 'Nenhum cálculo com resultados tem essa barra.');
const ENVELOPE = text('Envelope', 'Envoltória');
const LARGEST = text('Maximum', 'Máximo');
const SMALLEST = text('Minimum', 'Mínimo');
const EACH = text('Each run', 'Cada cálculo');
const TENSION_SIDE = text('Drawn on the tension side', 'Desenhado do lado tracionado');
const DIVISIONS = 48;

/** Between stations a force is taken as straight. At a jump, `side` 0 is the value before it and 1 the one after. */
function forceAt(stations: Station[], component: number, x: number, side: number): number {
  const exact = stations.filter((station) => station.x === x).at(-side);
  if (exact) return exact.forces[component];
  const next = stations.findIndex((station) => station.x > x);
  if (next < 1) return NaN;
  const [a, b] = [stations[next - 1], stations[next]];
  return a.forces[component] + ((x - a.x) / (b.x - a.x)) * (b.forces[component] - a.forces[component]);
}

/** The largest and smallest value of one internal force along a member. `component` is a place in N Vy Vz T My Mz. */
export function memberEnvelope(group: RunGroup, id: string, component: number, options: FigureOptions): string {
  const paper = paperOf(options);
  const { format, colours, say } = paper;
  const { key, quantity } = ENVELOPE_PARTS.members.measures[component];
  const curves = group.solved.flatMap(({ name, model, result }) => {
    const place = indexById(model.members).get(id);
    return place === undefined ? [] : [{ name, stations: diagramsOf(model, result)(place, DIVISIONS) }];
  });
  if (!curves.length) return paper.empty(NO_MEMBER);
  const xs = [...new Set(curves.flatMap(({ stations }) => stations.map(({ x }) => x)))].sort((a, b) => a - b);
  const cuts = xs.flatMap((x) =>
    range(2).map((side) => {
      const values = curves.map(({ name, stations }) => ({ name, x, value: forceAt(stations, component, x, side) }));
      return [greatest, least].map((pick) => pick(values, ({ value }) => value) ?? values[0]);
    }),
  );

  const bounds = [
    { name: say(LARGEST), colour: colours.positive, pick: greatest },
    { name: say(SMALLEST), colour: colours.negative, pick: least },
  ];
  const incomplete = incompleteness(group, 0);
  const legend = legendOf(paper, [
    ...bounds.map(({ name, colour }) => ({ text: name, swatch: lineSwatch(colour, { 'stroke-width': 2 }) })),
    { text: say(EACH), swatch: lineSwatch(colours.axis) },
    ...(component > 3 ? [{ text: say(TENSION_SIDE) }] : []),
    ...(incomplete ? [{ text: say(incomplete), swatch: lineSwatch(colours.alert, { 'stroke-width': 7 }) }] : []),
  ]);
  const [top, bottom] = [MARGIN + legend.height + 4, paper.height - AXIS_HEIGHT - 2];
  const values = [0, ...cuts.flat().map(({ value }) => Number(format.convert(value, quantity).toFixed(6)))];
  const ends: Point = key === 'Mz' ? [top + 28, bottom - 28] : [bottom - 28, top + 28];
  const up = linearAxis(format, `${key} (${format.unit(quantity)})`, values, ends);
  const box = { x: leftOf(up), y: top, width: paper.width - MARGIN - leftOf(up), height: bottom - top };
  const lengths = xs.map((x) => format.convert(x, 'length'));
  const title = `${shorten(id, 160)}, x (${format.unit('length')})`;
  const along = linearAxis(format, title, lengths, [box.x, box.x + box.width], { nice: false });
  const at = ({ x, value }: { x: number; value: number }): Point => [
    along.at(format.convert(x, 'length')),
    up.at(format.convert(value, quantity)),
  ];
  const lines = range(2).map((bound) => cuts.map((cut) => at(cut[bound])));
  const placer = createPlacer(box);

  return paper.finish(
    `${say(ENVELOPE)} ${key}, ${id}`,
    legend.draw(MARGIN),
    leftAxis(paper, up, box),
    bottomAxis(paper, along, box),
    polygons([[...lines[0], ...lines[1].toReversed()]], colours.positive, { 'fill-opacity': 0.1 }),
    strokes([segment(box.x, up.at(0), box.x + box.width, up.at(0))], colours.ink),
    strokes(
      curves.map(({ stations }) => stations.map(({ x, forces }) => at({ x, value: forces[component] }))),
      colours.axis,
      { 'stroke-width': 0.6 },
    ),
    bounds.map(({ colour }, bound) => strokes([lines[bound]], colour, { 'stroke-width': 2 })),
    bounds.map(({ colour, pick }, bound) => {
      const peak = (pick(cuts, (cut) => cut[bound].value) ?? cuts[0])[bound];
      const words = [format.value(peak.value, quantity), shorten(peak.name, 160)];
      const outward = (key === 'Mz') === !bound ? 1 : -1;
      const sides = AROUND.toSorted((a, b) => outward * (b[1] - a[1]));
      return paper.label(words, placer.place(words, at(peak), sides, [2, 2]), colour);
    }),
    probes(
      paper,
      box,
      cuts.map((cut) => ({
        x: at(cut[0])[0],
        text: [
          `x = ${format.withUnit(cut[0].x, 'length')}`,
          ...cut.map(
            ({ value, name }, bound) => `${bounds[bound].name}: ${format.withUnit(value, quantity)} · ${name}`,
          ),
        ].join('\n'),
      })),
    ),
  );
}
