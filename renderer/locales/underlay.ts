import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const UNDERLAY = {
  import: text('DXF…', 'DXF…'),
  title: text('DXF plan', 'Planta DXF'),
  replace: text('Take another plan…', 'Usar outra planta…'),
  remove: text('Remove the plan', 'Remover a planta'),
  accept: text('Import', 'Importar'),
  preview: text('Preview of the plan', 'Prévia da planta'),
  layers: text('Layers', 'Camadas'),
  unit: text('Drawn in', 'Desenhada em'),
  origin: text('Origin', 'Origem'),
  drawingOrigin: text('The drawing’s', 'A do desenho'),
  cornerOrigin: text('Lower left corner', 'Canto inferior esquerdo'),
  columnsOrigin: text('To match the columns', 'Ajustada aos pilares'),
  columnsFrom: text('Columns from', 'Pilares da camada'),
  none: text('No layer', 'Nenhuma'),
  size: (width: string, height: string): Text =>
    phrase('The plan measures {0} × {1}.', 'A planta mede {0} × {1}.', width, height),
  found: (count: number): Text => phrase('Columns found: {0}.', 'Pilares encontrados: {0}.', count),
  added: (count: number): Text =>
    phrase(
      'Columns added: {0}. Draw the beams, then size the footings.',
      'Pilares criados: {0}. Desenhe as vigas e depois dimensione as sapatas.',
      count,
    ),
  revised: (count: number): Text =>
    phrase(
      'Changes to the columns: {0}. Check their beams and footings.',
      'Alterações nos pilares: {0}. Confira suas vigas e sapatas.',
      count,
    ),
  changes: text('Changes to the columns', 'Alterações nos pilares'),
  unchanged: (count: number): Text =>
    phrase('Columns that stay as they are: {0}.', 'Pilares sem alteração: {0}.', count),
  tickAll: text('Tick all', 'Marcar todas'),
  tickNone: text('Tick none', 'Desmarcar todas'),
} satisfies Phrases;
