import type { Estimated, Ranged } from '../../linalg/estimation.ts';
import { FITTED_QUANTITIES, type Fitted } from '../../model/monitoring.ts';
import type { Model } from '../../model/schema.ts';
import { clayName, loggedClay } from '../../soil/consolidation/deposits.ts';
import { usesBoreholes } from '../../soil/profile.ts';
import type { Format } from '../../text/format.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { Quantity } from '../../text/units.ts';
import type { Forecast, SoilFit } from '../../analysis/results/fit.ts';

export const FIT_WORDS = {
  parameter: text('Parameter', 'Parâmetro'),
  factor: text('Factor', 'Fator'),
  range: text('95 % range', 'Faixa de 95 %'),
  undetermined: text('not determined', 'não determinado'),
  read: text('Read', 'Lido'),
  predicted: text('Predicted', 'Previsto'),
  fitted: text('Fitted', 'Ajustado'),
  unread: text('Before the readings', 'Antes das leituras'),
  ultimate: text('In the long run', 'A longo prazo'),
  scatter: text('Scatter (RMS)', 'Dispersão (RMS)'),
};

/** To three digits, in the display unit. */
export const threeDigits = (value: number, quantity: Quantity, format: Format): string =>
  format.exact(Number(format.convert(value, quantity).toPrecision(3)), 'number');

/** The value and its range, without the unit. */
export function writeEstimate(found: Estimated, quantity: Quantity, format: Format): { value: string; range: string } {
  if (!found.determined) return { value: '–', range: FIT_WORDS.undetermined[format.language] };
  const [value, low, high] = [found.value, found.low, found.high].map((one) => threeDigits(one, quantity, format));
  return { value, range: low === high && found.low === found.high ? '–' : `${low} – ${high}` };
}

export function writeForecast(forecast: Ranged | null, format: Format): string {
  if (!forecast) return '–';
  const [value, low, high] = [forecast.value, forecast.low, forecast.high].map((one) =>
    format.value(one, 'displacement'),
  );
  return phrase('{0} ({1} to {2})', '{0} ({1} a {2})', value, low, high)[format.language];
}

export const deepestOf = ({ foundations }: SoilFit): Forecast =>
  foundations.reduce((most, one) => ((one.value.at(-1) ?? 0) > (most.value.at(-1) ?? 0) ? one : most));

export interface FittedValue extends Estimated {
  /** A typed layer's number, or a borehole and depths. */
  layer: Text;
  name: Fitted;
  /** mv's factor falls on Cc where the clay is given by that. */
  isIndex: boolean;
  quantity: Quantity;
  given: number;
}

/** Each value of the layers that a factor changes. */
export function fittedValues(model: Model, { factors }: SoilFit): FittedValue[] {
  const { soil } = model;
  const logged = loggedClay(model).map((layer) => ({ layer: clayName(layer), E: undefined, clay: layer.clay }));
  const typed = (soil?.layers ?? []).map(({ E, consolidation }, place) => ({
    layer: phrase('{0}', '{0}', place + 1),
    E: usesBoreholes(soil) ? undefined : E,
    clay: consolidation,
  }));
  return (logged.length ? logged : typed).flatMap(({ layer, E, clay }) =>
    factors.flatMap(({ name, value, low, high, determined }) => {
      const given = {
        E,
        cv: clay?.cv,
        mv: clay?.mv ?? clay?.Cc,
        secondaryMv: clay?.secondary?.mv,
        secondaryRate: clay?.secondary?.rate,
      }[name];
      if (!given) return [];
      const isIndex = name === 'mv' && clay?.mv === undefined;
      const quantity = isIndex ? 'number' : FITTED_QUANTITIES[name];
      return {
        layer,
        name,
        isIndex,
        quantity,
        given,
        value: given * value,
        low: given * low,
        high: given * high,
        determined,
      };
    }),
  );
}

/** Adopting a fit rounds it to four digits, and the next fit stops within its own tolerance of that. */
const SAME_SOIL = 0.005;

/** Whether the model already has the fitted soil, so that the run's other results are for it. */
export const isAdopted = ({ factors }: SoilFit): boolean =>
  factors.every(({ value, determined }) => determined && Math.abs(value - 1) <= SAME_SOIL);

export const whichSoil = (fit: SoilFit): Text =>
  isAdopted(fit)
    ? text(
        'The model has the fitted soil, so this run’s results and checks are for it.',
        'O modelo tem o solo ajustado, então os resultados e as verificações deste cálculo valem para ele.',
      )
    : text(
        'This run’s other results and checks are for the model’s soil, and not for the fitted one.',
        'Os demais resultados e verificações deste cálculo são para o solo do modelo, e não para o ajustado.',
      );
