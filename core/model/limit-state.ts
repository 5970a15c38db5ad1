// Which limit state a load belongs to. Every verdict, envelope and comparison asks here.
import { LIMIT_STATE_NAMES, type LimitState } from '../standards/nbr8681/combinations.ts';
import { phrase, text, type Text } from '../text/language.ts';
import { findById } from './lookup.ts';
import type { Combination, Model } from './schema.ts';
import type { Settings } from './settings.ts';

/** `service`: unfactored, of no stated kind. `limit-load`: scaled up to collapse. */
export type LoadState = LimitState | 'service' | 'limit-load';

export interface LoadKind {
  state: LoadState;
  /** What decided it: the combination's own word, its factors, being a load case alone, or the analysis. */
  basis: 'stated' | 'factors' | 'load-case' | 'analysis';
}

/** The load of a run, and whether the run scales it. */
export type Loading = Pick<Settings, 'load'> & Partial<Pick<Settings, 'limitLoad'>>;

export const LOAD_STATE_NAMES: Record<LoadState, Text> = {
  ...LIMIT_STATE_NAMES,
  service: text('Service', 'Serviço'),
  'limit-load': text('Limit load', 'Carga limite'),
};

export const raisesLoads = ({ factors }: Combination, beyond = 1): boolean =>
  Object.values(factors).some((factor) => Math.abs(factor) > beyond + 1e-9);

/** With no stated kind, a factor above 1 makes it ultimate: no service combination raises a load. */
export function stateOfCombination(combination: Combination): LoadState {
  return combination.limitState ?? (raisesLoads(combination) ? 'ultimate' : 'service');
}

export function limitStateOf({ combinations }: Model, { load, limitLoad }: Loading): LoadKind {
  if (limitLoad) return { state: 'limit-load', basis: 'analysis' };
  const combination = findById(combinations, load);
  if (!combination) return { state: 'service', basis: 'load-case' };
  return { state: stateOfCombination(combination), basis: combination.limitState ? 'stated' : 'factors' };
}

export const isService = (state: LoadState): boolean => state !== 'ultimate' && state !== 'limit-load';

/** Whether settlements, deflections, the allowable pressure and the piles' use may be judged under it. */
export const inService = (model: Model, loading: Loading): boolean => isService(limitStateOf(model, loading).state);

export const noSizingUnder = (load: string): Text =>
  phrase(
    'No sides are proposed: the allowable pressure is for service loads, and “{0}” is ultimate. Size the footings under a rare or characteristic combination.',
    'Nenhum lado é proposto: a tensão admissível vale para cargas de serviço, e “{0}” é última. Dimensione as sapatas com uma combinação rara ou característica.',
    load,
  );

/** The kind of a load in a few words, with the reason where the engineer did not state it. */
export function describeLoadKind({ state, basis }: LoadKind): Text {
  if (basis === 'analysis') return text('At the limit load', 'Na carga limite');
  if (basis === 'load-case')
    return text('Load case, taken as a service load', 'Caso de carregamento, tomado como carga de serviço');
  if (basis === 'stated') {
    const name = LOAD_STATE_NAMES[state];
    return phrase('{0} combination', 'Combinação {0}', text(name.en, name['pt-BR'].toLowerCase()));
  }
  return state === 'ultimate'
    ? text(
        'Taken as ultimate: no kind is stated, and a factor exceeds 1',
        'Tomada como última: sem tipo informado, e há coeficiente maior que 1',
      )
    : text(
        'Taken as service: no kind is stated, and no factor exceeds 1',
        'Tomada como de serviço: sem tipo informado, e nenhum coeficiente passa de 1',
      );
}
