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
