import {
  allRuns,
  ENVELOPE_PARTS,
  incompleteness,
  measuresOf,
  PART_KEYS,
  remarksOn,
  runGroups,
  type PartKey,
  type RunGroup,
} from '../../core/analysis/results/envelope.ts';
import type { Run } from '../../core/analysis/results/results.ts';
import { memberEnvelope } from '../../core/figures/envelope.ts';
import { foundationsOf } from '../../core/foundations/site.ts';
import { ITEM_NAMES } from '../../core/model/names.ts';
import type { Format } from '../../core/text/format.ts';
import { phrase } from '../../core/text/language.ts';
import { ENVELOPES } from '../locales/envelopes.ts';
import { tableIn, type Table } from '../results/columns.ts';
import { idOptions, isSolved, type Selector, type TableEntry, type View } from '../results/entries.ts';
import { ENVELOPE_LISTS, envelopeListing, envelopeRows } from '../../core/run/listings/envelopes.ts';

/** Of the combinations that an envelope lacks. */
const MOST_NAMED = 6;

const groupsOf = (runs: Run[]): RunGroup[] => [...runGroups(runs), allRuns(runs)];
const groupNamed = (runs: Run[], key: string): RunGroup =>
  groupsOf(runs).find(({ name }) => name.en === key) ?? allRuns(runs);

const OVER: Selector<Run[]> = {
  label: ENVELOPES.over,
  options: (runs) => groupsOf(runs).map(({ name }) => [name.en, name]),
};

const MEASURE: Selector<Run[]> = {
  label: ENVELOPES.value,
  options(runs) {
    const has = (part: PartKey): boolean =>
      runs.some(({ model }) => (part === 'foundations' ? foundationsOf(model) : model[ENVELOPE_LISTS[part]]).length);
    return PART_KEYS.filter(has).flatMap((part) =>
      measuresOf(allRuns(runs), part).map((place) => {
        const { name, measures } = ENVELOPE_PARTS[part];
        return [`${part} ${place}`, phrase('{0}: {1}', '{0}: {1}', name, measures[place].name)] as const;
      }),
    );
  },
};

function envelopeTable(group: RunGroup, part: PartKey, place: number, format: Format): Table {
  const sole = ENVELOPE_PARTS[part].measures[place];
  return tableIn(envelopeListing(group, part, envelopeRows(group, part, [place]), { sole }), format);
}

export const ENVELOPE_TABLE: TableEntry<Run[]> = {
  name: ENVELOPES.name,
  applies: (runs) => runs.some(isSolved),
  selectors: [OVER, MEASURE],
  hint: ENVELOPES.hint,
  warning(runs, [key]) {
    const group = groupNamed(runs, key);
    const sentences = [incompleteness(group, MOST_NAMED) ?? [], remarksOn(group)].flat();
    return sentences.length ? sentences.reduce((whole, one) => phrase('{0} {1}', '{0} {1}', whole, one)) : undefined;
  },
  table(runs, format, [group, measure]) {
    const [part, place] = measure.split(' ');
    return envelopeTable(groupNamed(runs, group), part as PartKey, Number(place), format);
  },
};

/** Places in N Vy Vz T My Mz, the most asked for first. */
const FORCE_ORDER = [4, 2, 0, 5, 1, 3];

export const ENVELOPE_VIEW: View<Run[]> = {
  name: ENVELOPES.name,
  applies: (runs) => runs.some((run) => isSolved(run) && run.model.members.length),
  selectors: [
    OVER,
    { label: ITEM_NAMES.members, list: 'members', options: (runs) => idOptions(runs[runs.length - 1].model.members) },
    {
      label: ENVELOPES.force,
      options: () => FORCE_ORDER.map((place) => [String(place), ENVELOPE_PARTS.members.measures[place].name]),
    },
  ],
  figure: (runs, options, [group, id, force]) => memberEnvelope(groupNamed(runs, group), id, Number(force), options),
};
