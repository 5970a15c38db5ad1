import type { Progress, Result, Run } from '../../core/analysis/results/results.ts';
import type { MemoSection, Verified } from '../../core/api.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Refused } from '../../core/run/solve-each.ts';
import type { Language } from '../../core/text/language.ts';
import type { Problem } from '../../core/text/problem.ts';
import type { DisplayUnits } from '../../core/text/units.ts';

export interface MemoRequest {
  runs: Run[];
  /** The current model, whose title and title block head the memo. */
  model: Pick<Model, 'title' | 'titleBlock'>;
  language: Language;
  units: DisplayUnits;
  /** The ids of the sections to leave out. */
  without?: string[];
  logo?: Uint8Array;
}

export interface Printed {
  bytes: Uint8Array;
  /** Those that apply to the runs, printed or not. */
  sections: MemoSection[];
}

export type SolveJob = { kind: 'solve'; model: Model; analyses: string[] };
/** These end in a PDF. */
export type PrintJob = ({ kind: 'memo' } & MemoRequest) | { kind: 'verify'; language: Language };
export type Job = SolveJob | PrintJob;

/** What a job gives as it goes. */
export type Output =
  | { type: 'progress'; progress: Progress }
  /** The model with its outlines meshed, before the first result, so that the store need not mesh it again. */
  | { type: 'meshed'; model: Model }
  | { type: 'result'; result: Result }
  | { type: 'refused'; refused: Refused }
  | ({ type: 'pdf' } & Printed)
  | { type: 'verifying'; done: number; of: number }
  | { type: 'manual'; bytes: Uint8Array; verified: Verified };

export type WorkerMessage = Output | { type: 'done' } | { type: 'failed'; problems: Problem[] };
