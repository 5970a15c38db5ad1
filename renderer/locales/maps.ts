import { phrase, text, type Text } from '../../core/text/language.ts';

export const MAPS = {
  title: text('Slabs', 'Lajes'),
  pane: text('Floor or wall', 'Piso ou parede'),
  field: text('Show', 'Mostrar'),
  mesh: text('Mesh', 'Malha'),
  hint: text('Drag: cut a section · wheel: zoom', 'Arrastar: fazer um corte · roda: zoom'),
  removeCuts: text('Remove the cuts', 'Remover os cortes'),
  deflections: text('Deflections', 'Flechas'),
  deflectionsHint: text(
    'The worst sag of each slab, measured from the columns and walls around it, times 1 + αf. Downward positive.',
    'A pior flecha de cada laje, medida a partir dos pilares e paredes em volta, vezes 1 + αf. Positiva para baixo.',
  ),
  deflection: text('Slab deflection', 'Flecha da laje'),
  span: text('Span', 'Vão'),
  ultimate: text('No limit under an ultimate load', 'Sem limite sob carga última'),
  immediate: text('Immediate: no creep is set', 'Imediata: sem fluência definida'),
  withCreep: (creep: number): Text => phrase('With creep, αf = {0}', 'Com fluência, αf = {0}', creep),
  whole: text('Show all', 'Mostrar tudo'),
  cuts: text('Cuts', 'Cortes'),
  cutsHint: text(
    'With the beams that each cut crosses, about its middle. M is sagging and N tension; V is the slope of M towards the right of the arrow.',
    'Com as vigas que cada corte cruza, em torno do seu meio. M traciona embaixo e N é tração; V é a inclinação de M para a direita da seta.',
  ),
  refine: text('Check on a finer mesh', 'Conferir com malha mais fina'),
  refinement: text('On a finer mesh', 'Com malha mais fina'),
  plates: (first: string, finer: string): Text =>
    phrase('From {0} to {1} plates', 'De {0} para {1} placas', first, finer),
};
