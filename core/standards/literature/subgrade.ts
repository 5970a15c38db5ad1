// Published values of the modulus of subgrade reaction, as gathered by Pinto (2021, section 5.12). In kN and m.
import { text, type Text } from '../../text/language.ts';

/** The tables in kgf are converted with g = 10 m/s², as their source does. */
export const KGF_PER_CM2 = 100;
export const KGF_PER_CM3 = 10_000;

/** The side of Terzaghi's plate, and the width of the pile for which the horizontal values hold. */
export const REFERENCE_WIDTH = 0.3;

export type Curve = readonly (readonly [x: number, y: number])[];

/** Morrison (1993): allowable stress, kgf/cm², to kv, kgf/cm³. The table is straight between these points. */
export const MORRISON: Curve = [
  [0.25, 0.65],
  [0.5, 1.3],
  [2, 4],
  [5, 10],
];

/** ACI (1988): CBR, %, to k, kgf/cm³. The printed maxima of CH, OL and CL contradict the other rows and are left out. */
export const ACI_CBR: Curve = [
  [2, 0.77],
  [2.5, 1.36],
  [3, 1.85],
  [5, 3.32],
  [8, 4.82],
  [10, 5.59],
  [15, 7.13],
  [20, 8.33],
  [25, 9.33],
  [35, 10.97],
  [40, 11.66],
  [50, 12.89],
  [60, 13.94],
  [80, 15.73],
];

/** L/B to Iw of a rigid rectangle, as published. Elasticity gives 0.868 for the square. */
export const PERLOFF_RIGID: Curve = [
  [1, 0.82],
  [1.5, 1.06],
  [2, 1.2],
  [5, 1.7],
  [10, 2.1],
  [100, 3.4],
];

/** Rausch (1959). */
export const RAUSCH_FACTOR = 0.4;

const keysOf = <Key extends string>(table: Record<Key, unknown>): [Key, ...Key[]] =>
  Object.keys(table) as [Key, ...Key[]];

interface Range {
  name: Text;
  low: number;
  high: number;
}

const range = (low: number, high: number, en: string, portuguese: string): Range => ({
  name: text(en, portuguese),
  low,
  high,
});

/** Moraes (1976): kv, kN/m³. */
export const MORAES = {
  'light-peat': range(5e3, 10e3, 'Light peat, marsh', 'Turfa leve, solo pantanoso'),
  'heavy-peat': range(10e3, 15e3, 'Heavy peat, marsh', 'Turfa pesada, solo pantanoso'),
  'beach-sand': range(10e3, 15e3, 'Fine beach sand', 'Areia fina de praia'),
  fill: range(10e3, 20e3, 'Fill of silt, sand and gravel', 'Aterro de silte, areia e cascalho'),
  'wet-clay': range(20e3, 30e3, 'Wet clay', 'Argila molhada'),
  'moist-clay': range(40e3, 50e3, 'Moist clay', 'Argila úmida'),
  'dry-clay': range(60e3, 80e3, 'Dry clay', 'Argila seca'),
  'hard-dry-clay': range(100e3, 100e3, 'Hardened dry clay', 'Argila seca endurecida'),
  'compact-silt': range(80e3, 100e3, 'Compacted silt, sand and stones', 'Silte compactado com areia e pedra'),
  'stony-silt': range(100e3, 120e3, 'Compacted silt, many stones', 'Silte compactado com muita pedra'),
  'fine-gravel': range(80e3, 120e3, 'Fine gravel, fine sand', 'Cascalho miúdo com areia fina'),
  'medium-gravel': range(100e3, 120e3, 'Medium gravel, fine sand', 'Cascalho médio com areia fina'),
  'coarse-gravel': range(120e3, 150e3, 'Coarse gravel, coarse sand', 'Cascalho grosso com areia grossa'),
  'clean-gravel': range(150e3, 200e3, 'Coarse gravel, little sand', 'Cascalho grosso com pouca areia'),
  'compact-gravel': range(200e3, 250e3, 'Coarse gravel, compacted', 'Cascalho grosso compactado'),
};
export const TYPICAL_SOILS = keysOf(MORAES);

export type TerzaghiRow = { name: Text; plate: number } & ({ family: 'clay' } | { family: 'sand'; nh: number });

const clay = (plate: number, en: string, portuguese: string): TerzaghiRow => ({
  name: text(en, portuguese),
  family: 'clay',
  plate,
});
const sand = (plate: number, nh: number, en: string, portuguese: string): TerzaghiRow => ({
  name: text(en, portuguese),
  family: 'sand',
  plate,
  nh,
});

/** Terzaghi (1955): the proposed k of the 30 cm plate, and nh of the sands, both in kN/m³. */
export const TERZAGHI = {
  'stiff-clay': clay(24e3, 'Stiff clay', 'Argila rija'),
  'very-stiff-clay': clay(48e3, 'Very stiff clay', 'Argila muito rija'),
  'hard-clay': clay(96e3, 'Hard clay', 'Argila dura'),
  'loose-sand': sand(13e3, 2300, 'Loose sand', 'Areia fofa'),
  'medium-sand': sand(42e3, 7100, 'Medium sand', 'Areia medianamente compacta'),
  'dense-sand': sand(160e3, 17800, 'Dense sand', 'Areia compacta'),
  'loose-submerged-sand': sand(8e3, 1500, 'Loose sand, submerged', 'Areia fofa submersa'),
  'medium-submerged-sand': sand(26e3, 4400, 'Medium sand, submerged', 'Areia medianamente compacta submersa'),
  'dense-submerged-sand': sand(96e3, 11100, 'Dense sand, submerged', 'Areia compacta submersa'),
};
export const TERZAGHI_SOILS = keysOf(TERZAGHI);

/** The range of nh, kN/m³ (Davisson, 1970), and mh, kN/m⁴ (Miche, 1930). */
export const SOFT_GROUND = {
  mud: { ...range(1, 10, 'Recent organic soil: mud, peat', 'Solo orgânico recente: vasa, turfa'), mh: 15 },
  'organic-clay': { ...range(10, 60, 'Recent organic clay', 'Argila orgânica recente'), mh: 80 },
  'soft-clay': { ...range(30, 80, 'Soft silty clay', 'Argila siltosa mole'), mh: 150 },
};
export const SOFT_SOILS = keysOf(SOFT_GROUND);

export const KV_SOURCES = {
  plate: text('Plate test', 'Ensaio de placa'),
  'plate-area': text('Plate test, by areas', 'Ensaio de placa, por áreas'),
  spt: text('SPT, by allowable stress', 'SPT, pela tensão admissível'),
  cbr: text('CBR', 'CBR'),
  typical: text('Typical values', 'Valores típicos'),
  terzaghi: text('Terzaghi', 'Terzaghi'),
  perloff: text('Perloff', 'Perloff'),
  'perloff-cpt': text('Perloff, from the CPT', 'Perloff, pelo CPT'),
  rausch: text('Rausch', 'Rausch'),
  layered: text('Settlement alone', 'Recalque isolado'),
};
export const KV_METHODS = keysOf(KV_SOURCES);
export type KvMethod = keyof typeof KV_SOURCES;

export const KH_SOURCES = {
  poisson: text('From ν and kv', 'Por ν e kv'),
  nh: text('From nh', 'Por nh'),
  mh: text('From mh', 'Por mh'),
  kh1: text('From kh1', 'Por kh1'),
};
export const KH_METHODS = keysOf(KH_SOURCES);
export type KhMethod = keyof typeof KH_SOURCES;
