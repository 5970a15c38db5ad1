import type { Findings } from '../../model/check/findings.ts';
import { COINCIDENT } from '../../geometry/vectors.ts';
import { findById } from '../../model/lookup.ts';
import type { Analysis } from '../../model/schema.ts';
import { usesBoreholes } from '../../soil/profile.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { MOST_STRIPS } from './strips.ts';

function checkStrips(findings: Findings, { id }: Analysis): void {
  const { soil, footings, nodes } = findings.model;
  const edges: number[] = [];
  footings.forEach(({ node, lx, ly, angle = 0, offset: [dx, dy] = [0, 0] }, place) => {
    const at = findById(nodes, node);
    if (!at) return;
    edges.push(at.x + dx - lx / 2, at.x + dx + lx / 2);
    const turned = Math.abs(Math.sin(angle)) > 1e-6;
    if (turned || Math.abs(dy) > COINCIDENT) {
      const cause = phrase(
        'analysis “{0}” makes it an endless strip along Y, which cannot be {1}. Remove that, or use the continuum.',
        'a análise “{0}” faz dela uma faixa sem fim ao longo de Y, que não pode ser {1}. Remova isso, ou use o meio contínuo.',
        id,
        turned ? text('turned by an angle', 'girada de um ângulo') : text('offset along Y', 'deslocada em Y'),
      );
      findings.error('meaningless-options', ['footings', place, turned ? 'angle' : 'offset'], cause);
    }
    if (soil && at.z < soil.surface - COINCIDENT) {
      const cause = phrase(
        'analysis “{0}” bonds it to the surface of a half-plane, z = {1} m, and its base is at z = {2} m. Set the ground level at the bases.',
        'a análise “{0}” a liga à superfície de um semiplano, z = {1} m, e sua base está em z = {2} m. Ponha a cota do terreno nas bases.',
        id,
        soil.surface,
        at.z,
      );
      findings.error('outside-soil', ['footings', place], cause);
    }
    if (ly !== 1) {
      const cause = phrase(
        'on the half-plane it is an endless strip, and loads and sections count per metre of it. Its ly of {0} m is taken as 1 m.',
        'no semiplano ela é uma faixa sem fim, e cargas e seções valem por metro dela. Seu ly de {0} m é tomado como 1 m.',
        ly,
      );
      findings.warn('half-plane-depth', ['footings', place, 'ly'], cause);
    }
  });

  const path = ['soil', 'referenceDistance'];
  const span = Math.max(...edges) - Math.min(...edges);
  if (soil?.referenceDistance === undefined) {
    const cause = phrase(
      'analysis “{0}” uses the half-plane, which has no absolute settlement without “referenceDistance”: how far from a load the surface stays still.',
      'a análise “{0}” usa o semiplano, que não tem recalque absoluto sem “referenceDistance”: a que distância de uma carga a superfície fica parada.',
      id,
    );
    findings.error('missing-key', path, cause);
  } else if (soil.referenceDistance > 0 && soil.referenceDistance < span) {
    const cause = phrase(
      '“referenceDistance” is {0} m, and the strips span {1} m, so a load on one would lift another. Make it longer than they span.',
      '“referenceDistance” é {0} m, e as faixas ocupam {1} m, então a carga em uma levantaria outra. Torne-a maior que essa extensão.',
      soil.referenceDistance,
      span,
    );
    // Near a quarter of the span the soil loses all stiffness.
    if (soil.referenceDistance < span / 2) findings.error('impossible-value', path, cause);
    else findings.warn('half-plane-reference', path, cause);
  }
}

export function checkHalfPlane(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  if (model.soil) findings.positive(model.soil, ['soil'], 'referenceDistance');
  const analysis = analyses.find(({ soil }) => soil === 'half-plane');
  if (!analysis) return;
  const layers = usesBoreholes(model.soil) ? [] : (model.soil?.layers ?? []);
  const other = [...model.pileCaps, ...model.rafts].at(0);
  const demands: [met: boolean, Text][] = [
    [model.kind === 'plane-frame', text('a plane frame', 'um pórtico plano')],
    [
      layers.length === 1 && layers[0].thickness === undefined,
      text('one typed layer of soil, with no thickness', 'uma única camada de solo digitada, sem espessura'),
    ],
    [!other, phrase('footings alone, and “{0}” is not one', 'somente sapatas, e “{0}” não é uma', other?.id ?? '')],
    [
      !model.footings.some(({ kh, khFrom }) => kh ?? khFrom),
      text('footings with no “kh”, since it holds them itself', 'sapatas sem “kh”, pois ele mesmo as segura'),
    ],
    [model.footings.length <= MOST_STRIPS, phrase('at most {0} footings', 'no máximo {0} sapatas', MOST_STRIPS)],
  ];
  const unmet = demands.filter(([met]) => !met);
  for (const [, demand] of unmet) {
    const cause = phrase(
      'the half-plane needs {0}. Change the model, or use the continuum.',
      'o semiplano exige {0}. Mude o modelo, ou use o meio contínuo.',
      demand,
    );
    findings.error('meaningless-options', ['analyses', model.analyses.indexOf(analysis), 'soil'], cause);
  }
  if (!unmet.length) checkStrips(findings, analysis);
}
