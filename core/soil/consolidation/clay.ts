// The settlement of patches on clay under loads that change. A state never changes: each step makes a new one.
import { multiply, multiplyRows } from '../../linalg/dense.ts';
import { dotProduct } from '../../linalg/vectors.ts';
import type { Pressed } from '../free-field.ts';
import type { Surveyed } from '../profile.ts';
import { clayLayersOf, type ClayLayer } from './deposits.ts';
import { slicesOf, type Cell, type Sliced } from './layers.ts';
import { modalStep, MODES, type ModalStep } from './modes.ts';
import { drawdownStress, type Patch } from './stress.ts';

/** What acts on the whole site: kPa of fill, and metres by which the water table has fallen. */
export interface SiteLoads {
  surcharge: number;
  drawdown: number;
  /** The pressure on each loaded area. */
  areas?: number[];
}

export interface CellState {
  /** The total stress gained, kPa, and the strain at which it would end. */
  gain: number;
  strain: number;
  /** The most effective stress borne so far. */
  reached: number;
  /** For each mode, the strain yet to come, and in clay that creeps its excess pore pressure. */
  lags: number[];
  pressures: number[];
  /** The stress that creep has yet to follow. */
  creepLag: number;
}

export interface ClayState {
  /** By layer and cell. */
  cells: CellState[][];
  /** Of each patch, downward. */
  primary: Float64Array;
  secondary: Float64Array;
}

/** The end of a step under trial loads. */
export interface ClayTrial {
  settlements: Float64Array;
  /** The change of the settlements for a small change of the loads. */
  slope(change: Float64Array): Float64Array;
  state(): ClayState;
}

export interface Clay {
  layers: (ClayLayer & Sliced)[];
  start: ClayState;
  /** Loads are on each patch, downward, at the end of the step; all change evenly during it. */
  step(from: ClayState, days: number, site: SiteLoads): (loads: Float64Array) => ClayTrial;
}

/** What a cell gains from all but the foundations, kPa. */
export function siteStress({ overburden: { waterDepth = Infinity } }: ClayLayer, site: SiteLoads, cell: Cell): number {
  const beside = site.areas?.reduce((sum, p, area) => sum + p * (cell.fromAreas[area] ?? 0), 0) ?? 0;
  return site.surcharge + beside + drawdownStress(waterDepth, site.drawdown, cell.top, cell.bottom);
}

function stepped(lags: number[], { decay, uptake }: ModalStep, change: number): number[] {
  const next = lags.slice();
  for (let mode = 0; mode < next.length; mode++) next[mode] = decay[mode] * lags[mode] + uptake[mode] * change;
  return next;
}

/** The settlement of each patch under a unit load on each, from the compliance of every cell of every layer. */
function slopesOf(layers: Sliced[], compliances: number[], count: number): Float64Array {
  const slopes = new Float64Array(count * count);
  let next = 0;
  for (const { cells, influence } of layers) {
    for (let cell = 0; cell < cells.length; cell++) {
      const [to, from, a] = [cells[cell].patch * count, cell * count, compliances[next++]];
      if (cells[cell + 3]?.patch !== cells[cell].patch) {
        for (let j = 0; j < count; j++) slopes[to + j] += a * influence[from + j];
        continue;
      }
      // Four slices of one patch in a pass.
      const [b, c, d] = [compliances[next++], compliances[next++], compliances[next++]];
      for (let j = 0, at = from; j < count; j++, at++) {
        slopes[to + j] +=
          a * influence[at] + b * influence[at + count] + c * influence[at + 2 * count] + d * influence[at + 3 * count];
      }
      cell += 3;
    }
  }
  return slopes;
}

export function clayOf(model: Surveyed, patches: Patch[], areas: Pressed[] = []): Clay {
  const layers = clayLayersOf(model).map((layer) => ({ ...layer, ...slicesOf(model, layer, patches, areas) }));
  const none = (): Float64Array => new Float64Array(patches.length);
  const lags = Array.from(MODES.weights, () => 0);
  const start: ClayState = {
    cells: layers.map(({ cells }) =>
      cells.map((cell) => ({
        gain: 0,
        strain: 0,
        reached: cell.compression.yieldStress,
        lags,
        pressures: lags,
        creepLag: 0,
      })),
    ),
    primary: none(),
    secondary: none(),
  };

  function step(from: ClayState, days: number, site: SiteLoads): (loads: Float64Array) => ClayTrial {
    const steps = layers.flatMap(({ cells, clay, rate }, layer) => {
      const { mv: creepMv = 0, rate: creepRate = 0 } = clay.secondary ?? {};
      const modal = modalStep(rate, creepRate, days);
      const kept = modal.decay.map((decay, mode) => decay * MODES.weights[mode]);
      return cells.map((cell, place) => {
        const before = from.cells[layer][place];
        const wide = siteStress(layers[layer], site, cell);
        // What the step would end with if the stress stayed as it is.
        const strain = before.strain - dotProduct(kept, before.lags);
        const creepLag = creepMv
          ? modal.creep.decay * before.creepLag + dotProduct(modal.creep.carried, before.pressures)
          : 0;
        return { layer, place, cell, before, modal, creepMv, wide, strain, creepLag };
      });
    });

    return (loads) => {
      const [primary, secondary] = [none(), none()];
      const gains = layers.map(({ influence }) => multiplyRows(influence, loads));
      const ends = steps.map((still) => {
        const { layer, place, cell, before, modal, creepMv, wide } = still;
        const thickness = cell.share * (cell.bottom - cell.top);
        const gain = wide + gains[layer][place];
        const [strain, slope] = cell.compression.at(gain, before.reached);
        const present = still.strain + modal.consolidated * (strain - before.strain);
        const creepLag = still.creepLag + modal.creep.uptake * (gain - before.gain);
        primary[cell.patch] += thickness * present;
        secondary[cell.patch] += thickness * creepMv * (gain - creepLag);
        const compliance = thickness * (modal.consolidated * slope + creepMv * (1 - modal.creep.uptake));
        return { gain, strain, present, creepLag, compliance };
      });
      let slopes: Float64Array | undefined;
      return {
        settlements: primary.map((part, patch) => part + secondary[patch]),
        slope(change) {
          // A slope is asked for many times, so the slices under each patch are summed once.
          slopes ??= slopesOf(
            layers,
            ends.map(({ compliance }) => compliance),
            patches.length,
          );
          return multiply(slopes, change);
        },
        state() {
          const cells = layers.map((): CellState[] => []);
          steps.forEach(({ layer, cell, before, modal, creepMv }, at) => {
            const { gain, strain, present, creepLag } = ends[at];
            const lags = stepped(before.lags, modal, strain - before.strain);
            const pressures = creepMv ? stepped(before.pressures, modal, gain - before.gain) : before.pressures;
            const reached = Math.max(before.reached, cell.compression.virginStress(present));
            cells[layer].push({ gain, strain, reached, lags, pressures, creepLag });
          });
          return { cells, primary, secondary };
        },
      };
    };
  }
  return { layers, start, step };
}
