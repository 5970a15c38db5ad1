import { phrase, text, type Text } from '../../core/text/language.ts';

export const VERDICTS = {
  factored: text(
    'No verdict: the limits are for service loads, and these loads are factored.',
    'Sem verificação: os limites valem para cargas de serviço, e estas cargas são majoradas.',
  ),
  unlike: text(
    'Only like is compared with like: a run of another limit state than the reference’s is set against the first run under its own load, if there is one.',
    'Só se comparam cálculos do mesmo estado-limite: um que não seja o da referência é comparado ao primeiro cálculo com o seu carregamento, se houver.',
  ),
  alone: (load: string): Text => phrase('For {0} alone.', 'Só para {0}.', load),
  notRun: (loads: string): Text => phrase('Not run: {0}', 'Não calculadas: {0}', loads),
};
