// What a run through time adds to its result, which is itself the state on the last day.
import type { Direction } from '../../model/directions.ts';
import type { StageDay } from '../../model/schedule.ts';
import type { Check } from '../results/results.ts';
import type { Packed } from './packing.ts';

/** One value for each time step. Settlements and loads are downward positive, and count from when it was built. */
export interface FoundationHistory {
  id: string;
  /** The first step at which it stands. */
  from: number;
  load: number[];
  /** All of it. What is neither primary nor secondary is immediate, or comes of a rheological support. */
  settlement: number[];
  primary: number[];
  secondary: number[];
  /** Once all compression has ended; null where a support flows for ever. */
  ultimate: number | null;
  /** Of the columns on a footing or a cap that is offset or shared. Its own settlement is that of its centre. */
  columns?: ColumnHistory[];
  /** Of the columns on a raft, where the model has levelling readings. The raft's own settlement is its mean. */
  levelled?: ColumnHistory[];
}

export type ColumnHistory = Pick<FoundationHistory, 'id' | 'settlement' | 'ultimate'>;

/** The force is the one that the structure puts on the support, along the direction, as the movement is. */
export interface SupportHistory {
  node: string;
  direction: Direction;
  movement: number[];
  force: number[];
}

/** A day appears twice where something happens at once: before it, and after. */
export interface History {
  days: number[];
  foundations: FoundationHistory[];
  supports: SupportHistory[];
  /** The worst between neighbours; empty where nothing settles, or with one foundation. */
  distortion: number[];
}

/** The worst of one check up to the run's last day. */
export interface LifeCheck extends Check {
  day: number;
  /** When the limit is first passed; null if it is not by the last day. */
  firstPassed: number | null;
  /** Once all compression has ended, where that is known. */
  longRun?: number;
}

/** The whole structure at one moment. */
export interface Snapshot extends StageDay {
  /** Whether `times` asks for it. Those keep every digit, and the others seven. */
  asked: boolean;
  /** Of each foundation's settlement. */
  primary: number[];
  secondary: number[];
  /** As in the result itself; see `stateOf`. */
  state: Packed;
}

export interface Timeline {
  history: History;
  checks: LifeCheck[];
  /** In order. The last is the result's own moment. */
  snapshots: Snapshot[];
  /** Four numbers for each of N, Vy, Vz, T, My and Mz of each member: the least and its day, the greatest and its day. */
  extremes: Packed;
  /** The largest ever of any node's displacement, and of each force: drawings of every day share their scale. */
  peaks: { displacement: number; forces: number[] };
  /** The largest change of any settlement or load when the time steps are halved in number, as a share of the largest value. */
  stepError: number;
}
