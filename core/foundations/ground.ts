import { factoriseDense, multiply } from '../linalg/dense.ts';
import { NotPositiveDefinite } from '../linalg/types.ts';
import { about } from '../model/names.ts';
import { byKind, foundationsOf } from './site.ts';
import type { Model } from '../model/schema.ts';
import type { SoilModel } from '../model/settings.ts';
import type { Pressed } from '../soil/free-field.ts';
import { text } from '../text/language.ts';
import { error, InputError, type Problem } from '../text/problem.ts';
import { bears, contactsOf, contactStarts, type ContactPoint } from './contacts.ts';
import { withPlacedSprings } from './footings/placed-springs.ts';
import { stripFlexibility } from './half-plane/strips.ts';
import { shallowMovedBy } from './continuum/loaded-areas.ts';
import { kernelOf } from './continuum/kernel.ts';
import { shallowOf } from './continuum/shallow.ts';
import type { Shallow } from './continuum/sources.ts';
import { axialInContinuum } from './piles/group.ts';
import { addSpring, linkCaps, type Link } from './piles/heads.ts';
import { piledGround, type Piled } from './piles/piled.ts';
import { axialOnSprings } from './piles/springs.ts';
import { partOf, sideBySide } from './sliding/beside.ts';
import { slidingGround, type SlidingGround } from './sliding/ground.ts';
import { kvOf } from './springs/chosen.ts';
import { winklerSprings } from './footings/winkler.ts';

/** A unit movement that the ground does not resist, and what to say if the structure does not either. */
export interface Hinge extends Link {
  problem: Problem;
}

/** Ground whose resistance depends on its movements alone, and is not in proportion to them. */
export interface Nonlinear {
  /** `excess` is the resistance less the stiffness times the movements; `softening`, a secant stiffness less the first. */
  respond(movements: Float64Array): { excess: Float64Array; softening?: Float64Array };
  failure(movements: Float64Array): Problem;
}

/** The soil as the foundations feel it, in the directions of the contact vector. Matrices are full. */
export interface Ground {
  contacts: ContactPoint[];
  size: number;
  /** Whether the soil carries each direction. One that a support fixes, or the model does not use, has zero rows. */
  carried: boolean[];
  stiffness: Float64Array;
  /** With hinges, the pseudo-inverse of the stiffness. */
  flexibility: Float64Array;
  /** Each foundation's springs with no neighbours; a footing's are at its centre, in its own axes. */
  isolated: Float64Array;
  /** Orthonormal. */
  hinges?: Hinge[];
  nonlinear?: Nonlinear;
  piles?: Piled;
  /** Where bases slide: the part of the stiffness that holds them in plan. */
  sliding?: SlidingGround;
  /** In the continuum: how loaded areas move the foundations while these carry nothing. */
  movedBy?: (areas: Pressed[]) => Float64Array;
}

/** What every ground starts from. */
export type Layout = Pick<Ground, 'contacts' | 'size' | 'carried' | 'sliding'>;

/** A copy with the rows and columns that are not carried cleared, and `diagonal` on their diagonal. */
export function masked(matrix: Float64Array, carried: boolean[], diagonal: number): Float64Array {
  const size = carried.length;
  const copy = matrix.slice();
  carried.forEach((kept, i) => {
    if (kept) return;
    for (let j = 0; j < size; j++) copy[i * size + j] = copy[j * size + i] = 0;
    copy[i * size + i] = diagonal;
  });
  return copy;
}

function diagonalMatrix(values: Float64Array): Float64Array {
  const matrix = new Float64Array(values.length ** 2);
  values.forEach((value, place) => (matrix[place * (values.length + 1)] = value));
  return matrix;
}

/** kN/m or kN·m/rad, of the order of a pile's. It is added to a hinge only to be taken off again. */
const HINGE_SPRING = 1e5;

export function hingeSprings({ size, hinges = [] }: Pick<Ground, 'size' | 'hinges'>, k = HINGE_SPRING): Float64Array {
  const matrix = new Float64Array(size * size);
  for (const hinge of hinges) addSpring(matrix, size, hinge, hinge, k);
  return matrix;
}

/** Names the foundation at which `work` finds the ground not positive definite. */
function definite<Made>(model: Model, contacts: ContactPoint[], work: () => Made): Made {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof NotPositiveDefinite)) throw fault;
    const { path } = contacts[contactStarts(contacts).findLastIndex((start) => start <= fault.unknown)];
    const cause = text(
      'the layered method gives it no positive stiffness. This happens when close foundations stand on very different layers or levels; check them, or use springs.',
      'o método das camadas não lhe dá rigidez positiva. Isso ocorre quando fundações próximas se apoiam em camadas ou cotas muito diferentes; confira-as, ou use molas.',
    );
    throw new InputError(error('soil-not-definite', about(model, path, cause), path));
  }
}

const invert = (model: Model, { size, contacts }: Layout, matrix: Float64Array): Float64Array =>
  definite(model, contacts, () => factoriseDense(matrix, size).inverse());

/** A direction that is held does not move, so it leaves the stiffness; the flexibility of the rest follows from that. */
function ofStiffness(model: Model, whole: Omit<Ground, 'flexibility'>): Ground {
  const { carried, stiffness } = whole;
  const held = masked(
    hingeSprings(whole).map((k, entry) => k + stiffness[entry]),
    carried,
    1,
  );
  const give = hingeSprings(whole, 1 / HINGE_SPRING);
  const flexibility = invert(model, whole, held).map((value, entry) => value - give[entry]);
  return { ...whole, stiffness: masked(stiffness, carried, 0), flexibility: masked(flexibility, carried, 0) };
}

/** Footings' flexibility with all their directions carried. */
export function ofFlexibility(model: Model, layout: Layout, flexibility: Float64Array, isolated: Float64Array): Ground {
  const whole = { ...layout, isolated, stiffness: invert(model, layout, flexibility) };
  return layout.carried.every(Boolean) ? { ...whole, flexibility } : ofStiffness(model, whole);
}

function withPiles(model: Model, layout: Layout, piles: Piled): Ground {
  const { stiffness, isolated, hinges, nonlinear } = piles;
  return ofStiffness(model, { ...layout, stiffness, isolated, hinges, nonlinear, piles });
}

function winkler(model: Model, soilModel: SoilModel, layout: Layout): Ground {
  const { size, carried, contacts } = layout;
  const springs = Float64Array.from(
    foundationsOf(model).flatMap((one) =>
      byKind(one, {
        footings: ({ footing }) => winklerSprings(footing.lx, footing.ly, kvOf(model, footing) ?? NaN),
        rafts: ({ raft }) => raft.cells.map(({ spring }) => spring),
        pileCaps: () => [],
      }),
    ),
  );
  if (!model.pileCaps.length) {
    return {
      ...layout,
      isolated: springs,
      stiffness: masked(diagonalMatrix(springs), carried, 0),
      flexibility: masked(diagonalMatrix(springs.map((spring) => 1 / spring)), carried, 0),
    };
  }
  const caps = linkCaps(model, contacts);
  const response = axialOnSprings(caps, size, kernelOf(model, soilModel));
  springs.forEach((spring, place) => (response.isolated[place] = response.stiffness[place * (size + 1)] = spring));
  return withPiles(model, layout, piledGround(model, caps, response, carried, layout.sliding));
}

/** `drag` gives the forces with which loaded areas would pull on foundations held still. */
const dragged = (ground: Ground, drag: (areas: Pressed[]) => Float64Array): Ground => ({
  ...ground,
  movedBy: (areas) => multiply(ground.flexibility, drag(areas)),
});

function continuum(model: Model, soilModel: SoilModel, layout: Layout, known?: Shallow): Ground {
  const footings = shallowOf(model, soilModel, known);
  if (!model.pileCaps.length) {
    return dragged(ofFlexibility(model, layout, footings.flexibility, footings.isolated), (areas) =>
      factoriseDense(footings.flexibility, layout.size).solve(shallowMovedBy(areas, footings)),
    );
  }
  const caps = linkCaps(model, layout.contacts);
  const response = axialInContinuum(model, caps, footings, layout.size);
  return dragged(
    withPiles(model, layout, piledGround(model, caps, response, layout.carried, layout.sliding)),
    response.drag,
  );
}

function bearingGround(model: Model, soilModel: SoilModel, layout: Layout, known?: Shallow): Ground {
  const { soil } = soilModel;
  if (soil === 'half-plane') {
    const { flexibility, isolated } = stripFlexibility(model);
    return ofFlexibility(model, layout, flexibility, isolated);
  }
  return soil === 'winkler'
    ? withPlacedSprings(winkler(model, soilModel, layout))
    : continuum(model, soilModel, layout, known);
}

/** `known` stands for the footings on the continuum, and `knownSliding` for the ground in plan, where they are at hand. */
export function groundOf(
  model: Model,
  soilModel: SoilModel,
  carried: boolean[],
  known?: Shallow,
  knownSliding?: SlidingGround,
): Ground {
  const contacts = contactsOf(model, soilModel);
  const sliding = knownSliding ?? definite(model, contacts, () => slidingGround(model, soilModel, contacts));
  const layout = { contacts, size: carried.length, carried, sliding };
  // Piles join the two problems. Without them each is inverted apart, which is far less work.
  if (!sliding || model.pileCaps.length) return bearingGround(model, soilModel, layout, known);
  const count = contacts.filter(bears).length;
  const { stiffness, isolated } = sliding;
  return sideBySide(
    layout,
    bearingGround(model, soilModel, partOf(layout, 0, count), known),
    ofStiffness(model, { ...partOf(layout, count, contacts.length), stiffness, isolated }),
  );
}
