import { text, type Text } from '../../text/language.ts';

export const CONCRETE_CLASSES = [
  'C20',
  'C25',
  'C30',
  'C35',
  'C40',
  'C45',
  'C50',
  'C55',
  'C60',
  'C70',
  'C80',
  'C90',
] as const;
export type ConcreteClass = (typeof CONCRETE_CLASSES)[number];

/** In kPa, of a material that is named after its class, as a building's are. */
export function classStrength(material: string): number | undefined {
  const name = CONCRETE_CLASSES.find((one) => one === material);
  return name && concreteOf(name).fck;
}

export const AGGREGATES = ['basalt', 'granite', 'limestone', 'sandstone'] as const;
export type Aggregate = (typeof AGGREGATES)[number];

export const AGGREGATE_DATA: Record<Aggregate, { name: Text; alphaE: number }> = {
  basalt: { name: text('Basalt', 'Basalto'), alphaE: 1.2 },
  granite: { name: text('Granite', 'Granito'), alphaE: 1 },
  limestone: { name: text('Limestone', 'Calcário'), alphaE: 0.9 },
  sandstone: { name: text('Sandstone', 'Arenito'), alphaE: 0.7 },
};

/** Stresses in kPa. */
export interface Concrete {
  fck: number;
  alphaE: number;
  /** Ecs / Eci. */
  alphaI: number;
  Eci: number;
  Ecs: number;
  nu: number;
  unitWeight: number;
}

/** NBR 6118's estimates, as public implementations give them. The formulas take and give MPa. */
export function concreteOf(name: ConcreteClass, aggregate: Aggregate = 'granite'): Concrete {
  const fck = Number(name.slice(1));
  const { alphaE } = AGGREGATE_DATA[aggregate];
  const Eci = alphaE * (fck <= 50 ? 5600 * Math.sqrt(fck) : 21_500 * Math.cbrt(fck / 10 + 1.25));
  const alphaI = Math.min(1, 0.8 + (0.2 * fck) / 80);
  return {
    fck: 1000 * fck,
    alphaE,
    alphaI,
    Eci: Math.round(1000 * Eci),
    Ecs: Math.round(1000 * alphaI * Eci),
    nu: 0.2,
    unitWeight: 25,
  };
}
