import type { Findings } from '../../model/check/findings.ts';
import { gapBetween, type Footprint } from '../../geometry/footprint.ts';
import { COINCIDENT } from '../../geometry/vectors.ts';
import type { Analysis, Node } from '../../model/schema.ts';
import { type Profile, boreholeLayers, profileAt, strataBelow, usesBoreholes } from '../../soil/profile.ts';
import { phrase, text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { siteOf, type SiteFooting } from '../site.ts';
import { checkModuli } from '../springs/check.ts';

/** A quick test that spares most pairs the exact one. */
const areNear = (a: Footprint, b: Footprint): boolean =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < a.lx + a.ly + b.lx + b.ly;

function checkOverlaps(findings: Findings, placed: SiteFooting[]): void {
  placed.forEach((a, order) => {
    const b = placed.find(
      ({ footprint }, other) =>
        other < order && areNear(a.footprint, footprint) && gapBetween(a.footprint, footprint) < -COINCIDENT,
    );
    if (!b) return;
    const cause = phrase(
      'it overlaps footing “{0}” in plan. Make them smaller, turn or offset them, or let one footing carry both columns.',
      'sobrepõe-se à sapata “{0}” em planta. Diminua-as, gire-as ou desloque-as, ou use uma sapata associada para os dois pilares.',
      b.footing.id,
    );
    findings.error('overlapping-footings', a.path, cause);
  });
}

/** A point of the base of a footing or a raft, with the foundation's shorter side. */
export function checkInSoil(
  findings: Findings,
  { id, path, width, x, y, z }: Pick<Node, 'id' | 'x' | 'y' | 'z'> & { path: Path; width: number },
  continuum: boolean,
  weak: Set<string>,
): void {
  const { model } = findings;
  const { sources, strata } = profileAt(model, x, y);
  if (!model.soil || (!strata.length && !sources.length)) return;
  const depth = model.soil.surface - z;
  const end = strata.at(-1)?.bottom ?? 0;
  if (depth < -COINCIDENT) {
    const cause = phrase(
      'its base, at z = {0} m, is above the ground surface, z = {1} m. Lower its node, or raise the soil.',
      'sua base, em z = {0} m, está acima da superfície do terreno, z = {1} m. Abaixe seu nó, ou suba o solo.',
      z,
      model.soil.surface,
    );
    return findings.error('outside-soil', path, cause);
  }
  if (depth > end - COINCIDENT) {
    const cause = phrase(
      'its base, at z = {0} m, is at or below the end of the soil, z = {1} m. Raise its node, or describe deeper soil.',
      'sua base, em z = {0} m, está no fim do solo descrito, z = {1} m, ou abaixo dele. Suba seu nó, ou descreva o solo mais fundo.',
      z,
      model.soil.surface - end,
    );
    return findings.error('outside-soil', path, cause);
  }
  if (!continuum || !sources.length) return;
  if (end - depth < 2 * width) {
    const cause = phrase(
      'borehole “{0}” ends {1} m under it, less than twice its width, and rigid rock is assumed below. It may settle more.',
      'a sondagem “{0}” termina {1} m abaixo dela, menos que duas larguras, e supõe-se rocha rígida abaixo. Ela pode recalcar mais.',
      sources[0].borehole.id,
      end - depth,
    );
    findings.warn('short-log', path, cause);
  }
  checkWeakReadings(findings, sources, depth, id, weak);
}

/** `weak` gathers the readings already reported, since one reading lies under many foundations. */
export function checkWeakReadings(
  findings: Findings,
  sources: Profile['sources'],
  depth: number,
  id: string,
  weak: Set<string>,
): void {
  const { model } = findings;
  const logged = sources.flatMap(({ borehole }) =>
    strataBelow(boreholeLayers(model.soil, borehole), depth).map((stratum) => ({ ...stratum, borehole })),
  );
  for (const { E, spt, borehole } of logged) {
    if (!spt || E !== 0 || spt.overruled) continue;
    const at = ['boreholes', model.boreholes.indexOf(borehole), 'readings', spt.reading, 'E'];
    if (weak.has(at.join())) continue;
    weak.add(at.join());
    const cause = phrase(
      'N = 0 gives no stiffness, and this soil lies under foundation “{0}”. Give the reading its own E.',
      'N = 0 não dá rigidez, e este solo está sob a fundação “{0}”. Dê à leitura seu próprio E.',
      id,
    );
    findings.error('no-stiffness', at, cause);
  }
}

export function checkFootings(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  const winkler = analyses.find(({ soil }) => soil === 'winkler');
  const continuum = analyses.find(({ soil }) => soil === 'continuum');
  const placed: SiteFooting[] = [];
  model.footings.forEach((footing, place) => {
    const path = ['footings', place];
    findings.positive(footing, path, 'lx', 'ly', 'kv');
    if (findings.refers(footing.node, [...path, 'node'], 'nodes')) placed.push(siteOf(model).footings[place]);
    if (winkler && (footing.kv ?? footing.kvFrom) === undefined) {
      const cause = phrase(
        'analysis “{0}” rests it on springs, so it needs “kv”, typed or from an estimate (“kvFrom”).',
        'a análise “{0}” a apoia em molas, então ela precisa de “kv”, digitado ou de uma estimativa (“kvFrom”).',
        winkler.id,
      );
      findings.error('missing-key', [...path, 'kv'], cause);
    }
  });
  checkModuli(findings, analyses);
  checkOverlaps(findings, placed);
  const weak = new Set<string>();
  for (const {
    id,
    path,
    footprint: { x, y, lx, ly },
    z,
  } of placed) {
    checkInSoil(findings, { id, path, x, y, z, width: Math.min(lx, ly) }, continuum !== undefined, weak);
  }

  const described = usesBoreholes(model.soil) ? model.boreholes : (model.soil?.layers ?? []);
  if (continuum && !described.length) {
    const advice = model.boreholes.length
      ? text(
          'Take them from the boreholes ("source": "nearest"), or type layers.',
          'Tome-as das sondagens ("source": "nearest"), ou digite camadas.',
        )
      : text('Add layers or a borehole.', 'Adicione camadas ou uma sondagem.');
    const cause = phrase(
      'analysis “{0}” uses the continuum, and the soil has no layers. {1}',
      'a análise “{0}” usa o meio contínuo, e o solo não tem camadas. {1}',
      continuum.id,
      advice,
    );
    findings.error('no-soil', ['soil'], cause);
  }
}
