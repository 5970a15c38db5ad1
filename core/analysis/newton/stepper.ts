import { placeOfLargest } from '../../linalg/vectors.ts';
import { DIRECTIONS } from '../../model/directions.ts';
import type { Settings } from '../../model/settings.ts';
import { pick, trialOf, type Pose } from '../system/assembly.ts';
import type { Subsoil } from '../coupling/subsoil.ts';
import type { Trials } from '../system/families/family.ts';
import type { Loads } from '../system/loads.ts';
import { loadingBetween, loadingOf, noLoading, type Loading, type Mesh } from '../system/mesh.ts';
import type { Increment, LoadPath } from '../results/results.ts';
import type { Structure } from '../system/structure.ts';
import { byArcLength, byLoad, type Stepping } from './control.ts';
import { equilibrate, type Point } from './iterate.ts';
import { stalled } from './stalled.ts';

const loadings = new WeakMap<Loads, { mesh: Mesh; loading: Loading }>();

function loadingFor(mesh: Mesh, loads: Loads): Loading {
  let kept = loadings.get(loads);
  if (kept?.mesh !== mesh) loadings.set(loads, (kept = { mesh, loading: loadingOf(mesh, loads) }));
  return kept.loading;
}

/** A structure's history: what is built, and the states of equilibrium that it passes through. */
export class Stepper {
  readonly settings: Settings;
  structure: Structure;
  /** The last state of equilibrium. */
  point: Point;
  /** The loads last asked for. `point.factor` tells how much of the change to them is made. */
  loads: Loads | undefined;
  /** The load factor at which the path first turned unstable, if arc length went on beyond. */
  snappedAt: number | undefined;
  /** The directions that the first step moved most along each axis, and how they have moved since. */
  #watched: number[] = [];
  readonly #increments: (Omit<Increment, 'movement'> & { movements: number[] })[] = [];

  constructor(structure: Structure, settings: Settings) {
    const loading = noLoading(structure.mesh);
    this.structure = structure;
    this.settings = settings;
    const pose = { displacements: loading.nodal.slice(), born: [], loading };
    this.point = {
      factor: 0,
      pose,
      tangent: structure.factor,
      residuals: [],
      steps: [],
      fixedForces: new Float64Array(0),
    };
  }

  /** Goes on with more of the same mesh standing. The new elements are born unstressed. */
  build(structure: Structure): void {
    const { mesh, elements, restraints } = structure;
    const { pose } = this.point;
    const displacements = pose.displacements.slice();
    const before = this.structure.restraints.roles;
    // A new member is straight between its ends, wherever they have moved to.
    mesh.inner.forEach(({ start, end, share }, place) => {
      const first = 6 * (mesh.model.nodes.length + place);
      for (let i = 0; i < 3; i++) {
        if (before[first + i] !== 'idle' || restraints.roles[first + i] === 'idle') continue;
        displacements[first + i] = (1 - share) * displacements[6 * start + i] + share * displacements[6 * end + i];
      }
    });
    const born = elements.map((element, place) =>
      element && !this.structure.elements[place] ? pick(element, displacements) : pose.born[place],
    );
    this.structure = structure;
    this.point = { ...this.point, pose: { ...pose, displacements, born }, tangent: structure.factor, whole: undefined };
  }

  #accept(point: Point, subsoil: Subsoil): void {
    const { mesh, elements } = this.structure;
    if (point.whole?.negatives) this.snappedAt ??= Math.max(point.factor, this.point.factor);
    this.point = point;
    if (mesh.remembers) elements.forEach((element, place) => element?.commit?.(trialOf(point.pose, element, place)));
    subsoil.commit?.();
    if (mesh.linear && !this.settings.limitLoad) return;
    const own = point.pose.displacements.subarray(0, 6 * mesh.model.nodes.length);
    if (!this.#watched.length)
      this.#watched = [0, 1, 2, 3, 4, 5].map((axis) => placeOfLargest(own, (dof) => dof % 6 === axis));
    const { factor, residuals } = point;
    this.#increments.push({ factor, residuals, movements: this.#watched.map((dof) => own[dof]) });
  }

  /** Brings it to equilibrium under these loads, which are all that act, not their change. Throws Failure. */
  advance(loads: Loads, subsoil: Subsoil, { first = 1, toLimit = false, retry = true }: Partial<Stepping> = {}): void {
    const { structure, settings } = this;
    const [from, to] = [this.point.pose.loading, loadingFor(structure.mesh, loads)];
    const journey = { structure, settings, subsoil, loadingAt: (factor: number) => loadingBetween(from, to, factor) };
    const start = (this.point = { ...this.point, factor: 0 });
    this.loads = loads;
    if (structure.mesh.linear && !toLimit) {
      const found = equilibrate(journey, start, 1);
      if ('miss' in found) throw stalled(structure.mesh.model, settings, { end: 'stuck', miss: found }, 0);
      return this.#accept(found, subsoil);
    }
    const follow = settings.control === 'arc-length' && !structure.mesh.linear ? byArcLength : byLoad;
    const ending = follow(journey, start, { first, toLimit, retry }, (point) => this.#accept(point, subsoil));
    if (ending.end === 'arrived' || (ending.end === 'limit' && toLimit && this.point.factor > 0)) return;
    const snapped = toLimit ? undefined : this.snappedAt;
    if (snapped === undefined) throw stalled(structure.mesh.model, settings, ending, this.point.factor);
    throw stalled(structure.mesh.model, settings, { end: 'limit', miss: { miss: 'unstable', residuals: [] } }, snapped);
  }

  get pose(): Pose {
    return this.point.pose;
  }

  /** The states of a family's elements. */
  trialsOf(family: Mesh['families'][number]): Trials {
    const { mesh, elements } = this.structure;
    const offset = mesh.families
      .slice(0, mesh.families.indexOf(family))
      .reduce((sum, each) => sum + each.elements.length, 0);
    return (place) => {
      const element = elements[offset + place];
      return element && trialOf(this.pose, element, offset + place);
    };
  }

  /** The load against the movement that has grown most; undefined for a linear run. */
  get path(): LoadPath | undefined {
    const last = this.#increments.at(-1);
    if (!last) return undefined;
    const { model, size } = this.structure.mesh;
    const axis = placeOfLargest(Float64Array.from(last.movements, (value, i) => (i < 3 ? value : 1e-6 * size * value)));
    return {
      node: model.nodes[Math.floor(this.#watched[axis] / 6)].id,
      direction: DIRECTIONS[axis],
      increments: this.#increments.map(({ movements, ...rest }) => ({ ...rest, movement: movements[axis] })),
    };
  }
}
