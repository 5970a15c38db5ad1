// Fitted values and imported logs on their way into the model.
import { greatest } from 'd3';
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

/** The site's rule for the ground below the logs is set by its first import. A log that departs from it has its own. */
export function withGroundBelow(before: Model, model: Model, imported: string[]): Model {
  const isNew = ({ id }: Borehole): boolean => imported.includes(id);
  const continues = model.boreholes.some((one) => isNew(one) && belowImported(one.readings) === 'half-space');
  const first = !before.boreholes.length && !before.soil?.belowLog;
  const soil = model.soil && first && continues ? { ...model.soil, belowLog: 'half-space' as const } : model.soil;
  const boreholes = model.boreholes.map((borehole) => {
    if (!isNew(borehole)) return borehole;
    const { belowLog: _earlier, ...log } = borehole;
    const belowLog = belowImported(log.readings);
    return belowLog === (soil?.belowLog ?? 'rock') ? log : { ...log, belowLog };
  });
  return { ...model, ...(soil && { soil }), boreholes };
}

/** The layer takes a curve's values in place of its own, and keeps its drainage, which is not the specimen's. */
export function withClay(model: Model, place: number, { cv, mv = 0, secondary, drainage }: Consolidation): Model {
  const { soil } = model;
  if (!soil?.layers?.[place]) return model;
  const layer = soil.layers[place];
  const consolidation: Consolidation = {
    mv: toFourDigits(mv),
    cv: toFourDigits(cv),
    drainage: layer.consolidation?.drainage ?? drainage,
    ...(secondary && { secondary: { mv: toFourDigits(secondary.mv), rate: toFourDigits(secondary.rate) } }),
  };
  return { ...model, soil: { ...soil, layers: soil.layers.with(place, { ...layer, consolidation }) } };
}
