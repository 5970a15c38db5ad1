// The tables and the sentences of the studies.
import type { Format } from '../../text/format.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { listing, type Described } from './listing.ts';
import type { Lister } from './foundations.ts';
import type { Bound, MonteCarlo, Spread } from '../../analysis/results/studies.ts';
import { FOUNDATION, itsFoundation } from './columns.ts';

const BOUND_NAMES: Record<Bound, Text> = {
  pressure: text('Pressure', 'Pressão'),
  kern: text('Kern', 'Núcleo'),
  settlement: text('Settlement', 'Recalque'),
  least: text('Least side', 'Lado mínimo'),
  room: text('NO ROOM', 'SEM ESPAÇO'),
  kept: text('Not sized', 'Não dimensionada'),
};

export const ROUND = text('Round', 'Rodada');

export const proposedListing: Lister = (model, { sizing }) => {
  if (!sizing?.held) return undefined;
  const last = sizing.rounds[sizing.rounds.length - 1];
  const note = text(
    'Each footing keeps its proportions. N, σmax and w are those with the proposed sides, under this load alone and without the footing’s weight.',
    'Cada sapata mantém suas proporções. N, σmáx e w são os obtidos com os lados propostos, só sob este carregamento e sem o peso da sapata.',
  );
  return listing(
    { name: text('Proposed sides', 'Lados propostos'), note, about: itsFoundation(model) },
    model.footings,
    [
      FOUNDATION,
      [text('lx now', 'lx atual'), 'length', ({ lx }) => lx],
      [text('ly now', 'ly atual'), 'length', ({ ly }) => ly],
      ['lx', 'length', (_, place) => last.sides[place][0]],
      ['ly', 'length', (_, place) => last.sides[place][1]],
      ['N', 'force', (_, place) => last.loads[place]],
      [text('σmax', 'σmáx'), 'pressure', (_, place) => last.pressures[place]],
      ['w', 'displacement', (_, place) => last.settlements[place]],
      [text('Set by', 'Critério'), 'text', (_, place) => BOUND_NAMES[sizing.bounds[place]]],
    ],
  );
};

export const roundListing: Lister = (model, { sizing }) => {
  const rounds = sizing?.rounds ?? [];
  const note = text(
    'Round 0 has the model’s own sides. Each round solves the interaction again.',
    'A rodada 0 tem os lados do modelo. Cada rodada resolve a interação de novo.',
  );
  return listing({ name: text('Rounds of the sizing', 'Rodadas do dimensionamento'), note }, rounds, [
    [ROUND, 'figure', (_, place) => place],
    [
      text('Resized', 'Alteradas'),
      'figure',
      ({ sides }, at) => (at ? sides.filter((own, k) => own.join() !== rounds[at - 1].sides[k].join()).length : null),
    ],
    [
      text('Total base (m²)', 'Base total (m²)'),
      'number',
      ({ sides }) => sides.slice(0, model.footings.length).reduce((sum, [lx, ly]) => sum + lx * ly, 0),
    ],
    [text('σmax', 'σmáx'), 'pressure', ({ pressures }) => Math.max(...pressures.map((one) => one ?? -Infinity))],
    [text('Least w', 'w mínimo'), 'displacement', ({ settlements }) => Math.min(...settlements)],
    [text('Most w', 'w máximo'), 'displacement', ({ settlements }) => Math.max(...settlements)],
    [text('Distortion', 'Distorção'), 'ratio', ({ distortion }) => distortion],
  ]);
};

export const rangeListing: Lister = (model, { soilRange, foundations, settings }) => {
  if (!soilRange) return undefined;
  const three = [0, soilRange.length >> 1, soilRange.length - 1].map((place) => soilRange[place]);
  const names = [text('soft', 'mole'), text('expected', 'esperado'), text('stiff', 'rígido')];
  const columns = (symbol: string, key: 'loads' | 'settlements'): Described<unknown>[] =>
    three.map((variant, k) => [
      phrase('{0} {1}', '{0} {1}', symbol, names[k]),
      key === 'loads' ? 'force' : 'displacement',
      (_, place) => variant[key][place],
    ]);
  const note = phrase(
    'Load N and settlement w with the soil’s moduli times {0}, 1 and {1}. The worst distortions are {2}, {3} and {4}.',
    'Carga N e recalque w com os módulos do solo vezes {0}, 1 e {1}. As distorções máximas são {2}, {3} e {4}.',
    settings.softSoil,
    settings.stiffSoil,
    ...three.map(({ distortion }) => (distortion < 1e-6 ? '0' : `1/${Math.floor(1 / distortion)}`)),
  );
  const head = { name: text('Soft, expected and stiff soil', 'Solo mole, esperado e rígido'), note };
  return listing({ ...head, about: itsFoundation(model) }, foundations, [
    FOUNDATION,
    ...columns('N', 'loads'),
    ...columns('w', 'settlements'),
  ]);
};

export const sampleListing: Lister = (model, { monteCarlo, foundations }) => {
  if (!monteCarlo) return undefined;
  const names: Partial<Record<keyof Spread, Text | string>> = {
    least: text('least', 'mín.'),
    low: '5 %',
    mean: text('mean', 'média'),
    high: '95 %',
    most: text('most', 'máx.'),
  };
  const columns = (symbol: string, key: 'loads' | 'settlements', parts: (keyof Spread)[]): Described<unknown>[] =>
    parts.map((part) => [
      phrase('{0} {1}', '{0} {1}', symbol, names[part] ?? ''),
      key === 'loads' ? 'force' : 'displacement',
      (_, place) => monteCarlo[key][place][part],
    ]);
  const note = text(
    'Load N and settlement w over the samples. Nine in ten lie between the 5 % and 95 % values.',
    'Carga N e recalque w nas amostras. Nove em dez ficam entre os valores de 5 % e 95 %.',
  );
  const head = { name: text('Monte Carlo ranges', 'Faixas de Monte Carlo'), note, about: itsFoundation(model) };
  return listing(head, foundations, [
    FOUNDATION,
    ...columns('N', 'loads', ['least', 'low', 'mean', 'high', 'most']),
    ...columns('w', 'settlements', ['low', 'mean', 'high']),
  ]);
};

export function chanceText({ settings }: Converged, found: MonteCarlo, format: Format): Text {
  if (found.beyond === null || found.chance === null || !found.interval) {
    return text(
      'No chance of exceeding the distortion limit is given: that limit is for service loads, and these are ultimate.',
      'Não se dá a probabilidade de exceder o limite de distorção: ele vale para cargas de serviço, e estas são últimas.',
    );
  }
  return phrase(
    'The distortion exceeds {0} in {1} of {2} samples: a chance of {3} (95 % interval: {4} to {5}).',
    'A distorção excede {0} em {1} de {2} amostras: probabilidade de {3} (intervalo de 95 %: {4} a {5}).',
    format.oneIn(found.limit),
    format.fixed(found.beyond, 0),
    format.fixed(settings.samples, 0),
    ...[found.chance, ...found.interval].map((share) => format.withUnit(share, 'percent')),
  );
}
