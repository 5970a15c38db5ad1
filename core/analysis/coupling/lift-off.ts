// Footings that lift. The gap that opens under each is one more spring in series with the ground, so for any set of
// contact areas the ground is linear again. Finding each area from the last movements is Newton's method.
import { contactStarts } from '../../foundations/contacts.ts';
import { masked, type Ground, type Hinge } from '../../foundations/ground.ts';
import { baseAtNode, type BaseAtNode } from '../../foundations/footings/lift-off/at-node.ts';
import type { Mode } from '../../foundations/footings/lift-off/base.ts';
import { baseOf } from '../../foundations/footings/lift-off/bases.ts';
import { addSpring } from '../../foundations/piles/heads.ts';
import { feltAt, unresisted } from '../../foundations/piles/kinematics.ts';
import { multiply } from '../../linalg/dense.ts';
import { NotPositiveDefinite } from '../../linalg/types.ts';
import { SOIL_DIRECTIONS } from '../../model/directions.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { text, type Text } from '../../text/language.ts';
import { error, type Path, type Problem } from '../../text/problem.ts';
import type { Subsoil, Condensed } from './subsoil.ts';
import { Unstable } from '../failure.ts';
import type { Step } from '../results/results.ts';
import { trialAt, type Contact } from './contact.ts';
import { ElasticSubsoil, type OnStep } from './elastic-subsoil.ts';
import { solveDirect } from './methods.ts';
import { RaftLift } from './raft-lift.ts';

/** What has lifted keeps this share of its stiffness while the contact is sought, so that every trial has an answer. */
const LIFTED = 1e-9;
/** Of the largest force. */
const TOLERANCE = 1e-9;
/** A footing that moves this many times further than any did in full contact is held by `LIFTED` alone. */
const RUNAWAY = 1e5;
const MOST_ROUNDS = 80;

const OVERTURNS = text(
  'the structure overturns: the resultant of the loads leaves the contact area, and this footing lifts furthest. Add weight, widen the footings, or tie them with beams.',
  'a estrutura tomba: a resultante das cargas sai da área de contato, e esta é a sapata que mais se levanta. Acrescente peso, alargue as sapatas, ou ligue-as com vigas.',
);
const LOSES_CONTACT = text(
  'it loses all contact with the soil, and nothing else holds the structure down. Check the signs of the loads, and that the weight is among them.',
  'perde todo o contato com o solo, e nada mais segura a estrutura. Confira os sinais das cargas, e se o peso está entre elas.',
);
const UNSETTLED = text(
  'its contact area did not settle. The structure is probably about to overturn: add weight, or widen the footings.',
  'sua área de contato não se estabilizou. A estrutura deve estar prestes a tombar: acrescente peso, ou alargue as sapatas.',
);

interface Lifting {
  path: Path;
  /** Of its uz, rx and ry in the contact vector. */
  start: number;
  carried: boolean[];
  base: BaseAtNode;
}

/** What a footing wholly off the ground may do, each over its uz, rx and ry. Together they are orthonormal. */
interface Loose {
  /** The movements that the structure on it feels, and so may hold. */
  felt: number[][];
  /** The rotations that it does not, as under a pinned column. */
  idle: number[][];
  problem: Problem;
}

function movementsOf(model: Model, { path, carried }: Lifting): Omit<Loose, 'problem'> {
  const directions = SOIL_DIRECTIONS.filter((_, i) => carried[i]);
  const idle = unresisted(feltAt(model, model.footings[Number(path[1])].node), directions);
  const own = (row: number[]): number[] => SOIL_DIRECTIONS.map((direction) => row[direction]);
  const felt = idle.length ? unresisted(idle, directions) : directions.map((one) => [0, 0, 0, 0, 0, 0].with(one, 1));
  return { felt: felt.map(own), idle: idle.map(own) };
}

interface Lifted extends Lifting {
  share: number;
  modes: Mode[];
}

/** With `loose`, a footing wholly off the ground is a hinge of it, and carries exactly nothing. */
function opened(ground: Ground, footings: Lifted[], loose?: (footing: Lifted) => Loose): Ground {
  const { size } = ground;
  const [stiffness, flexibility, isolated] = [
    ground.stiffness.slice(),
    ground.flexibility.slice(),
    ground.isolated.slice(),
  ];
  const bearing = ground.carried.map(() => true);
  const hinges: Hinge[] = [...(ground.hinges ?? [])];
  const idle: { start: number; values: number[]; spring: number }[] = [];
  for (const footing of footings) {
    const { start, base, share, modes } = footing;
    if (share === 1) continue;
    const off = loose && share === 0;
    for (const { movement, left } of modes) {
      const kept = off ? 0 : left + LIFTED;
      if (kept >= 1) continue;
      const force = base.own(movement).map((part, i) => part * base.springs[i]);
      // The Sherman-Morrison formula, for a compliance of 1/kept − 1 along the movement.
      const column = Float64Array.from({ length: size }, (_, row) =>
        movement.reduce((sum, part, i) => sum + part * stiffness[row * size + start + i], 0),
      );
      const pivot = movement.reduce((sum, part, i) => sum + part * column[start + i], kept / (1 - kept));
      column.forEach((a, row) => {
        if (a) for (let other = 0; other < size; other++) stiffness[row * size + other] -= (a * column[other]) / pivot;
      });
      if (off) continue;
      movement.forEach((a, i) => {
        movement.forEach((b, j) => (flexibility[(start + i) * size + start + j] += a * b * (1 / kept - 1)));
        isolated[start + i] -= ((1 - kept) * force[i] ** 2 * ground.isolated[start + i]) / base.springs[i];
      });
    }
    if (!off) continue;
    const free = loose(footing);
    bearing.fill(false, start, start + 3);
    hinges.push(...free.felt.map((values) => ({ start, values, problem: free.problem })));
    idle.push(...free.idle.map((values) => ({ start, values, spring: base.springs[1] })));
  }
  const whole = {
    ...ground,
    stiffness: masked(stiffness, bearing, 0),
    flexibility: masked(flexibility, bearing, 0),
    isolated,
    hinges,
  };
  // Any spring holds an idle rotation still. A moment on it would have run away in the search.
  for (const link of idle) {
    addSpring(whole.stiffness, size, link, link, link.spring);
    addSpring(whole.flexibility, size, link, link, 1 / link.spring);
  }
  return whole;
}

/** The ground with the contact areas at which structure and soil agree. Throws Unstable where there are none. */
function liftedGround(model: Model, settings: Settings, contact: Contact): Ground {
  const { ground, reach } = contact;
  const starts = contactStarts(ground.contacts);
  const footings = ground.contacts.flatMap(({ path, toOwn, slides }, place): Lifting[] => {
    const start = starts[place];
    if (path[0] !== 'footings' || slides || !ground.carried[start]) return [];
    const carried = ground.carried.slice(start, start + 3);
    const base = baseAtNode(baseOf(model, model.footings[Number(path[1])], settings), carried, toOwn);
    return [{ path, start, carried, base }];
  });
  if (!footings.length) return ground;
  const problem = ({ path }: Lifting, code: string, cause: Text): Problem =>
    error(code, about(model, path, cause), path);
  const loose = (one: Lifting): Loose => ({
    ...movementsOf(model, one),
    problem: problem(one, 'no-contact', LOSES_CONTACT),
  });
  const sizeOf = (values: Float64Array, weigh: (value: number, reach: number) => number): number =>
    values.reduce((most, value, place) => Math.max(most, Math.abs(weigh(value, reach[place]))), 0);

  let [trying, linear, runaways] = [ground, 0, 0];
  let failure = { footing: footings[0], code: 'contact-unsettled', cause: UNSETTLED };
  for (let round = 0; round < MOST_ROUNDS && runaways < MOST_ROUNDS / 8; round++) {
    let movements: Float64Array;
    try {
      movements = solveDirect({ ...contact, ground: trying });
    } catch (fault) {
      if (!round || !(fault instanceof NotPositiveDefinite)) throw fault;
      if (failure.cause === UNSETTLED) failure = { ...failure, code: 'overturns', cause: OVERTURNS };
      break;
    }
    linear ||= sizeOf(movements, (movement, arm) => movement * arm);
    const { forces, gap } = trialAt(contact, movements);
    const noise = TOLERANCE * sizeOf(forces, (force, arm) => force / arm);
    const rounding = 1e-13 * sizeOf(contact.fixedForces, (force, arm) => force / arm);
    let [settled, highest] = [true, -Infinity];
    const lifted = footings.map((footing): Lifted => {
      const { start, carried, base } = footing;
      // Its movement less what its neighbours cause.
      const own = base
        .movementUnder(forces.subarray(start, start + 3))
        .map((part, i) => (carried[i] ? -part - gap[start + i] : 0));
      // One that carries nothing, as before it is built, only rests on the soil.
      if (own.every((part, i) => Math.abs(part) * reach[start + i] <= TOLERANCE * linear)) own.fill(0);
      const touch = base.touch(own);
      const held = touch.share === 1 ? 0 : LIFTED;
      const whole = base.forcesFor(own);
      multiply(touch.stiffness, own).forEach((force, i) => {
        const lacking = force + held * whole[i] + forces[start + i];
        if (carried[i] && Math.abs(lacking) / reach[start + i] > 10 * noise + rounding) settled = false;
      });
      const rise = own.reduce((sum, part, i) => sum + (i ? Math.abs(part) * reach[start + i] : part), 0);
      if (rise > highest) [highest, failure] = [rise, { ...failure, footing }];
      return { ...footing, share: touch.share, modes: touch.share === 1 ? [] : base.modes(touch) };
    });
    const pulled = footings.reduce((sum, { start }) => sum + forces[start], 0) < -noise;
    const away = highest > RUNAWAY * linear;
    if (away) {
      runaways++;
      failure = {
        ...failure,
        ...(pulled ? { code: 'no-contact', cause: LOSES_CONTACT } : { code: 'overturns', cause: OVERTURNS }),
      };
    }
    if (settled && away) break;
    if (settled) return round ? opened(ground, lifted, loose) : ground;
    trying = opened(ground, lifted);
  }
  throw new Unstable(problem(failure.footing, failure.code, failure.cause));
}

/** Ground on which footings and rafts lift. Once their contact areas are known, the analysis's own method solves it. */
export class LiftingSubsoil implements Subsoil {
  readonly linear = false;
  readonly carried: boolean[];
  readonly #lift: (structure: Condensed) => ElasticSubsoil;
  #lifted: ElasticSubsoil;

  constructor(model: Model, settings: Settings, ground: Ground, onStep?: OnStep) {
    const reach = Float64Array.from(ground.contacts.flatMap((contact) => contact.reach));
    this.carried = ground.carried;
    this.#lifted = new ElasticSubsoil(model, settings, ground);
    const rafts = new RaftLift(model, ground);
    const withFootings = (contact: Contact): Ground => liftedGround(model, settings, contact);
    this.#lift = (structure) =>
      new ElasticSubsoil(model, settings, rafts.groundFor({ ...structure, ground, reach }, withFootings), onStep);
  }

  get steps(): Step[] {
    return this.#lifted.steps;
  }

  settle(structure: Condensed): Float64Array {
    this.#lifted = this.#lift(structure);
    return this.#lifted.settle(structure);
  }

  stiffness(): Float64Array {
    return this.#lifted.stiffness();
  }
}
