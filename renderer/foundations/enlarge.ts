// Enlarges the footings of a building's columns until every analysis finds them within the allowable pressure.
import { bearingOn, withSides } from '../../core/design/sizing.ts';
import type { Sides } from '../../core/analysis/results/studies.ts';
import type { Converged, FoundationResult } from '../../core/analysis/results/results.ts';
import { solve, type Memory } from '../../core/run/solve.ts';
import { originOf } from '../../core/model/origin.ts';
import { tidy } from '../../core/geometry/vectors.ts';
import { FOOTING_GAP } from '../../core/building/template.ts';
import { NO_STUDIES } from '../../core/model/study-schema.ts';
import { foundationsOf } from '../../core/foundations/site.ts';
import { byId, findById } from '../../core/model/lookup.ts';
import type { Footing, Model } from '../../core/model/schema.ts';
import { InputError } from '../../core/text/problem.ts';

/** What the shorter side grows by, and a side beyond any footing's, m. */
const [STEP, WIDEST] = [0.05, 30];
/** A footing that has room one way only grows to this many widths. */
const LONGEST = 2.5;

export interface Enlarged {
  /** Of the footings that grew, by id. */
  sides: Map<string, Sides>;
  /** The footings that still fail, for lack of room or because they do not press on the soil. */
  failing: string[];
}

/** Within the pressure, with the whole base pressing. */
function bears(sides: Sides, forces: FoundationResult[], allowable: number): boolean {
  return forces.every((one) => {
    const { pressure, kern } = bearingOn(sides, one);
    return one.load > 0 && pressure <= allowable && kern <= 1;
  });
}

function resultsOf(model: Model, memory: Memory): Converged[] {
  const analyses = model.analyses.map((analysis) => ({ ...analysis, ...NO_STUDIES, meshCheck: false, fit: [] }));
  const ids = analyses.map(({ id }) => id);
  return [...solve({ ...model, analyses }, ids, undefined, memory)].map((result) => {
    if (result.status !== 'converged') throw new InputError(result.problems[0]);
    return result;
  });
}

/** In its proportions; failing that, along X or along Y alone. */
function stepsUp(sides: Sides): Sides[] {
  const scale = 1 + STEP / Math.min(...sides);
  const [x, y] = sides.map((side) => tidy(STEP * Math.round((scale * side) / STEP)));
  const longer: Sides[] = [
    [x, sides[1]],
    [sides[0], y],
  ];
  return [[x, y], ...longer.filter((next) => Math.max(...next) <= LONGEST * Math.min(...next))];
}

/** A larger footing draws more load, so the analyses are solved again until none grows. Throws InputError if one fails. */
export function enlargeFootings(model: Model): Enlarged {
  const allowable = model.limits?.pressure ?? Infinity;
  const footings = model.footings.filter((footing) => originOf(footing)?.list === 'columns');
  const sides = new Map<string, Sides>();
  const sidesOf = ({ id, lx, ly }: Pick<Footing, 'id' | 'lx' | 'ly'>): Sides => sides.get(id) ?? [lx, ly];
  const outlines = foundationsOf(model).flatMap((outline) => {
    const node = findById(model.nodes, outline.node);
    return node ? { ...outline, centre: [node.x + outline.dx, node.y + outline.dy] } : [];
  });
  const fits = ({ id }: Footing, wanted: Sides): boolean => {
    const { centre } = byId(outlines, id);
    const clears = (other: (typeof outlines)[number], axis: number): boolean =>
      Math.abs(other.centre[axis] - centre[axis]) >= (wanted[axis] + sidesOf(other)[axis]) / 2 + FOOTING_GAP - 1e-9;
    const isClear = outlines.every((other) => other.id === id || clears(other, 0) || clears(other, 1));
    return isClear && Math.max(...wanted) <= WIDEST;
  };

  const memory: Memory = {};
  for (;;) {
    const results = resultsOf(withSides(model, sides), memory);
    const forcesOn = ({ id }: Footing): FoundationResult[] => results.map(({ foundations }) => byId(foundations, id));
    const fails = (footing: Footing): boolean => !bears(sidesOf(footing), forcesOn(footing), allowable);
    const grows = (footing: Footing): boolean => {
      const helps = fails(footing) && forcesOn(footing).every(({ load }) => load > 0);
      const next = helps && stepsUp(sidesOf(footing)).find((wanted) => fits(footing, wanted));
      if (next) sides.set(footing.id, next);
      return !!next;
    };
    // A step each in turn, so that neighbours share the room between them.
    let growing = footings.filter(grows);
    if (!growing.length) return { sides, failing: footings.filter(fails).map(({ id }) => id) };
    while (growing.length) growing = growing.filter(grows);
  }
}
