// Which checks a run is fit to give a verdict on.
import { limitStateOf } from '../../model/limit-state.ts';
import type { Model } from '../../model/schema.ts';
import type { Settings } from '../../model/settings.ts';
import { text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { Check, Converged } from './results.ts';

const OF_SETTLEMENT: Check['kind'][] = ['settlement', 'differentialSettlement', 'distortion', 'tilt'];

/** A footing that stands alone has no neighbour to ignore. The springs of a raft or of a cap's piles ignore one another. */
const ignoresNeighbours = ({ footings, pileCaps, rafts }: Model, { soil }: Pick<Settings, 'soil'>): boolean =>
  soil === 'winkler' && (footings.length > 1 || pileCaps.length + rafts.length > 0);

/**
 * Every check here is a service limit, so factored loads give none a verdict. Springs leave out what each foundation
 * settles under the others, so they cannot pass a settlement; one that fails on them stays so.
 */
export function judged<Kind extends Check>(model: Model, settings: Settings, checks: Kind[]): Kind[] {
  const { state } = limitStateOf(model, settings);
  if (state === 'ultimate' || state === 'limit-load')
    return checks.map((check) => (check.limit === null ? check : { ...check, passed: null, withheld: state }));
  if (!ignoresNeighbours(model, settings)) return checks;
  return checks.map((check) =>
    check.passed && OF_SETTLEMENT.includes(check.kind) ? { ...check, passed: null, withheld: 'springs' } : check,
  );
}

/** What a table or a drawing marks single values against. Infinite where the run gives no verdict on that kind. */
export function limitIn({ checks }: Pick<Converged, 'checks'>, kind: Check['kind']): number {
  const check = checks.find((one) => one.kind === kind);
  return check?.withheld ? Infinity : (check?.limit ?? Infinity);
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
