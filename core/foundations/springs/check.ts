import type { Findings } from '../../model/check/findings.ts';
import type { Analysis, Footing } from '../../model/schema.ts';
import { KH_SOURCES, KV_SOURCES } from '../../standards/literature/subgrade.ts';
import { phrase } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { chosenEstimate } from './chosen.ts';
import { isFound } from './estimate.ts';

function checkModulus(findings: Findings, footing: Footing, path: Path, key: 'kv' | 'kh', used: boolean): void {
  const name =
    key === 'kv' ? footing.kvFrom && KV_SOURCES[footing.kvFrom] : footing.khFrom && KH_SOURCES[footing.khFrom];
  if (!name) return;
  const at = [...path, `${key}From`];
  if (footing[key] !== undefined) {
    const cause = phrase(
      'it has both “{0}” and “{0}From”. Keep one.',
      'tem “{0}” e também “{0}From”. Mantenha um.',
      key,
    );
    return findings.error('meaningless-options', at, cause);
  }
  const estimate = used && chosenEstimate(findings.model, footing, key);
  if (!estimate) return;
  if (!isFound(estimate)) {
    const cause = phrase(
      'its {0} follows the estimate “{1}”, which needs {2}.',
      'seu {0} segue a estimativa “{1}”, que precisa de {2}.',
      key,
      name,
      estimate.needs,
    );
    return findings.error('missing-key', at, cause);
  }
  for (const warning of estimate.warnings)
    findings.warn(`${key}-range`, at, phrase('{0} by “{1}”. {2}', '{0} por “{1}”. {2}', key, name, warning));
}

/** The tests behind the estimates, and the estimate that each footing follows. */
export function checkModuli(findings: Findings, analyses: Analysis[]): void {
  const { subgrade, footings, supports } = findings.model;
  if (subgrade) {
    const keys = ['platePressure', 'plateSettlement', 'plateWidth', 'cbr', 'qc', 'E0', 'nh', 'kh1'] as const;
    findings.positive(subgrade, ['subgrade'], ...keys);
  }
  const soils = new Set(analyses.map(({ soil }) => soil));
  const sprung = new Set(
    supports.filter(({ springs: { ux, uy, rz } = {} }) => (ux ?? uy ?? rz) !== undefined).map(({ node }) => node),
  );
  footings.forEach((footing, place) => {
    const path = ['footings', place];
    findings.positive(footing, path, 'kh');
    checkModulus(findings, footing, path, 'kv', soils.has('winkler'));
    checkModulus(findings, footing, path, 'kh', soils.has('winkler') || soils.has('continuum'));
    if ((footing.kh ?? footing.khFrom) !== undefined && sprung.has(footing.node)) {
      const cause = phrase(
        'it has kh, and the support at node “{0}” has horizontal or torsional springs too. They add up.',
        'tem kh, e o apoio no nó “{0}” também tem molas horizontais ou de torção. Elas se somam.',
        footing.node,
      );
      findings.warn('springs-add-up', [...path, 'kh'], cause);
    }
  });
}
