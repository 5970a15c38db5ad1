import { text, type Text } from '../../text/language.ts';

/** The soils of a Brazilian borehole log: the nine of Teixeira and Godoy's table, and plain clay. */
export const SOIL_CLASSES = [
  'gravelly-sand',
  'sand',
  'silty-sand',
  'clayey-sand',
  'sandy-silt',
  'silt',
  'clayey-silt',
  'sandy-clay',
  'silty-clay',
  'clay',
] as const;
export type SoilClass = (typeof SOIL_CLASSES)[number];

export interface SoilClassData {
  name: Text;
  family: 'sand' | 'silt' | 'clay';
  /** Es / qc. */
  alpha: number;
  /** qc / N, kPa. */
  K: number;
}

const ALPHA = { sand: 3, silt: 5, clay: 7 };

function soil(family: SoilClassData['family'], K: number, en: string, portuguese: string): SoilClassData {
  return { name: text(en, portuguese), family, alpha: ALPHA[family], K };
}

/** Teixeira and Godoy (1996), as tabulated by Pinto (2021). Plain clay has no row there and takes silty clay's. */
export const TEIXEIRA_GODOY: Record<SoilClass, SoilClassData> = {
  'gravelly-sand': soil('sand', 1100, 'Gravelly sand', 'Areia com pedregulhos'),
  sand: soil('sand', 900, 'Sand', 'Areia'),
  'silty-sand': soil('sand', 700, 'Silty sand', 'Areia siltosa'),
  'clayey-sand': soil('sand', 550, 'Clayey sand', 'Areia argilosa'),
  'sandy-silt': soil('silt', 450, 'Sandy silt', 'Silte arenoso'),
  silt: soil('silt', 350, 'Silt', 'Silte'),
  'clayey-silt': soil('silt', 250, 'Clayey silt', 'Silte argiloso'),
  'sandy-clay': soil('clay', 300, 'Sandy clay', 'Argila arenosa'),
  'silty-clay': soil('clay', 200, 'Silty clay', 'Argila siltosa'),
  clay: soil('clay', 200, 'Clay', 'Argila'),
};

/** The SPT says nothing of Poisson's ratio. This is a usual drained value, which the engineer can overrule. */
export const DEFAULT_SOIL_POISSON = 0.3;
