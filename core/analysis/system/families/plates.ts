import { PlateElement } from '../../../elements/plate/plate-element.ts';
import { Shell } from '../../../elements/plate/shell.ts';
import { MomentLaw } from '../../../elements/plate/yield.ts';
import { dot, scaled, toGlobal, plus, type Vector } from '../../../geometry/vectors.ts';
import { byId } from '../../../model/lookup.ts';
import { curveOf, stripStiffness } from '../../../model/moment-curvature.ts';
import { about } from '../../../model/names.ts';
import { geometryOfCorners } from '../../../model/plate-geometry.ts';
import type { Model } from '../../../model/schema.ts';
import type { Settings } from '../../../model/settings.ts';
import { phrase } from '../../../text/language.ts';
import { warning, type Problem } from '../../../text/problem.ts';
import type { Loads } from '../loads.ts';
import { layoutOf, type Shape } from '../../plates/layout.ts';
import { smoothed } from '../../plates/smoothing.ts';
import type { Converged } from '../../results/results.ts';
import type { Family, Trials } from './family.ts';

/** Of each plate in the measures: its `PlateElement.forces`, then its largest plastic curvature. */
const [PLASTIC, STRIDE] = [26, 27];

function shellOf(
  model: Model,
  settings: Settings,
  { plate, corners, sides }: Shape,
): { shell: Shell; law?: MomentLaw } {
  const { E, nu } = byId(model.materials, plate.material);
  const { thickness, element = 'T3AF', bedding = 0, orthotropy, angle } = plate;
  const curve = settings.plasticity ? curveOf(plate, E) : undefined;
  // A wall bends in its own plane, so the factor of a column must reach its membrane too.
  const wall = geometryOfCorners(corners).axes[2][2] < Math.SQRT1_2;
  const EA = E * thickness * (wall ? settings.columnStiffness : 1);
  const EI = stripStiffness(thickness, E) * (curve ? 1 : wall ? settings.columnStiffness : settings.slabStiffness);
  return {
    shell: new Shell(corners, sides, { element, EI, EA, nu, orthotropy, angle, bedding }),
    law: curve && new MomentLaw(curve, nu, settings.yieldSurface),
  };
}

export class Plates implements Family {
  readonly elements: PlateElement[];
  readonly #model: Model;

  constructor(model: Model, settings: Settings) {
    const secondOrder = settings.order === 'second' ? 1 / settings.effectFactor : 0;
    const made = new Map<Shape, ReturnType<typeof shellOf>>();
    this.#model = model;
    this.elements = layoutOf(model).map(({ nodes, shape }, place) => {
      const parts = made.get(shape) ?? shellOf(model, settings, shape);
      made.set(shape, parts);
      return new PlateElement(nodes, ['plates', place], parts.shell, secondOrder, parts.law);
    });
  }

  clamp(loads: Loads): (Float64Array | undefined)[] {
    const clamped = new Array<Float64Array | undefined>(this.elements.length).fill(undefined);
    const all = new Float64Array(STRIDE * loads.plates.size);
    let at = 0;
    for (const [place, pressure] of loads.plates) {
      const { shell, nodes } = this.elements[place];
      const size = 6 * nodes.length;
      const own = (clamped[place] = all.subarray(at, (at += size + 1)));
      shell.loads.forEach((load, axis) => {
        const part = dot(shell.axes[axis], pressure);
        for (let i = 0; part && i < size; i++) own[i] -= part * load[i];
      });
      own[size] = dot(shell.axes[2], pressure);
    }
    return clamped;
  }

  sumLoads(loads: Loads, add: (position: Vector, force: Vector, moment: Vector) => void): void {
    const layout = layoutOf(this.#model);
    for (const [place, pressure] of loads.plates) {
      const { area, axes, centroid } = this.elements[place].shell;
      add(plus(layout[place].centre, toGlobal(axes, [...centroid, 0])), scaled(pressure, area), [0, 0, 0]);
    }
  }

  measure(trials: Trials): Float64Array {
    const measured = new Float64Array(STRIDE * this.elements.length);
    this.elements.forEach((element, place) => {
      const trial = trials(place);
      if (trial) element.forces(trial, measured.subarray(STRIDE * place));
      // −1 marks a plate that is not built yet.
      measured[STRIDE * place + PLASTIC] = trial ? (element.plastic?.furthest ?? 0) : -1;
    });
    return measured;
  }

  /** Of the plates that have gone past the curvature at which their reinforced section fails. */
  #spentWarnings(measured: Float64Array): Problem[] {
    const model = this.#model;
    const spent = this.elements.filter(({ plastic }, place) => {
      const last = model.plates[place].reinforcement && plastic?.law.branches.at(-1);
      return last && measured[STRIDE * place + PLASTIC] > last.start;
    });
    if (!spent.length) return [];
    const cause = phrase(
      'it has gone past the curvature at which its section fails (plates that have: {0}). The curve is taken as level there, so the slab may fail sooner.',
      'passou da curvatura em que sua seção rompe (placas nessa situação: {0}). Ali a curva é tomada como horizontal, então a laje pode romper antes.',
      spent.length,
    );
    return [warning('spent-plate', about(model, spent[0].owner, cause), spent[0].owner)];
  }

  report(measured: Float64Array): Partial<Converged> {
    const { elements } = this;
    if (!elements.length) return {};
    const shells = elements.map(({ shell }) => shell);
    const plates = smoothed(this.#model, shells, measured, STRIDE, (place) => measured[STRIDE * place + PLASTIC] >= 0);
    if (!elements.some(({ plastic }) => plastic)) return { plates };
    // A curve that is level from its first point has no cracked stretch.
    const states = elements.map(({ plastic }, place) => {
      const furthest = measured[STRIDE * place + PLASTIC];
      return furthest <= 0 ? 0 : furthest < (plastic?.law.branches.at(1)?.start ?? 0) ? 1 : 2;
    });
    return { plates: { ...plates, states }, problems: this.#spentWarnings(measured) };
  }
}
