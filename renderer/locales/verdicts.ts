import { phrase, text, type Text } from '../../core/text/language.ts';

export const VERDICTS = {
  factored: text(
    'No verdict: the limits are for service loads, and these loads are factored.',
    'Sem verificação: os limites valem para cargas de serviço, e estas cargas são majoradas.',
  ),
  unlike: text(
    'These runs are of different limit states, so their differences include those of the load factors.',
    'Estes cálculos são de estados-limite diferentes, então as diferenças incluem as dos coeficientes de ponderação.',
  ),
  alone: (load: string): Text => phrase('For {0} alone.', 'Só para {0}.', load),
  notRun: (loads: string): Text => phrase('Not run: {0}', 'Não calculadas: {0}', loads),
};
