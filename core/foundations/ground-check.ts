// Whether the ground that the model describes is the ground that its foundations and neighbours stand on.
import { greatest } from 'd3';
import { COINCIDENT } from '../geometry/vectors.ts';
import type { Findings } from '../model/check/findings.ts';
import { findById } from '../model/lookup.ts';
import { about } from '../model/names.ts';
import type { Analysis } from '../model/schema.ts';
import { clayLayersOf, typedClay } from '../soil/consolidation/deposits.ts';
import { MOST_INFLUENCES, sliceCount } from '../soil/consolidation/layers.ts';
import { boreholeLayers, drilledTo, softClays, waterIn } from '../soil/log-strata.ts';
import { logsAcross, profileAt, sourcesAt, usesBoreholes } from '../soil/profile.ts';
import { CLAY_BANDS } from '../standards/literature/spt.ts';
import { phrase, text } from '../text/language.ts';
import { warning } from '../text/problem.ts';
import { foundationsOf, type Foundation } from './site.ts';

/** Half the 100 m that is usually the most allowed between boreholes, m. */
const FAR = 50;

function checkDistances(findings: Findings, foundations: Foundation[]): void {
  const { model } = findings;
  const far = foundations.flatMap(({ id, footprint: { x, y } }) => {
    const [nearest] = sourcesAt(model, x, y);
    return nearest.distance > FAR ? { id, ...nearest } : [];
  });
  const worst = greatest(far, ({ distance }) => distance);
  if (!worst) return;
  const cause = phrase(
    'it is the nearest to foundation “{0}”, and {1} m from it. Foundations with no borehole within {2} m: {3} of {4}. Check that the boreholes and the building share their origin and unit, or drill nearer.',
    'é a mais próxima da fundação “{0}”, e está a {1} m dela. Fundações sem sondagem a menos de {2} m: {3} de {4}. Confira se as sondagens e o edifício têm a mesma origem e unidade, ou sonde mais perto.',
    worst.id,
    Math.round(worst.distance),
    FAR,
    far.length,
    foundations.length,
  );
  findings.warn('far-borehole', ['boreholes', model.boreholes.indexOf(worst.borehole), 'x'], cause);
}

/** Tells of the thickest run of soft clay that lies under a foundation and has no consolidation. */
function checkSoftClay(findings: Findings, foundations: Foundation[]): void {
  const { model } = findings;
  const { soil } = model;
  const typed = typedClay(soil).length > 0 && !clayLayersOf(model)[0].borehole;
  if (soil?.softClay || typed) return;
  const highest = new Map<object, number>();
  for (const { footprint, depth, drop } of foundations) {
    for (const { borehole } of sourcesAt(model, footprint.x, footprint.y))
      highest.set(borehole, Math.min(depth + drop, highest.get(borehole) ?? Infinity));
  }
  const found = model.boreholes.flatMap((borehole, place) => {
    const [base, end] = [highest.get(borehole) ?? Infinity, drilledTo(soil, borehole)];
    return softClays(boreholeLayers(soil, borehole), waterIn(soil, borehole), end).flatMap((run) => {
      const soft = run.find(
        ({ spt, clay, bottom }) => spt.n <= CLAY_BANDS.soft && !clay && Math.min(bottom, end) > base,
      );
      const [top, bottom] = [run[0].top, Math.min(end, run[run.length - 1].bottom)];
      return soft ? { place, top, bottom, reading: soft.spt.reading, n: Math.min(...run.map(({ spt }) => spt.n)) } : [];
    });
  });
  const worst = greatest(found, ({ top, bottom }) => bottom - top);
  if (!worst) return;
  const others = new Set(found.map(({ place }) => place)).size - 1;
  const cause = phrase(
    'there is {0} m of soft clay under the water table, from {1} m deep, with N as low as {2}.{3} Its consolidation is not counted, and may add much to the settlement. Give the readings their consolidation, or under “Soft clay” adopt the estimate.',
    'há {0} m de argila mole abaixo do nível d’água, a partir de {1} m de profundidade, com N mínimo de {2}.{3} O seu adensamento não está sendo considerado, e pode aumentar muito o recalque. Informe o adensamento das leituras, ou adote a estimativa em “Argila mole”.',
    worst.bottom - worst.top,
    worst.top,
    worst.n,
    others ? phrase(' Other boreholes that have some: {0}.', ' Outras sondagens com argila mole: {0}.', others) : '',
  );
  const path = ['boreholes', worst.place, 'readings', worst.reading, 'consolidation', 'cv'];
  findings.problems.push(warning('soft-clay', about(model, path.slice(0, 2), cause), path));
}

const followsClay = ({ soil = 'fixed', staged, times }: Analysis): boolean =>
  soil !== 'fixed' && (!!staged || !!times?.length);

function checkEstimates(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  const layers = clayLayersOf(model);
  const keys = (['mv', 'cv'] as const).filter((key) => layers.some(({ estimated }) => estimated.includes(key)));
  if (!keys.length) return;
  const cause = phrase(
    'its consolidation rests on estimates of {0}, and not on tests. Confirm them in the laboratory before relying on the settlements or their dates.',
    'seu adensamento se baseia em estimativas de {0}, e não em ensaios. Confirme-as em laboratório antes de confiar nos recalques ou nos seus prazos.',
    text(keys.join(' and '), keys.join(' e ')),
  );
  for (const { id } of analyses.filter(followsClay))
    findings.warn('estimated-clay', ['analyses', model.analyses.findIndex((one) => one.id === id), 'times'], cause);
}

/** Interpolation puts every log's clay under every point, each of which feels every other. */
function checkClaySize(findings: Findings, foundations: Foundation[], analyses: Analysis[]): void {
  const { model } = findings;
  const timed = analyses.find(followsClay);
  if (!timed) return;
  const blended =
    model.soil?.source === 'interpolated'
      ? model.boreholes.map(({ id }) => id)
      : foundations.flatMap((one) => (one.list === 'rafts' && logsAcross(model, one.raft.cells)) || []);
  const points = foundations.reduce((sum, one) => sum + (one.list === 'rafts' ? one.raft.cells.length : 1), 0);
  const slices = clayLayersOf(model).reduce(
    (sum, layer) => sum + (layer.borehole && blended.includes(layer.borehole.id) ? sliceCount(layer) : 0),
    0,
  );
  if (slices * points ** 2 <= MOST_INFLUENCES) return;
  const cause = phrase(
    'analysis “{0}” would follow {1} slices of clay under each of {2} points, which is too many. Give a raft a larger mesh size, or take the profile from the nearest of fewer boreholes.',
    'a análise “{0}” acompanharia {1} fatias de argila sob cada um de {2} pontos, o que é demais. Aumente a malha do radier, ou tome o perfil da mais próxima entre menos sondagens.',
    timed.id,
    slices,
    points,
  );
  findings.error('too-large', ['soil', 'source'], cause);
}

function checkNeighbours(findings: Findings): void {
  const { model } = findings;
  model.loadCases.forEach(({ loadedAreas = [] }, casePlace) =>
    loadedAreas.forEach(({ x, y, depth = 0 }, place) => {
      const end = profileAt(model, x, y).strata.at(-1)?.bottom ?? Infinity;
      if (depth < end - COINCIDENT) return;
      const cause = phrase(
        'its base, {0} m deep, is in the rigid rock, which starts at {1} m. There it neither settles nor settles anything. Check its depth, or describe deeper soil.',
        'sua base, a {0} m de profundidade, está na rocha rígida, que começa a {1} m. Ali ela não recalca nem causa recalque. Confira a profundidade, ou descreva o solo mais fundo.',
        depth,
        Number(end.toFixed(2)),
      );
      findings.warn('area-in-rock', ['loadCases', casePlace, 'loadedAreas', place, 'depth'], cause);
    }),
  );
}

export function checkGround(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  checkNeighbours(findings);
  if (!model.boreholes.length) return;
  const foundations = foundationsOf(model).filter(({ node }) => findById(model.nodes, node));
  if (!usesBoreholes(model.soil)) {
    // Piles take their capacity from the nearest log, wherever the moduli come from.
    const caps = foundations.filter(({ list }) => list === 'pileCaps');
    return checkDistances(findings, caps);
  }
  checkDistances(findings, foundations);
  checkSoftClay(findings, foundations);
  checkEstimates(findings, analyses);
  checkClaySize(findings, foundations, analyses);
}
