// Sides for the footings. New sides move the loads, so the interaction is repeated until the sides hold.
import { verticalPlaces } from '../foundations/contacts.ts';
import { originOf } from '../model/origin.ts';
import { withBuilding } from '../building/generate.ts';
import { tidy, COINCIDENT } from '../geometry/vectors.ts';
import { foundationsOf } from '../foundations/site.ts';
import type { Footing, Model } from '../model/schema.ts';
import type { Settings } from '../model/settings.ts';
import { phrase, text, type Text } from '../text/language.ts';
import type { FoundationResult } from '../analysis/results/results.ts';
import { variantOf, type SolveOnGround, type OnOtherGround } from '../analysis/coupling/other-ground.ts';
import type { Bound, Sides, Sizing } from '../analysis/results/studies.ts';

const MOST_ROUNDS = 40;
/** Metres. Far beyond any footing. */
const WIDEST = 30;
/** The most that one round of even settlement changes a side by. */
const STRIDE = 1.3;

/** A wall's footings follow the wall. */
const isSizable = (footing: Footing): boolean => footing.generated === undefined || !!originOf(footing);

/** Gives footings other sides, by id. A building's footing changes in its column. */
export function withSides(model: Model, sides: Map<string, Sides>): Model {
  const resized = <Item extends object>(item: Item, id?: string): Item => {
    const [lx, ly] = (id !== undefined && sides.get(id)) || [];
    return lx === undefined ? item : { ...item, lx, ly };
  };
  const footings = model.footings.map((footing) => resized(footing, footing.id));
  if (!model.building) return { ...model, footings };
  const under = new Map(model.footings.map((footing) => [originOf(footing)?.id, footing.id]));
  const columns = model.building.columns.map((column) => ({
    ...column,
    footing: resized(column.footing, under.get(column.id)),
  }));
  return withBuilding({ ...model, footings }, { ...model.building, columns });
}

/** The proposed sides that differ from those of the run's model. */
export function proposedSides(model: Model, { rounds, held }: Sizing): Map<string, Sides> {
  const { sides } = rounds[rounds.length - 1];
  return new Map(
    (held ? model.footings : []).flatMap(({ id, lx, ly }, place) =>
      sides[place][0] === lx && sides[place][1] === ly ? [] : [[id, sides[place]]],
    ),
  );
}

/** The sides that a footing may have, by the shorter one's number of steps. They keep its proportions. */
function ladderOf({ lx, ly }: Footing, step: number): (rung: number) => Sides {
  const side = (rung: number, length: number): number => tidy(step * Math.round((rung * length) / Math.min(lx, ly)));
  return (rung) => [side(rung, lx), side(rung, ly)];
}

type Forces = Pick<FoundationResult, 'load' | 'mx' | 'my'>;

/** P/A + |Mx|/Wx + |My|/Wy, and the share of the kern that the resultant uses. */
export function bearingOn([lx, ly]: Sides, { load, mx, my }: Forces): { pressure: number; kern: number } {
  const bending = 6 * (Math.abs(mx) / ly + Math.abs(my) / lx);
  return { pressure: (load + bending) / (lx * ly), kern: bending / load };
}

export function sizingOf(
  model: Model,
  { sizing, soil, sizeStep, leastSide, targetSettlement }: Settings,
  stand: SolveOnGround,
  warn: (code: string, cause: Text) => void,
): Sizing | undefined {
  const allowable = model.limits?.pressure ?? Infinity;
  const outlines = foundationsOf(model);
  const ladders = model.footings.map((footing) => ladderOf(footing, sizeStep));
  const [lowest, highest] = [Math.ceil(leastSide / sizeStep - 1e-9), Math.ceil(WIDEST / sizeStep)];
  const sized = { rounds: [], bounds: [], held: false, target: null } as Sizing;
  const rungOf = (sides: Sides): number => Math.min(...sides) / sizeStep;

  /** Once all settle alike, each carries its load on fixed supports; what its neighbours cause is taken to stay. */
  function evenRung({ foundations, ground }: OnOtherGround, place: number, sides: Sides, target: number): number {
    const { load, fixedLoad, settlement } = foundations[place];
    const spring = ground.isolated[verticalPlaces(ground.contacts)[place][0]];
    const ratio = fixedLoad / spring / Math.max(target - settlement + load / spring, 1e-9);
    const change = Math.max(ratio, 0) ** (soil === 'winkler' ? 1 / 2 : 2 / 3);
    return Math.round(rungOf(sides) * Math.min(STRIDE, Math.max(1 / STRIDE, change)));
  }

  function wanted(stood: OnOtherGround, place: number, sides: Sides): { rung: number; bound: Bound } | undefined {
    const forces = stood.foundations[place];
    if (place >= ladders.length || !isSizable(model.footings[place]) || !(forces.load > 0)) return undefined;
    let [rung, bound]: [number, Bound] = [lowest, 'least'];
    for (; rung < highest; rung++) {
      const { pressure, kern } = bearingOn(ladders[place](rung), forces);
      if (pressure <= allowable && kern <= 1) break;
      bound = pressure > allowable ? 'pressure' : 'kern';
    }
    const even = sized.target === null ? 0 : Math.min(highest, evenRung(stood, place, sides, sized.target));
    if (even >= rung) [rung, bound] = [even, 'settlement'];
    return { rung, bound: rung === highest ? 'room' : bound };
  }

  /** Footings that would overlap give up their growth together, a step at a time. */
  function propose(stood: OnOtherGround, now: Sides[], onlyGrow: boolean): Sides[] {
    const wishes = now.map((sides, place) => wanted(stood, place, sides));
    const next = wishes.map((wish, place) =>
      !wish || (onlyGrow && wish.rung <= rungOf(now[place]) + 1e-9) ? now[place] : ladders[place](wish.rung),
    );
    sized.bounds = wishes.map((wish) => wish?.bound ?? 'kept');
    const centres = stood.foundations.map(({ x, y }, place) => [x + outlines[place].dx, y + outlines[place].dy]);
    const overlap = (i: number, j: number): boolean =>
      i !== j &&
      [0, 1].every((k) => Math.abs(centres[i][k] - centres[j][k]) < (next[i][k] + next[j][k]) / 2 - COINCIDENT);
    const grew = (i: number): boolean => next[i].some((side, k) => side > now[i][k]);
    for (;;) {
      const crowded = [...next.keys()].filter((i) => grew(i) && next.some((_, j) => overlap(i, j)));
      if (!crowded.length) return next;
      for (const i of crowded) {
        const rung = Math.round(rungOf(next[i])) - 1;
        next[i] = rung > rungOf(now[i]) + 1e-9 ? ladders[i](rung) : now[i];
        sized.bounds[i] = 'room';
      }
    }
  }

  const seen = new Set<string>();
  let [sides, onlyGrow] = [outlines.map(({ lx, ly }): Sides => [lx, ly]), false];
  while (!sized.held && sized.rounds.length < MOST_ROUNDS) {
    const footings = model.footings.map((footing, place) => ({ ...footing, lx: sides[place][0], ly: sides[place][1] }));
    const stood = stand({ ...model, footings });
    if ('fault' in stood) {
      const cause = phrase(
        'round {0} of the sizing has no result, so no sides are proposed. {1}',
        'a rodada {0} do dimensionamento não tem resultado, então não se propõem lados. {1}',
        sized.rounds.length,
        stood.fault,
      );
      warn('sizing-failed', cause);
      return sized.rounds.length ? sized : undefined;
    }
    sized.rounds.push({ sides, ...variantOf(stood) });
    if (sizing === 'settlement')
      sized.target ??= targetSettlement || stood.settlements.reduce((sum, one) => sum + one) / sides.length;
    seen.add(sides.join());
    let next = propose(stood, sides, onlyGrow);
    // Rounded sides can swing between two sets for ever. From then on they only grow, which must end.
    const swings = next.join() !== sides.join() && (seen.has(next.join()) || sized.rounds.length >= MOST_ROUNDS / 2);
    if (swings && !onlyGrow) next = propose(stood, sides, (onlyGrow = true));
    sized.held = next.join() === sides.join();
    sides = next;
  }
  warnOfSizing(model, sized, warn);
  return sized;
}

function warnOfSizing(model: Model, { held, bounds, rounds }: Sizing, warn: (code: string, cause: Text) => void): void {
  if (!held) {
    const cause = phrase(
      'the sides had not held after {0} rounds, so none are proposed. Try a larger step, or another aim.',
      'os lados não se estabilizaram em {0} rodadas, então nenhum é proposto. Tente um passo maior, ou outra meta.',
      rounds.length,
    );
    return warn('sizing-unsettled', cause);
  }
  const causes = {
    room: text(
      'have no room to grow, and miss the aim. Join them, or use a raft or piles.',
      'não têm espaço para crescer, e não atingem a meta. Associe-as, ou use radier ou estacas.',
    ),
    kept: text(
      'were not sized: they follow a wall, or do not press on the soil.',
      'não foram dimensionadas: seguem uma parede, ou não comprimem o solo.',
    ),
  };
  for (const [bound, cause] of Object.entries(causes)) {
    const ids = model.footings.filter((_, place) => bounds[place] === bound).map(({ id }) => id);
    if (ids.length) warn(`sizing-${bound}`, phrase('footings {0} {1}', 'as sapatas {0} {1}', ids.join(', '), cause));
  }
}
