import { studiesOf } from './study-schema.ts';
import type { Analysis } from './schema.ts';

/** An analysis with every default filled in. */
export type Settings = Required<Analysis>;

export function settingsOf(analysis: Analysis): Settings {
  return {
    id: analysis.id,
    load: analysis.load,
    soil: analysis.soil ?? 'fixed',
    method: analysis.method ?? 'direct',
    layering: analysis.layering ?? 'exact',
    embedment: analysis.embedment ?? 'bonded',
    sliding: analysis.sliding ?? 'held',
    order: analysis.order ?? 'first',
    bucklingModes: analysis.bucklingModes ?? 0,
    meshCheck: analysis.meshCheck ?? false,
    plasticity: analysis.plasticity ?? false,
    yieldSurface: analysis.yieldSurface ?? 'von-mises',
    sway: analysis.sway ?? false,
    limitLoad: analysis.limitLoad ?? false,
    liftOff: analysis.liftOff ?? false,
    newton: analysis.newton ?? 'full',
    criterion: analysis.criterion ?? 'force',
    control: analysis.control ?? (analysis.limitLoad && analysis.order === 'large' ? 'arc-length' : 'load'),
    columnStiffness: analysis.columnStiffness ?? 1,
    beamStiffness: analysis.beamStiffness ?? 1,
    slabStiffness: analysis.slabStiffness ?? 1,
    effectFactor: analysis.effectFactor ?? 1,
    staged: analysis.staged ?? false,
    times: analysis.times ?? [],
    timeSteps: analysis.timeSteps ?? 12,
    fit: analysis.fit ?? [],
    tolerance: analysis.tolerance ?? 1e-6,
    maxSteps: analysis.maxSteps ?? 200,
    relaxation: analysis.relaxation ?? 'anderson',
    relaxationFactor: analysis.relaxationFactor ?? 1,
    ...studiesOf(analysis),
  };
}

/** The settings that say what the foundations stand on. */
export type SoilModel = Pick<Settings, 'soil' | 'layering' | 'embedment' | 'sliding'>;

/** With the other settings at their defaults. */
export const soilModelOf = (soil: Settings['soil']): SoilModel => settingsOf({ id: '', load: '', soil });

/** The fixed supports that a run on this soil is compared with. They meet the structure as that soil does. */
export const fixedInPlaceOf = (soilModel: SoilModel): SoilModel => ({ ...soilModel, soil: 'fixed' });

/** Equal for settings that give the same ground. */
export const soilModelKey = ({ soil, layering, embedment, sliding }: SoilModel): string =>
  soil === 'fixed' ? `${soil} ${sliding}` : `${soil} ${sliding} ${layering} ${embedment}`;
