import { range } from 'd3';
import { DIRECTIONS, USED_DIRECTIONS } from '../../model/directions.ts';
import { dot, type Vector } from '../../geometry/vectors.ts';
import { positionOf, supportAxes } from '../../model/geometry.ts';
import { findById } from '../../model/lookup.ts';
import type { Model, Support } from '../../model/schema.ts';
import { initialStiffness } from '../../model/spring-laws.ts';
import { skeletonOf } from './skeleton.ts';
import { across, ORIGIN, shift, UNIT_AXES } from './vectors.ts';

export interface SupportSymbol {
  support: Support;
  at: Vector;
  lines: Vector[][];
}

/** A symbol is drawn flat, as x, y, x, y…: x runs away from the node and y across, in symbol sizes. */
type Glyph = number[][];

const ground = (x: number): Glyph => [
  [x, -0.8, x, 0.8],
  ...range(-0.8, 0.7, 0.32).map((y) => [x + 0.32, y, x, y + 0.32]),
];
const TRIANGLE = [0, 0, 0.9, -0.55, 0.9, 0.55, 0, 0];
const PLATE = [
  [-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7, -0.7, -0.7],
  ...[-0.35, 0, 0.35].map((x) => [x, -0.7, x, 0.7]),
];

/** A body that stands on the ground at `foot`: a hatched line in a plane frame, a hatched plate in space. */
interface SolveOnGround {
  body: Glyph;
  foot: number;
}

const CLAMP: SolveOnGround = { body: [], foot: 0 };
const PIN: SolveOnGround = { body: [TRIANGLE], foot: 0.9 };
const ROLLER: SolveOnGround = { body: [TRIANGLE], foot: 1.2 };
const SPRING: SolveOnGround = {
  body: [[0, 0, 0.4, 0, ...range(6).flatMap((turn) => [0.5 + 0.2 * turn, turn % 2 ? -0.3 : 0.3]), 1.6, 0, 1.9, 0]],
  foot: 1.9,
};
const DASHPOT: SolveOnGround = {
  body: [
    [0, 0, 1, 0],
    [1, -0.22, 1, 0.22],
    [0.6, -0.35, 1.35, -0.35, 1.35, 0.35, 0.6, 0.35],
    [1.35, 0, 1.9, 0],
  ],
  foot: 1.9,
};
const LOCK = [[-0.3, -0.3, 0.3, -0.3, 0.3, 0.3, -0.3, 0.3, -0.3, -0.3]];
const COIL = [
  range(0, 11.9, 0.3).flatMap((angle) => [0.065 * angle * Math.cos(angle), 0.065 * angle * Math.sin(angle)]),
];

/** The symbols of supports and springs, as lines in space. */
export function supportSymbols(model: Model): SupportSymbol[] {
  const skeleton = skeletonOf(model);
  const size = Math.min(0.1 * skeleton.span, 0.045 * skeleton.size);
  const used = USED_DIRECTIONS[model.kind];
  const creeping = Map.groupBy(model.rheology, ({ node }) => node);
  const listed = new Set(model.supports.map(({ node }) => node));
  const supports: Support[] = [
    ...model.supports,
    ...[...creeping.keys()].flatMap((node) => (listed.has(node) ? [] : [{ node }])),
  ];
  const supported = new Set(supports.map(({ node }) => node));
  // The sum of the directions in which members leave each supported node.
  const pulls = new Map<string, Vector>();
  for (const { member, axes } of supported.size ? skeleton.bars : []) {
    if (supported.has(member.start)) pulls.set(member.start, shift(pulls.get(member.start) ?? ORIGIN, axes[0], 1));
    if (supported.has(member.end)) pulls.set(member.end, shift(pulls.get(member.end) ?? ORIGIN, axes[0], -1));
  }

  return supports.flatMap((support) => {
    const node = findById(model.nodes, support.node);
    if (!node) return [];
    const at = positionOf(node);
    const pull = pulls.get(support.node) ?? ORIGIN;
    const axes = supportAxes(support) ?? UNIT_AXES;
    const lines: Vector[][] = [];
    const draw = (glyph: Glyph, x: Vector, y: Vector, from = at): void => {
      for (const flat of glyph) {
        lines.push(range(0, flat.length, 2).map((i) => shift(shift(from, x, size * flat[i]), y, size * flat[i + 1])));
      }
    };
    const along = (glyph: SolveOnGround, axis: number): void => {
      const away = shift(ORIGIN, axes[axis], dot(pull, axes[axis]) < -0.5 && (axis < 2 || glyph === CLAMP) ? 1 : -1);
      const [first, second] = across(away);
      if (model.kind === 'plane-frame') return draw([...glyph.body, ...ground(glyph.foot)], away, first);
      for (const side of glyph === SPRING || glyph === DASHPOT ? [first] : [first, second])
        draw(glyph.body, away, side);
      draw(PLATE, first, second, shift(at, away, size * glyph.foot));
    };

    const fixed = used.filter((direction) => support.fixed?.includes(DIRECTIONS[direction]));
    const sprung = used.filter(
      (direction) => !fixed.includes(direction) && initialStiffness(support, DIRECTIONS[direction]),
    );
    if (fixed.length === used.length) {
      const level = Math.abs(pull[0]) >= Math.abs(pull[1]) ? 0 : 1;
      along(CLAMP, Math.abs(pull[level]) > 2 * Math.abs(pull[2]) ? level : 2);
      return [{ support, at, lines }];
    }
    const isPinned = used.every((direction) => direction > 2 || fixed.includes(direction));
    if (isPinned) along(PIN, 2);
    for (const direction of [...fixed, ...sprung]) {
      const isFixed = fixed.includes(direction);
      if (direction > 2) draw(isFixed ? LOCK : COIL, ...across(axes[direction - 3]));
      else if (!isPinned) along(isFixed ? ROLLER : SPRING, direction);
    }
    for (const direction of new Set(
      creeping.get(support.node)?.map((element) => DIRECTIONS.indexOf(element.direction)),
    )) {
      if (direction > 2) draw(COIL, ...across(axes[direction - 3]));
      else along(DASHPOT, direction);
    }
    return [{ support, at, lines }];
  });
}
