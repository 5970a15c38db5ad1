// Movements are along the horizontal load, are those that it causes, and count from the base. Lists run up from the first level.
import type { Bracing } from '../../standards/nbr6118/sway.ts';

export interface SwayCheck {
  kind: 'gammaZ' | 'alpha' | 'drift' | 'storeyDrift';
  /** Null where it has no finite value. */
  value: number | null;
  /** Both null where the limit is for another kind of combination. */
  limit: number | null;
  passed: boolean | null;
  /** For α, where it decided the limit. */
  bracing?: Bracing;
}

export interface Amplified {
  displacements: number[];
  /** 1 + ΔM/M1 on these displacements: what γz estimates. */
  amplification: number;
}

/** The sway on one kind of support. A null is a method that finds the structure unstable. */
export interface SwayOn {
  /** First order. */
  displacements: number[];
  /** ΔM = Σ N·d. */
  addedMoment: number;
  gammaZ: number | null;
  /** N·d/(V·h) of each storey; null where it has no shear. */
  q: (number | null)[];
  /** 1/(1 − q) for the largest q. */
  amplifier: number | null;
  /** With uncracked sections: the top's movement, the cantilever that moves as much, and α. */
  uncracked: { top: number; EI: number; alpha: number } | null;
  /** With the fictitious force on each level when the cycles ended. */
  pDelta: (Amplified & { forces: number[]; cycles: number }) | null;
  secondOrder: Amplified | null;
  checks: SwayCheck[];
}

export interface SwayStorey {
  /** Of the level at its top. */
  z: number;
  height: number;
  /** The vertical load and the shear that it carries. */
  load: number;
  shear: number;
}

export interface Sway {
  /** Of the horizontal load, from +X towards +Y, rad. */
  heading: number;
  base: number;
  height: number;
  storeys: SwayStorey[];
  /** M1, about the base. */
  overturning: number;
  /** The vertical load with every factor 1, for α. */
  characteristicLoad: number;
  fixed: SwayOn;
  /** Absent from a run on fixed supports. */
  soil?: SwayOn;
}
