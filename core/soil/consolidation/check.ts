import type { Findings } from '../../model/check/findings.ts';
import { phrase, text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { loggedClay, typedClay, type ClayLayer } from './deposits.ts';
import { stressAtRest } from './stress.ts';

const INDEX_KEYS = ['Cc', 'Cr', 'e0', 'preconsolidation', 'OCR'] as const;
/** Beyond peat, 1/kPa: more likely a value in m²/MN. */
const SUSPECT_MV = 0.02;

function checkIndices(findings: Findings, layer: ClayLayer, path: Path): void {
  const { top, bottom, clay, overburden, borehole } = layer;
  const place = Number(layer.path[2]);
  const overconsolidated = clay.preconsolidation !== undefined || (clay.OCR ?? 1) > 1;
  for (const key of overconsolidated ? (['Cc', 'Cr', 'e0'] as const) : (['Cc', 'e0'] as const)) {
    if (clay[key] !== undefined) continue;
    const cause = phrase(
      'the clay has no “{0}”. Give “mv”, or else “Cc” and “e0”, and “Cr” if it is overconsolidated.',
      'a argila não tem “{0}”. Dê “mv”, ou então “Cc” e “e0”, e “Cr” se for sobreadensada.',
      key,
    );
    return findings.error('missing-key', [...path, key], cause);
  }
  findings.require(clay, path, ['Cr'], (Cr) => Cr <= (clay.Cc ?? 0), 'no more than Cc', 'no máximo Cc');
  findings.require(clay, path, ['OCR'], (OCR) => OCR >= 1, '1 or more', '1 ou mais');
  if (clay.preconsolidation !== undefined && clay.OCR !== undefined) {
    const cause = text('give “preconsolidation” or “OCR”, not both.', 'dê “preconsolidation” ou “OCR”, não os dois.');
    findings.error('meaningless-options', [...path, 'OCR'], cause);
  }
  const weightless = overburden.strata.findIndex(({ unitWeight }) => unitWeight === undefined);
  if (weightless >= 0 && weightless <= place) {
    const cause = phrase(
      'it has no “unitWeight”, which the stress at rest in the clay of layer {0} needs.',
      'não tem peso específico (“unitWeight”), de que depende a tensão inicial na argila da camada {0}.',
      place + 1,
    );
    return findings.error('missing-key', ['soil', 'layers', weightless, 'unitWeight'], cause);
  }
  if (overburden.waterDepth === undefined) {
    const cause = text(
      'clay given by Cc needs the depth of the water table (“waterDepth”).',
      'a argila dada por Cc precisa da profundidade do nível d’água (“waterDepth”).',
    );
    return findings.error('missing-key', [...(borehole ? layer.path.slice(0, 2) : ['soil']), 'waterDepth'], cause);
  }
  if (stressAtRest(overburden, top) < 0 || stressAtRest(overburden, bottom) <= 0) {
    const cause = text(
      'the effective stress at rest in it is not above zero. Unit weights are total, not submerged.',
      'a tensão efetiva inicial nela não é maior que zero. Os pesos específicos são totais, não submersos.',
    );
    return findings.error('impossible-value', [...layer.path, 'unitWeight'], cause);
  }
  const middle = stressAtRest(overburden, (top + bottom) / 2);
  if (clay.preconsolidation !== undefined && clay.preconsolidation < 0.95 * middle) {
    const cause = phrase(
      'the preconsolidation stress is below the stress at rest, {0} kPa at mid-depth. The clay is taken as normally consolidated, with no settlement left from its own weight.',
      'a tensão de pré-adensamento é menor que a tensão inicial, {0} kPa no meio da camada. A argila é tomada como normalmente adensada, sem recalque restante do peso próprio.',
      Number(middle.toPrecision(3)),
    );
    findings.warn('underconsolidated', [...path, 'preconsolidation'], cause);
  }
}

function checkDrainage(findings: Findings, logged: ClayLayer[]): void {
  logged.forEach(({ path, borehole, top, clay }, place) => {
    const above = logged[place - 1];
    if (!place || above.borehole !== borehole || above.bottom !== top || above.clay.drainage === clay.drainage) return;
    const cause = text(
      'it drains as one deposit with the clay just above it, which has another drainage. Give both the same.',
      'ela drena como um só depósito com a argila logo acima, que tem outra drenagem. Dê a mesma às duas.',
    );
    findings.error('meaningless-options', [...path, 'consolidation', 'drainage'], cause);
  });
}

export function checkClay(findings: Findings): void {
  const { soil } = findings.model;
  if (!soil) return;
  findings.notNegative(soil, ['soil'], 'waterDepth');
  const [typed, logged] = [typedClay(soil), loggedClay(findings.model)];
  checkDrainage(findings, logged);
  if (typed.length && logged.length) {
    const cause = text(
      'its consolidation is not used, since the boreholes have their own. Clear it here.',
      'seu adensamento não é usado, pois as sondagens têm o seu. Apague-o aqui.',
    );
    findings.warn('unused-clay', [...typed[0].path, 'consolidation', 'cv'], cause);
  }
  for (const layer of logged.length ? logged : typed) {
    const { clay } = layer;
    const path = [...layer.path, 'consolidation'];
    findings.positive(clay, path, 'cv', 'Cc', 'Cr', 'e0', 'preconsolidation');
    findings.notNegative(clay, path, 'mv');
    if (clay.secondary) {
      findings.notNegative(clay.secondary, [...path, 'secondary'], 'mv');
      findings.positive(clay.secondary, [...path, 'secondary'], 'rate');
    }
    if (layer.bottom === Infinity) {
      const cause = text(
        'clay that consolidates needs a “thickness”.',
        'a argila que adensa precisa de espessura (“thickness”).',
      );
      findings.error('missing-key', [...layer.path, 'thickness'], cause);
    } else if (clay.mv === undefined) checkIndices(findings, layer, path);
    const extra = INDEX_KEYS.find((key) => clay[key] !== undefined);
    if (extra && layer.estimated.includes('mv')) {
      const cause = phrase('“{0}” needs Cc and e0 beside it.', '“{0}” precisa de Cc e e0.', extra);
      findings.error('missing-key', [...path, 'Cc'], cause);
    } else if (clay.mv !== undefined && extra) {
      const cause = phrase('give “mv” or “{0}”, not both.', 'dê “mv” ou “{0}”, não os dois.', extra);
      findings.error('meaningless-options', [...path, extra], cause);
    }
    const softest = Math.max(clay.mv ?? 0, clay.secondary?.mv ?? 0);
    if (softest > SUSPECT_MV) {
      const cause = phrase(
        'mv = {0} m²/kN is softer than peat. Was it meant in m²/MN?',
        'mv = {0} m²/kN é mais mole que turfa. O valor estava em m²/MN?',
        softest,
      );
      findings.warn('suspect-unit', [...path, 'mv'], cause);
    }
  }
}
