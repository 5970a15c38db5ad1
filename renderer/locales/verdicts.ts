import { phrase, text, type Text } from '../../core/text/language.ts';

export const VERDICTS = {
  factored: text(
    'No verdict: the limits are for service loads, and these loads are factored.',
    'Sem verificação: os limites valem para cargas de serviço, e estas cargas são majoradas.',
  ),
  unlike: text(
    'Runs of different limit states are not subtracted. One that is unlike the reference is set against the first run under its own load, if any.',
    'Cálculos de estados-limite diferentes não se subtraem. Os que diferem da referência são comparados ao primeiro com o seu carregamento, se houver.',
  ),
  alone: (load: string): Text => phrase('For {0} alone.', 'Só para {0}.', load),
  notRun: (loads: string): Text => phrase('Not run: {0}', 'Não calculadas: {0}', loads),
};
