// Bases that slide: the method, the ground's springs, and the movements in plan.
import { slidesOnGround } from '../../foundations/sliding/directions.ts';
import { hasLateralSprings } from '../../model/piles.ts';
import type { Model } from '../../model/schema.ts';
import { slidingOf, slideListing, type Sliding } from '../../run/listings/sliding.ts';
import { list, math, when, type Block } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';

import type { Solution } from '../study.ts';
import { idList, results, table, words } from '../tables.ts';
import { listed } from '../listed.ts';

/** Whether a run lets the bases slide, on a model and a soil that pass the test. */
const slides = ({ models }: Context, test: (model: Model, soil: string) => boolean = () => true): boolean =>
  models.some(({ model, runs }) =>
    runs.some(({ settings }) => slidesOnGround(model, settings) && test(model, settings.soil)),
  );

const hasPilesInGround = ({ pileCaps }: Model): boolean => !pileCaps.every(hasLateralSprings);

export function slidingMethod(context: Context): Block[] {
  const { t, say } = context;
  if (!slides(context)) return [];
  return list([
    say(
      'Where a run lets the bases slide, the elastic layers also carry {0}, {1} and {2}. They are solved exactly for horizontal forces at any depth. Horizontal forces cause no settlement, and vertical ones no sliding. Springs or kh given by the engineer stand in place of the ground.',
      'Nos cálculos em que as bases deslizam, as camadas elásticas respondem também por {0}, {1} e {2}. Elas são resolvidas exatamente para forças horizontais a qualquer profundidade. Forças horizontais não causam recalque, nem as verticais, deslizamento. Molas ou kh dados pelo engenheiro substituem o terreno.',
      math`u_x`,
      math`u_y`,
      math`r_z`,
    ),
    ...when(
      slides(context, ({ footings }) => footings.length > 0),
      t(
        'A footing is a rigid plate bonded to the ground at its base. Its sides do not press on the soil.',
        'A sapata é uma placa rígida aderida ao terreno na sua base. Suas faces laterais não comprimem o solo.',
      ),
    ),
    ...when(
      slides(context, ({ rafts }) => rafts.length > 0),
      t(
        'A raft’s base is divided into up to 49 panels, narrower towards its edges. The shear is even over each, and acts at the node nearest its middle.',
        'A base do radier é dividida em até 49 painéis, mais estreitos junto às bordas. O cisalhamento é uniforme em cada um, e atua no nó mais próximo do seu centro.',
      ),
    ),
    ...when(
      slides(context, hasPilesInGround),
      t(
        'A pile with no lateral springs is an uncracked beam bonded to the layers, and presses on the other piles of its cap (Poulos, 1971). Its head is fixed in the cap unless given as pinned, so its bending also resists the cap’s rocking. The axial load adds no moment. The soil near the head yields early, so under large forces real deflections and moments are greater.',
        'A estaca sem molas laterais é uma viga não fissurada aderida às camadas, e empurra as outras estacas do seu bloco (Poulos, 1971). Seu topo é engastado no bloco, salvo se dado como rotulado, de modo que sua flexão também resiste à rotação do bloco. A carga axial não acrescenta momento. O solo junto ao topo plastifica cedo; sob forças grandes, os deslocamentos e os momentos reais são maiores.',
      ),
    ),
    ...when(
      slides(context, (_, soil) => soil === 'continuum'),
      t(
        'On the continuum every foundation also moves every other sideways.',
        'No meio contínuo, cada fundação também desloca todas as outras na horizontal.',
      ),
    ),
    ...when(
      slides(context, (_, soil) => soil === 'winkler'),
      t(
        'On Winkler springs each foundation has the horizontal stiffness that it would have alone in the layers.',
        'Nas molas de Winkler, cada fundação tem a rigidez horizontal que teria isolada nas camadas.',
      ),
    ),
    t(
      'The hold is elastic: friction sets it no limit, it does not creep, and it stays where a base lifts.',
      'A ligação é elástica: o atrito não a limita, ela não tem fluência, e permanece onde a base descola.',
    ),
  ]);
}

export const slidingWorks = (context: Context): string[] =>
  when(
    slides(context, hasPilesInGround),
    'POULOS, H. G. (1971). Behavior of laterally loaded piles: I – single piles; II – pile groups. Journal of the Soil Mechanics and Foundations Division, ASCE, v. 97, n. SM5, p. 711–751.',
  );

function springs(context: Context, { name, model }: Solution, rows: Sliding[]): Block[] {
  const { t, format, titled } = context;
  const alike = grouped(
    rows.filter(({ alone }) => alone.some((k) => k !== null)),
    ({ alone }) => alone.map((k) => k?.toPrecision(6)),
  );
  return table<Sliding[]>(
    titled(t('Horizontal springs of the ground', 'Molas horizontais do terreno'), name),
    alike,
    [
      words(t('Foundations', 'Fundações'), (group) =>
        idList(
          context,
          group.map(({ id }) => id),
        ),
      ),
      results(format, math`k_x`, 'spring', ([{ alone }]) => alone[0]),
      ...when(
        model.kind !== 'plane-frame',
        results<Sliding[]>(format, math`k_y`, 'spring', ([{ alone }]) => alone[1]),
        results(format, math`k_(r z)`, 'rotationalSpring', ([{ alone }]) => alone[2]),
      ),
    ],
    {
      note: [
        t(
          'Of each foundation with no neighbours, at its centre and along its own sides.',
          'De cada fundação sem vizinhas, no seu centro e segundo seus próprios lados.',
        ),
        ...when(
          hasPilesInGround(model),
          t(' A cap’s are with its rocking held.', ' As do bloco são com a rotação impedida.'),
        ),
      ],
    },
  );
}

/** Springs that several runs share are printed once. */
export function slidingResults(context: Context, solutions: Solution[]): Block[] {
  const all = solutions.map((solution) => ({ solution, rows: slidingOf(solution.model, solution.result) }));
  const alike = grouped(all, ({ rows }) => rows.map(({ id, alone }) => [id, alone]));
  return [
    ...alike.flatMap((group) => {
      const [{ solution, rows }] = group;
      return springs(context, { ...solution, name: group.map((one) => one.solution.name).join(', ') }, rows);
    }),
    ...solutions.flatMap(({ name, model, result }) => listed(context, name, slideListing(model, result))),
  ];
}
