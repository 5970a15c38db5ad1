// What moves the structure's supports besides the elastic ground: the clay, and the rheological elements.
import { mean } from 'd3';
import {
  restOf,
  rheologicalSupports,
  seriesStep,
  type RheologicalSupport,
  type SeriesState,
} from '../../elements/rheology.ts';
import { contactsOf, verticalPlaces } from '../../foundations/contacts.ts';
import { placeOfLargest } from '../../linalg/vectors.ts';
import { byKind, siteOf } from '../../foundations/site.ts';
import { loadedAreasOf } from '../../model/loaded-areas.ts';
import { byId } from '../../model/lookup.ts';
import { depthOf } from '../../foundations/rafts/cells.ts';
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import { clayOf, type Clay, type ClayState, type SiteLoads } from '../../soil/consolidation/clay.ts';
import { clayLayersOf } from '../../soil/consolidation/deposits.ts';
import type { Patch } from '../../soil/consolidation/stress.ts';
import { logsAcross } from '../../soil/profile.ts';

export interface CreepState {
  clay: ClayState | undefined;
  series: SeriesState[];
}

/** For each rheological support, the way in which it slides: −1, 1, or 0 while it holds. */
export type Slides = readonly number[];

/** Vectors are laid out as the contact vector, and forces are those on the structure. */
export interface CreepTrial {
  /** Zero where the movements agree with the forces. */
  misfit: Float64Array;
  /** Its change for a small change of both. */
  slope(movements: Float64Array, forces: Float64Array): Float64Array;
  /** The sliders with the one most at fault changed: one that slides backward stops, or else one overloaded lets go. */
  corrected(): Slides | undefined;
  state(): CreepState;
}

/** Where the loads enter the ground: each footing's and cap's, in their order, and then each raft node's. */
export function patchesOf(model: Model): Patch[] {
  const { rigid, rafts } = siteOf(model);
  const cells = rafts.flatMap(({ raft, depth }) => {
    const among = logsAcross(model, raft.cells);
    return raft.cells.map(({ x, y, lx, ly, angle }) => ({ x, y, lx, ly, angle, depth, among }));
  });
  const bases = rigid.map((one): Patch => {
    const patch = { ...one.footprint, depth: depthOf(model, one.z - one.drop) };
    const piles = byKind(one, { footings: () => [], pileCaps: (cap) => cap.piles });
    if (!piles.length) return patch;
    // A cap's load is centred on its piles.
    const [dx, dy] = [mean(piles, ({ x }) => x) ?? 0, mean(piles, ({ y }) => y) ?? 0];
    const { x, y } = byId(model.nodes, one.node);
    return { ...patch, x: x + dx, y: y + dy };
  });
  return [...bases, ...cells];
}

/** Keeps a slider that nothing else restrains from making the equations singular while the search goes on. */
const SLIDING_DRAG = 1e-12;
/** What rounding may leave: a share of a slider's strength, and a slip in metres or radians. */
const NOISE = { force: 1e-7, slip: 1e-12 };

export class Creep {
  readonly clay: Clay | undefined;
  /** For each patch, the place of its uz, if the ground carries it. */
  readonly verticals: number[][];
  readonly supports: (RheologicalSupport & { place: number })[];
  readonly start: CreepState;

  /** `contact` are the directions of the contact vector, and `carried` those of them that rest on the ground. */
  constructor(model: Model, soilModel: SoilModel, contact: number[], carried: boolean[]) {
    const consolidates = soilModel.soil !== 'fixed' && clayLayersOf(model).length > 0;
    this.clay = consolidates ? clayOf(model, patchesOf(model), loadedAreasOf(model)) : undefined;
    this.verticals = verticalPlaces(contactsOf(model, soilModel))
      .flat()
      .map((place) => (carried[place] ? [place] : []));
    this.supports = rheologicalSupports(model).map((support) => ({ ...support, place: contact.indexOf(support.dof) }));
    this.start = { clay: this.clay?.start, series: this.supports.map(({ series }) => restOf(series)) };
  }

  loadsOf(forces: Float64Array): Float64Array {
    return Float64Array.from(this.verticals, (places) => places.reduce((sum, place) => sum + forces[place], 0));
  }

  /** Those at their strength are taken to go on sliding. */
  slidesIn({ series }: CreepState): Slides {
    return series.map(({ force }, support) =>
      Math.abs(force) > (1 - NOISE.force) * this.supports[support].series.strength ? Math.sign(force) : 0,
    );
  }

  #spread(settlements: Float64Array | undefined, onto: Float64Array): Float64Array {
    settlements?.forEach((settlement, foundation) =>
      this.verticals[foundation].forEach((place) => (onto[place] += settlement)),
    );
    return onto;
  }

  /** `stiffnessAt` is a rough stiffness of the structure at a place, which turns a slider's force into a movement. */
  step(
    from: CreepState,
    days: number,
    site: SiteLoads,
    stiffnessAt: (place: number) => number,
  ): (movements: Float64Array, forces: Float64Array, slides: Slides) => CreepTrial {
    const clayAt = from.clay && this.clay?.step(from.clay, days, site);
    const steps = this.supports.map(({ series }, support) => seriesStep(series, from.series[support], days));
    return (movements, forces, slides) => {
      const clay = clayAt?.(this.loadsOf(forces));
      const own = this.#spread(clay?.settlements, movements.slice());
      const misfit = own.slice();
      const slips = this.supports.map(({ place, series: { strength } }, support) => {
        const slip = own[place] - steps[support].offset + steps[support].compliance * forces[place];
        misfit[place] = slides[support] ? (slides[support] * strength + forces[place]) / stiffnessAt(place) : slip;
        return slip;
      });
      return {
        misfit,
        corrected: () => {
          const backward = Float64Array.from(slips, (slip, support) => Math.max(0, -slides[support] * slip));
          const overload = Float64Array.from(this.supports, ({ place, series }, support) =>
            slides[support] ? 0 : Math.abs(forces[place]) / series.strength,
          );
          const [stops, starts] = [placeOfLargest(backward), placeOfLargest(overload)];
          if (backward[stops] > NOISE.slip) return slides.with(stops, 0);
          return overload[starts] > 1 + NOISE.force
            ? slides.with(starts, -Math.sign(forces[this.supports[starts].place]))
            : undefined;
        },
        slope: (moved, forced) => {
          const change = this.#spread(clay?.slope(this.loadsOf(forced)), moved.slice());
          this.supports.forEach(({ place }, support) => {
            if (slides[support]) change[place] = forced[place] / stiffnessAt(place) + SLIDING_DRAG * moved[place];
            else change[place] += steps[support].compliance * forced[place];
          });
          return change;
        },
        state: () => ({
          clay: clay?.state(),
          series: this.supports.map(({ place }, support) => steps[support].state(0 - forces[place], own[place])),
        }),
      };
    };
  }
}
