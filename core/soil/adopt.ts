// Fitted values and imported logs on their way into the model.
import { greatest } from 'd3';
import { findById } from '../model/lookup.ts';
import type { Fitted } from '../model/monitoring.ts';
import type { Borehole, Correlation, Layer, Model, Reading, Soil } from '../model/schema.ts';
import type { Consolidation } from '../model/time-schema.ts';
import { TEIXEIRA_GODOY } from '../standards/literature/soil-classes.ts';
import { REFUSAL } from '../standards/literature/spt.ts';
import { boreholeLayers, usesBoreholes } from './profile.ts';

export type Factors = Partial<Record<Fitted, number>>;

/** A fit has no more to say than this, and the engineer has to read the values. */
export const toFourDigits = (value: number): number => Number(value.toPrecision(4));

/** Every layer's and reading's values, estimated or given, times the factors. That of mv goes on Cc and Cr, and that of E on the boreholes' K. */
export function withFactors(model: Model, factors: Factors, round = (value: number): number => value): Model {
  const { soil } = model;
  if (!soil) return model;
  function scaled<Item>(item: Item, name: Fitted, ...keys: (keyof Item)[]): Item {
    const factor = factors[name];
    const changes = keys.flatMap((key) => {
      const value = item[key];
      return typeof value === 'number' && factor !== undefined ? [[key, round(value * factor)]] : [];
    });
    return { ...item, ...Object.fromEntries(changes) };
  }
  const clayOf = ({ secondary, ...clay }: Consolidation): Consolidation => ({
    ...scaled(scaled(clay, 'cv', 'cv'), 'mv', 'mv', 'Cc', 'Cr'),
    ...(secondary && { secondary: scaled(scaled(secondary, 'secondaryMv', 'mv'), 'secondaryRate', 'rate') }),
  });
  const layers = soil.layers?.map((layer): Layer => ({
    ...scaled(layer, 'E', 'E'),
    ...(layer.consolidation && { consolidation: clayOf(layer.consolidation) }),
  }));
  const changed: Soil = { ...soil, ...(layers && { layers }) };
  if (!usesBoreholes(soil)) return { ...model, soil: changed };

  const ofClay = Object.keys(factors).some((name) => name !== 'E');
  const boreholes = model.boreholes.map((borehole) => {
    const readings = borehole.readings.map((reading) => scaled(reading, 'E', 'E'));
    for (const { clay, spt } of ofClay ? boreholeLayers(soil, borehole) : [])
      if (clay) readings[spt.reading] = { ...readings[spt.reading], consolidation: clayOf(clay) };
    return { ...borehole, readings };
  });
  if (factors.E === undefined) return { ...model, boreholes, soil: changed };

  const own = soil.correlations ?? [];
  const classes = new Set([...own, ...model.boreholes.flatMap(({ readings }) => readings)].map((one) => one.soil));
  const correlations = [...classes].map((name): Correlation => {
    const given = own.find((one) => one.soil === name);
    return scaled({ ...given, soil: name, K: given?.K ?? TEIXEIRA_GODOY[name].K }, 'E', 'K');
  });
  return { ...model, boreholes, soil: { ...changed, correlations } };
}

/** What lies under a log that is being imported: rock where it ended in refusal, and otherwise more of its last soil. */
export function belowImported(readings: Pick<Reading, 'depth' | 'n'>[]): NonNullable<Soil['belowLog']> {
  return (greatest(readings, ({ depth }) => depth)?.n ?? 0) >= REFUSAL ? 'rock' : 'half-space';
}

/** The site's rule for the ground below the logs is set by its first import. A new log that departs from it has its own. */
export function withGroundBelow(before: Model, model: Model): Model {
  const isNew = ({ id }: Borehole): boolean => !findById(before.boreholes, id);
  const continues = model.boreholes.some((one) => isNew(one) && belowImported(one.readings) === 'half-space');
  const first = !before.boreholes.length && !before.soil?.belowLog;
  const soil = model.soil && first && continues ? { ...model.soil, belowLog: 'half-space' as const } : model.soil;
  const boreholes = model.boreholes.map((borehole) => {
    const belowLog = belowImported(borehole.readings);
    return isNew(borehole) && belowLog !== (soil?.belowLog ?? 'rock') ? { belowLog, ...borehole } : borehole;
  });
  return { ...model, ...(soil && { soil }), boreholes };
}

/** A curve's values in place of the clay's own. The drainage stays, since the ground's is not the specimen's. */
function fromCurve({ cv, mv = 0, secondary }: Consolidation): Omit<Consolidation, 'drainage'> {
  return {
    mv: toFourDigits(mv),
    cv: toFourDigits(cv),
    ...(secondary && { secondary: { mv: toFourDigits(secondary.mv), rate: toFourDigits(secondary.rate) } }),
  };
}

export function withClay(model: Model, place: number, curve: Consolidation): Model {
  const { soil } = model;
  if (!soil?.layers?.[place]) return model;
  const layer = soil.layers[place];
  const consolidation = { ...fromCurve(curve), drainage: layer.consolidation?.drainage ?? curve.drainage };
  return { ...model, soil: { ...soil, layers: soil.layers.with(place, { ...layer, consolidation }) } };
}

/** Every reading that consolidates takes the curve's values. */
export function withLoggedClay(model: Model, curve: Consolidation): Model {
  const boreholes = model.boreholes.map((borehole) => {
    const readings = [...borehole.readings];
    for (const { clay, spt } of boreholeLayers(model.soil, borehole)) {
      const drainage = readings[spt.reading].consolidation?.drainage;
      const consolidation = { ...fromCurve(curve), ...(drainage && { drainage }) };
      if (clay) readings[spt.reading] = { ...readings[spt.reading], consolidation };
    }
    return { ...borehole, readings };
  });
  return { ...model, boreholes };
}
