// Fitted values on their way into the model.
import type { Fitted } from '../model/monitoring.ts';
import type { Correlation, Layer, Model, Soil } from '../model/schema.ts';
import type { Consolidation } from '../model/time-schema.ts';
import { TEIXEIRA_GODOY } from '../standards/literature/soil-classes.ts';
import { usesBoreholes } from './profile.ts';

export type Factors = Partial<Record<Fitted, number>>;

/** A fit has no more to say than this, and the engineer has to read the values. */
export const toFourDigits = (value: number): number => Number(value.toPrecision(4));

/** Every layer's values times the factors. That of mv goes on Cc and Cr, and that of E on the boreholes' K. */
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
  if (factors.E === undefined || !usesBoreholes(soil)) return { ...model, soil: changed };

  const own = soil.correlations ?? [];
  const classes = new Set([...own, ...model.boreholes.flatMap(({ readings }) => readings)].map((one) => one.soil));
  const correlations = [...classes].map((name): Correlation => {
    const given = own.find((one) => one.soil === name);
    return scaled({ ...given, soil: name, K: given?.K ?? TEIXEIRA_GODOY[name].K }, 'E', 'K');
  });
  const boreholes = model.boreholes.map((borehole) => ({
    ...borehole,
    readings: borehole.readings.map((reading) => scaled(reading, 'E', 'E')),
  }));
  return { ...model, boreholes, soil: { ...changed, correlations } };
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
