import type { Findings } from '../model/check/findings.ts';
import type { Layer, Reading, Soil } from '../model/schema.ts';
import { text } from '../text/language.ts';
import type { Path } from '../text/problem.ts';
import { profileAt, typedProfile, usesBoreholes, type Profile, type Surveyed } from './profile.ts';
import { givesStrength } from './stratum.ts';

const isWhole = (layer: Layer): boolean => givesStrength(layer) && layer.unitWeight !== undefined;
const layersHaveStrength = ({ layers = [] }: Soil): boolean => layers.length > 0 && layers.every(isWhole);
const readingsHaveStrength = ({ boreholes }: Surveyed): boolean =>
  boreholes.some(({ readings }) => readings.some(givesStrength));

/** Typed layers that all have a strength overrule the logs' estimates, until a reading is given its own. */
export function strengthSource(model: Surveyed): 'layers' | 'logs' | undefined {
  const { soil, boreholes } = model;
  if (!soil) return undefined;
  const logged = usesBoreholes(soil) && boreholes.length > 0;
  if (layersHaveStrength(soil) && !(logged && readingsHaveStrength(model))) return 'layers';
  return logged ? 'logs' : undefined;
}

/** The ground whose weight and strength count under a point of the plan. */
export const strengthProfileAt = (model: Surveyed, x: number, y: number): Profile =>
  strengthSource(model) === 'logs' ? profileAt(model, x, y) : typedProfile(model.soil);

/** 60°, above any soil's. */
const STEEPEST = Math.PI / 3;

function checkValues(findings: Findings, item: Layer | Reading, path: Path): void {
  findings.notNegative(item, path, 'cohesion');
  findings.positive(item, path, 'unitWeight', 'K0');
  findings.require(
    item,
    path,
    ['frictionAngle'],
    (angle) => angle >= 0 && angle <= STEEPEST,
    'from 0 to 60°, which a file holds in radians (30° is 0.5236)',
    'de 0 a 60°, que o arquivo guarda em radianos (30° são 0,5236)',
  );
}

export function checkStrength(findings: Findings): void {
  const { model } = findings;
  model.boreholes.forEach(({ readings }, place) =>
    readings.forEach((reading, row) => checkValues(findings, reading, ['boreholes', place, 'readings', row])),
  );
  const layers = model.soil?.layers ?? [];
  layers.forEach((layer, place) => checkValues(findings, layer, ['soil', 'layers', place]));
  const first = layers.findIndex(givesStrength);
  if (first < 0) return;
  if (strengthSource(model) === 'logs') {
    const cause = text(
      'its strength is not used: the map of yield takes the boreholes’. Give the strength there, or clear it here.',
      'sua resistência não é usada: o mapa de plastificação toma a das sondagens. Informe a resistência nelas, ou apague-a aqui.',
    );
    return findings.warn('unused-strength', ['soil', 'layers', first, 'frictionAngle'], cause);
  }
  layers.forEach((layer, place) => {
    if (isWhole(layer)) return;
    const cause = text(
      'the map of yield needs a unit weight, and a cohesion or a friction angle, in every layer. Until this one has them there is no map.',
      'o mapa de plastificação exige peso específico, e coesão ou ângulo de atrito, em todas as camadas. Enquanto esta não os tiver, não há mapa.',
    );
    findings.warn(
      'no-strength',
      ['soil', 'layers', place, givesStrength(layer) ? 'unitWeight' : 'frictionAngle'],
      cause,
    );
  });
}
