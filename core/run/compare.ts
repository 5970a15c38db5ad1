import { foundationsOf } from '../foundations/site.ts';
import { limitStateOf } from '../model/limit-state.ts';
import { findById } from '../model/lookup.ts';
import type { Format } from '../text/format.ts';
import { phrase } from '../text/language.ts';
import { modelDifferences } from './differences/models.ts';
import { settingDifferences } from './differences/settings.ts';
import type { Difference } from './differences/values.ts';
import { withColumns, type Bearer } from '../analysis/results/rafts/results.ts';
import type { Run } from '../analysis/results/results.ts';

export type { Difference };

export interface ComparedFoundation {
  /** In the first run that has it. */
  id: string;
  /** All its ids, such as “S1 / B1” where a cap has taken a footing's place. */
  name: string;
  /** One for each run; undefined where its model lacks the foundation. */
  ids: (string | undefined)[];
  /** One for each run; null where the run failed or its model lacks the foundation. */
  values: (Bearer | null)[];
}

/** Foundations are matched by id, and those left over by the node that they carry. */
export function compareFoundations(runs: Run[]): ComparedFoundation[] {
  const found = runs.map(({ result }) => (result.status === 'converged' ? withColumns(result) : []));
  const rows: { node?: string; ids: (string | undefined)[] }[] = [];
  const byId = new Map<string, (typeof rows)[number]>();
  runs.forEach(({ model }, place) => {
    const own = found[place].length ? found[place] : foundationsOf(model);
    const known = own.map(({ id }) => {
      const row = byId.get(id);
      if (!row || row.ids[place] !== undefined) return false;
      row.ids[place] = id;
      return true;
    });
    const byNode = Map.groupBy(rows, ({ node }) => node);
    own.forEach(({ id, node }, at) => {
      if (known[at]) return;
      const carried = findById(foundationsOf(model), id)?.list === 'rafts' ? undefined : node;
      let row = carried === undefined ? undefined : byNode.get(carried)?.find(({ ids }) => ids[place] === undefined);
      if (!row) rows.push((row = { node: carried, ids: runs.map(() => undefined) }));
      row.ids[place] = id;
      if (!byId.has(id)) byId.set(id, row);
    });
  });
  return rows.map(({ ids }) => {
    const names = [...new Set(ids.filter((id) => id !== undefined))];
    const values = ids.map((id, place) => (id === undefined ? null : (findById(found[place], id) ?? null)));
    return { id: names[0], name: names.join(' / '), ids, values };
  });
}

/** What each run calls the foundation that one of them calls `id`. */
export function counterparts(runs: Run[], id: string): string[] {
  const row = compareFoundations(runs).find(({ ids }) => ids.includes(id));
  return runs.map((_, place) => row?.ids[place] ?? id);
}

/**
 * The place of the run that each is set against, always one of its own limit state: `chosen` if that is one, or else an
 * earlier run under the same load, of the same analysis if there is one.
 */
export function referencesOf(runs: Run[], chosen?: number): (number | null)[] {
  const states = runs.map(({ model, settings }) => limitStateOf(model, settings).state);
  return runs.map(({ analysis, settings }, place) => {
    if (chosen !== undefined && states[place] === states[chosen]) return place === chosen ? null : chosen;
    const alike = runs.filter(
      (run, at) =>
        at < place && run.status === 'converged' && run.settings.load === settings.load && states[at] === states[place],
    );
    const reference = alike.find((run) => run.analysis === analysis) ?? alike.at(0);
    return reference ? runs.indexOf(reference) : null;
  });
}

/** Past this many, the rest are counted in one last row. */
const MOST_DIFFERENCES = 200;

/** What differed between the runs' settings and models, ready to print. */
export function inputDifferences(runs: Run[], format: Format, most = MOST_DIFFERENCES): Difference[] {
  const { language } = format;
  const settings = settingDifferences(
    runs.map((run) => run.settings),
    format,
  );
  const inputs = modelDifferences(
    runs.map(({ model }) => model),
    format,
  );
  const left = inputs.splice(most).length;
  const rest = { label: phrase('and {0} more', 'e mais {0}', left)[language], values: runs.map(() => '…') };
  return [...settings, ...inputs, ...(left ? [rest] : [])];
}
