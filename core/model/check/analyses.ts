import { phrase, text } from '../../text/language.ts';
import { hasFoundations } from '../founded.ts';
import type { Analysis } from '../schema.ts';
import { settingsOf } from '../settings.ts';
import type { Findings } from './findings.ts';
import { checkOrder } from './order.ts';
import { checkSway } from './sway.ts';

const MOST_STEPS = 10_000;
const LOOSE_TOLERANCE = 1e-2;

export function checkAnalyses(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  for (const analysis of analyses) {
    const path = ['analyses', model.analyses.indexOf(analysis)];
    const { load, soil, method, tolerance } = settingsOf(analysis);
    findings.refers(load, [...path, 'load'], 'loadCases', 'combinations');
    findings.require(
      analysis,
      path,
      ['tolerance'],
      (value) => value > 0 && value < 1,
      'between 0 and 1',
      'entre 0 e 1',
    );
    findings.require(
      analysis,
      path,
      ['relaxationFactor'],
      (value) => value > 0 && value < 2,
      'between 0 and 2',
      'entre 0 e 2',
    );
    findings.require(
      analysis,
      path,
      ['maxSteps'],
      (value) => Number.isInteger(value) && value >= 1 && value <= MOST_STEPS,
      `a whole number from 1 to ${MOST_STEPS}`,
      `um inteiro de 1 a ${MOST_STEPS}`,
    );
    checkOrder(findings, analysis, path);
    checkSway(findings, analysis, path);
    if (soil === 'fixed' && method !== 'direct') {
      const cause = phrase(
        'the method “{0}” iterates with the soil, and the supports are “fixed”. Choose springs or the continuum, or the direct method.',
        'o método “{0}” itera com o solo, e os apoios são indeslocáveis (“fixed”). Escolha molas ou meio contínuo, ou o método direto.',
        method,
      );
      findings.error('meaningless-options', [...path, 'method'], cause);
    }
    if (soil !== 'fixed' && !hasFoundations(model)) {
      const cause = phrase(
        'the soil model “{0}” acts through foundations, and there are none. Add footings, piles or a raft, or use “fixed”.',
        'o modelo de solo “{0}” atua pelas fundações, e não há nenhuma. Adicione sapatas, estacas ou um radier, ou use “fixed”.',
        soil,
      );
      findings.error('no-footings', [...path, 'soil'], cause);
    }
    if (method !== 'direct' && tolerance > LOOSE_TOLERANCE && tolerance < 1) {
      const cause = text(
        'with a tolerance above 0.01 the steps may stop far from the answer.',
        'com tolerância acima de 0,01 os passos podem parar longe da resposta.',
      );
      findings.warn('loose-tolerance', [...path, 'tolerance'], cause);
    }
  }
  if (analyses.length && !model.nodes.length && !model.surfaces.length) {
    findings.error(
      'empty-model',
      ['nodes'],
      text('the model has none. Add nodes and members.', 'o modelo não tem nenhum. Adicione nós e barras.'),
    );
  }
  if (model.limits) {
    findings.positive(model.limits, ['limits'], 'settlement', 'differentialSettlement', 'pressure');
    findings.require(
      model.limits,
      ['limits'],
      ['distortion'],
      (ratio) => ratio > 0 && ratio < 0.1,
      'a small ratio, such as 0.002 for 1/500',
      'uma razão pequena, como 0,002 para 1/500',
    );
  }
}
