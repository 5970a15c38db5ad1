// Which checks a run is fit to give a verdict on.
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { Check } from './results.ts';

const OF_SETTLEMENT: Check['kind'][] = ['settlement', 'differentialSettlement', 'distortion', 'tilt'];

/** A footing that stands alone has no neighbour to ignore. The springs of a raft or of a cap's piles ignore one another. */
const ignoresNeighbours = ({ footings, pileCaps, rafts }: Model, { soil }: Pick<Settings, 'soil'>): boolean =>
  soil === 'winkler' && (footings.length > 1 || pileCaps.length + rafts.length > 0);

/** Springs leave out what each foundation settles under the others, so they cannot pass a settlement. One that fails stays so. */
export function judged(model: Model, settings: Pick<Settings, 'soil'>, checks: Check[]): Check[] {
  if (!ignoresNeighbours(model, settings)) return checks;
  return checks.map((check) =>
    check.passed && OF_SETTLEMENT.includes(check.kind) ? { ...check, passed: null, withheld: 'springs' } : check,
  );
}

/** Only where the engineer has set a limit on settlement, and so expects a verdict. */
export function verdictWarnings(checks: Check[]): Problem[] {
  const asked = checks.filter(({ kind }) => kind === 'settlement' || kind === 'differentialSettlement');
  if (!asked.some(({ withheld }) => withheld === 'springs')) return [];
  const message = text(
    'Springs give no verdict on settlement: each ignores the load on its neighbours, and the building may settle many times more. Run this load on the continuum.',
    'Molas não permitem verificar recalques: cada uma ignora a carga das vizinhas, e o edifício pode recalcar muitas vezes mais. Calcule este carregamento no meio contínuo.',
  );
  return [warning('springs-no-verdict', message)];
}
