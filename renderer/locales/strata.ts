import { text } from '../../core/text/language.ts';

export const STRATA = {
  strength: text('Weight and strength', 'Peso e resistência'),
  strengthHint: text(
    '≈ marks an estimate from the SPT; a clay’s is undrained. Type a value to overrule it. Of a typed cohesion and friction, the one left empty is zero.',
    '≈ indica estimativa pelo SPT; a das argilas é não drenada. Digite um valor para substituí-la. Entre coesão e atrito digitados, o que ficar vazio é zero.',
  ),
  cohesion: text('Cohesion', 'Coesão'),
  friction: text('Friction angle', 'Ângulo de atrito'),
  clayHint: text(
    'A reading with any value here consolidates, and ≈ marks what is estimated. To adopt the estimate for all soft clay, see Ground › Soft clay.',
    'A leitura com algum valor aqui adensa, e ≈ indica o que é estimado. Para adotar a estimativa em toda a argila mole, veja Terreno › Argila mole.',
  ),
  softClay: text('Soft clay', 'Argila mole'),
  undecided: text('Not decided', 'A decidir'),
  estimated: text('Consolidates, by the SPT', 'Adensa, pelo SPT'),
  elastic: text('Only as typed', 'Só como digitado'),
};
