import type { RunSummary } from '../../core/analysis/results/results.ts';
import { RUNS } from '../locales/results.ts';
import type { Mark } from '../inputs/input-table.ts';
import { confirmation, naming } from '../state/dialogs.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { selection } from '../state/selection.svelte.ts';

export async function renameRun(run: RunSummary): Promise<void> {
  const name = await naming.ask({ title: RUNS.rename, name: run.name });
  if (name !== null) await runs.rename(run.id, name);
}

export async function deleteRuns(doomed: RunSummary[]): Promise<void> {
  const message = doomed.length === 1 ? RUNS.deleteOne(doomed[0].name) : RUNS.deleteMany(doomed.length);
  if (await confirmation.ask({ title: RUNS.delete, message, action: RUNS.deleteAction }))
    await runs.delete(doomed.map(({ id }) => id));
}

/** A click in a drawing of a run. */
export function pickInRun(mark: Mark | null, additive: boolean): void {
  if (!mark) return additive ? undefined : selection.clear();
  const before = additive ? selection.marks.filter(({ list }) => list === mark.list) : [];
  const others = before.filter(({ id }) => id !== mark.id);
  selection.selectMarks(others.length < before.length ? others : [...others, mark]);
}
