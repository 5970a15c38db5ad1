// What differs between the settings of analyses: every key of the schema but the id.
import { modelSchema } from '../../model/schema.ts';
import { settingName } from '../../model/setting-names.ts';
import type { Settings } from '../../model/settings.ts';
import type { Format } from '../../text/format.ts';
import { shapeOf } from './shapes.ts';
import { ABSENT, identity, keysOf, within, writtenApart, type Difference, type Place } from './values.ts';

const ANALYSIS: Place = { path: ['analyses', 0], shape: shapeOf(modelSchema.shape.analyses).item ?? {} };

const couples = ({ method }: Settings): boolean => method !== 'direct';
const samples = (settings: Settings): boolean => settings.samples > 0;

/** Where a setting has no use, it is shown as absent beside the runs that use it. One not listed is always shown. */
const IS_USED: Partial<Record<keyof Settings, (settings: Settings) => boolean>> = {
  layering: ({ soil, layering }) => soil === 'continuum' || layering === 'steinbrenner',
  embedment: ({ soil }) => soil === 'continuum',
  sliding: ({ soil, sliding }) => soil !== 'fixed' || sliding !== 'held',
  relaxation: couples,
  relaxationFactor: couples,
  yieldSurface: ({ plasticity }) => plasticity,
  variation: samples,
  layerCorrelation: samples,
  seed: samples,
};

export function settingDifferences(all: Settings[], format: Format): Difference[] {
  return (keysOf(ANALYSIS, all) as (keyof Settings)[]).flatMap((key) => {
    if (key === 'id' || all.every((settings) => identity(settings[key]) === identity(all[0][key]))) return [];
    const held = all.map((owner) => ({ owner, value: owner[key] }));
    const used = all.map((settings) => IS_USED[key]?.(settings) ?? true);
    const values = writtenApart(held, within(ANALYSIS, key), format);
    const label = settingName(key)[format.language];
    return { label, values: values.map((value, at) => (used[at] || !used.includes(true) ? value : ABSENT)) };
  });
}
