import type { Findings } from '../../../model/check/findings.ts';
import type { Analysis } from '../../../model/schema.ts';
import { text } from '../../../text/language.ts';

export function checkLiftOff(findings: Findings, analyses: Analysis[]): void {
  const { model } = findings;
  for (const analysis of analyses) {
    const { liftOff, soil } = analysis;
    if (!liftOff || (model.footings.length + model.rafts.length > 0 && (soil === 'winkler' || soil === 'continuum')))
      continue;
    const cause = text(
      '“liftOff” needs footings or rafts on springs or on the continuum. Fixed supports, piles and the half-plane’s bonded strips do not lift.',
      '“liftOff” exige sapatas ou radiers sobre molas ou no meio contínuo. Apoios indeslocáveis, estacas e as faixas aderidas do semiplano não descolam.',
    );
    findings.error('meaningless-options', ['analyses', model.analyses.indexOf(analysis), 'liftOff'], cause);
  }
}
