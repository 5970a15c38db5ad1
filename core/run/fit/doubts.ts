// What the engineer must know before trusting a fit.
import { WIDEST } from '../../linalg/estimation.ts';
import { byId } from '../../model/lookup.ts';
import { FITTED_SYMBOLS } from '../../model/monitoring.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { History } from '../../analysis/time/results.ts';
import { levelledOf, type Dated } from './readings.ts';
import { whichSoil } from './words.ts';
import type { SoilFit } from '../../analysis/results/fit.ts';

/** In standard deviations. */
const OUTLIER = 4;
/** Past this, the differences are a pattern and not noise. */
const PATTERN = 4;
/** A factor beyond this is more likely a wrong unit than a wrong soil. */
const FAR = 8;

/** Each with its code. `scores` are the readings' differences over their standard deviations. */
export function doubtsOf(fit: SoilFit, history: History, readings: Dated[], scores: number[]): [string, Text][] {
  const doubts: [string, Text][] = [];
  const symbols = (chosen: SoilFit['factors']): string => chosen.map(({ name }) => FITTED_SYMBOLS[name]).join(', ');
  const loose = fit.factors.filter(({ determined }) => !determined);
  if (loose.length) {
    const cause = phrase(
      'the readings cannot determine {0}: values more than {1} times apart fit them as well. Read for longer, or take a value from a test and leave it out of the fit.',
      'as leituras não determinam {0}: valores mais de {1} vezes distantes se ajustam igualmente. Leia por mais tempo, ou tome um valor de ensaio e deixe-o fora do ajuste.',
      symbols(loose),
      WIDEST,
    );
    doubts.push(['undetermined', cause]);
  }
  if (
    fit.foundations.some(({ last, ultimate }, at) => !last || (!ultimate && levelledOf(history)[at].ultimate !== null))
  ) {
    const cause = text(
      'the readings do not bound the final settlement, so no value is given for it.',
      'as leituras não limitam o recalque final, então nenhum valor é dado para ele.',
    );
    doubts.push(['no-forecast', cause]);
  }
  const far = fit.factors.filter(({ value, determined }) => determined && Math.abs(Math.log(value)) > Math.log(FAR));
  if (far.length) {
    const cause = phrase(
      'the fit changes {0} more than {1} times. Check the unit of the readings, the date of day 0 and the loads.',
      'o ajuste altera {0} mais de {1} vezes. Confira a unidade das leituras, a data do dia 0 e as cargas.',
      symbols(far),
      FAR,
    );
    doubts.push(['far-fit', cause]);
  }
  const size = readings.reduce((most, { settlement }) => Math.max(most, Math.abs(settlement)), 0);
  if (fit.redundancy > PATTERN && fit.scatter > 0.005 * size) {
    const cause = text(
      'the readings depart from the fitted curves in a pattern, not at random. The ranges were widened for it, but the model may lack something: check the loads, their dates, the layers and the benchmark.',
      'as leituras se afastam das curvas ajustadas com um padrão, não ao acaso. As faixas foram alargadas por isso, mas pode faltar algo ao modelo: confira as cargas, suas datas, as camadas e a referência de nível.',
    );
    doubts.push(['patterned-misfit', cause]);
  }
  const named = (chosen: Dated[]): Text =>
    chosen
      .slice(0, 5)
      .map(({ foundation, day }) => phrase('“{0}” on day {1}', '“{0}” no dia {1}', foundation, day))
      .reduce((whole, one) => phrase('{0}; {1}', '{0}; {1}', whole, one));
  const stray = readings.filter((_, place) => Math.abs(scores[place]) > OUTLIER);
  if (stray.length) {
    const cause = phrase(
      'readings far from the fitted curve ({0} in all): {1}. They count in the fit; correct or delete any that is a mistake.',
      'leituras longe da curva ajustada ({0} ao todo): {1}. Elas contam no ajuste; corrija ou exclua as que forem engano.',
      stray.length,
      named(stray),
    );
    doubts.push(['stray-reading', cause]);
  }
  const early = readings.filter(
    ({ foundation, day }) => day < history.days[byId(levelledOf(history), foundation).from],
  );
  if (early.length) {
    const cause = phrase(
      'readings from before the foundation is built: {0}. Check the stages and the date of day 0.',
      'leituras de antes de a fundação ser construída: {0}. Confira as etapas e a data do dia 0.',
      named(early),
    );
    doubts.push(['early-reading', cause]);
  }
  return doubts;
}

/** The run's own checks are for the model's soil, and may pass where the forecast does not. */
export function limitPassed(fit: SoilFit, limit = Infinity): [string, Text][] {
  const [worst] = fit.foundations.toSorted((a, b) => (b.last?.high ?? 0) - (a.last?.high ?? 0));
  if (!worst.last || worst.last.high <= limit) return [];
  const cause = phrase(
    'on the fitted soil, “{0}” settles from {1} to {2} mm, against a limit of {3} mm. {4}',
    'no solo ajustado, “{0}” recalca de {1} a {2} mm, para um limite de {3} mm. {4}',
    worst.id,
    ...[worst.last.low, worst.last.high, limit].map((metres) => Number((1000 * metres).toFixed(1))),
    whichSoil(fit),
  );
  return [['forecast-limit', cause]];
}
