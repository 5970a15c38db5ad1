import type { Sway, SwayOn } from '../../analysis/sway/results.ts';
import { supportsOf, writeSwayCheck } from '../../analysis/sway/summary.ts';
import { swayFigure } from '../../figures/sway.ts';
import { modelHash } from '../../model/hash.ts';
import {
  equations,
  figures,
  heading,
  list,
  math,
  paragraph,
  strong,
  when,
  type Block,
  type Formula,
} from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solved } from '../study.ts';
import { table, words, written, type Column } from '../tables.ts';
import { storeyListing, swayListing } from '../../run/listings/sway.ts';
import { listed } from '../listed.ts';

/** Places in a sway's checks. */
const [GAMMA_Z, ALPHA, TOP_DRIFT, STOREY_DRIFT] = [0, 1, 2, 3];

const swayed = ({ solved }: Context): { run: Solved; sway: Sway }[] =>
  solved.flatMap((run) => (run.result.sway ? [{ run, sway: run.result.sway }] : []));

/** Of the drifts that are judged, on each run's own supports. */
export const driftVerdicts = (context: Context): boolean[] =>
  swayed(context).flatMap(({ sway }) =>
    [TOP_DRIFT, STOREY_DRIFT].flatMap((place) => (sway.soil ?? sway.fixed).checks[place].passed ?? []),
  );

/** For the first page. */
export function swayFindings(context: Context): Block[] {
  const { t, format, language } = context;
  const rows = swayed(context).flatMap(({ run, sway }) => supportsOf(sway).map((side) => ({ run, ...side })));
  const checked = (head: string | Formula, place: number): Column<(typeof rows)[number]> =>
    written(head, ({ on }) => {
      const { kind, value, passed } = on.checks[place];
      const cell = writeSwayCheck(kind, value, format);
      return passed === false ? strong(cell, 'bad') : cell;
    });
  return table(
    t('Global stability and drift', 'Estabilidade global e deslocamentos laterais'),
    rows,
    [
      words(t('Run', 'Cálculo'), ({ run }) => run.name),
      words(t('Load', 'Carregamento'), ({ run }) => run.settings.load),
      words(t('Supports', 'Apoios'), ({ name }) => name[language]),
      checked(math`gamma_z`, GAMMA_Z),
      checked(math`alpha`, ALPHA),
      checked(t('Top drift', 'Topo'), TOP_DRIFT),
      checked(t('Storey drift', 'Entre pisos'), STOREY_DRIFT),
    ],
    {
      note: t(
        'Bold values are beyond their limits. γz is judged on ultimate combinations, and the drifts on frequent ones.',
        'Os valores em negrito passam do limite. γz é verificado nas combinações últimas, e os deslocamentos nas frequentes.',
      ),
    },
  );
}

function worked({ t, format }: Context, sway: Sway, on: SwayOn): Formula[] {
  const [added, first] = [on.addedMoment, sway.overturning].map((value) => format.withUnit(value, 'moment', 1));
  const factor = (value: number | null): string =>
    value === null ? t('unstable', 'instável') : format.fixed(value, 3);
  const q = format.fixed(Math.max(...on.q.map((index) => index ?? 0)), 4);
  const formulas = [
    math`gamma_z &= 1 / (1 - ${added} slash ${first}) = ${factor(on.gammaZ)}`,
    math`1 / (1 - q) &= 1 / (1 - ${q}) = ${factor(on.amplifier)}`,
  ];
  if (!on.uncracked) return formulas;
  const { top, EI, alpha } = on.uncracked;
  const unit = format.unit('force');
  const [bending, rigidity] = [EI * top, EI].map((value) => format.value(value, 'force', 0));
  const [height, weight] = [`${format.fixed(sway.height, 2)} m`, format.withUnit(sway.characteristicLoad, 'force')];
  return [
    ...formulas,
    math`E I &= ${`${bending} ${unit}·m³`} / ${`${format.fixed(top, 6)} m`} = ${`${rigidity} ${unit}·m²`}`,
    math`alpha &= ${height} times sqrt(${weight} / ${`${rigidity} ${unit}·m²`}) = ${factor(alpha)}`,
  ];
}

function ofRun(context: Context, { name, settings }: Solved, sway: Sway): Block[] {
  const { t, format, language, titled } = context;
  const sides = supportsOf(sway);
  const note = t(
    'Load {0}, pushing at {1}° from X. Stiffness factors: columns {2}, beams {3}. γf3 = {4}. The verdicts are for the run’s own supports.',
    'Carregamento {0}, a {1}° de X. Fatores de rigidez: pilares {2}, vigas {3}. γf3 = {4}. As verificações são para os apoios do próprio cálculo.',
    settings.load,
    format.fixed((sway.heading * 180) / Math.PI, 0),
    ...[settings.columnStiffness, settings.beamStiffness, settings.effectFactor].map((one) =>
      format.exact(one, 'number'),
    ),
  );
  return [
    heading(titled(t('Indexes and drifts', 'Parâmetros e deslocamentos'), name)),
    ...listed(context, name, swayListing(sway, format), { note }),
    ...sides.map((side) => equations(`${side.name[language]}:`, ...worked(context, sway, side.on))),
    ...listed(context, name, storeyListing(sway, settings, sides), {
      note: t(
        'N is divided by γf3; d is of first order; H is the fictitious force when the P-Δ cycles end.',
        'N está dividida por γf3; d é de primeira ordem; H é a força fictícia ao fim dos ciclos P-Δ.',
      ),
    }),
    figures({
      caption: titled(t('Sway of each level', 'Deslocamento de cada nível'), name),
      svg: swayFigure(sway, context.canvas(280)),
    }),
  ];
}

/**
 * Of many combinations, those with the largest γz and the largest drift. A run on soil prints its fixed supports beside
 * it, and so stands for the same run on them.
 */
function printed(context: Context): ReturnType<typeof swayed> {
  const all = swayed(context);
  const passedOver = context.crowds.flatMap((crowd) => {
    const among = all.filter(({ run }) => crowd.all.some(({ runs }) => runs.includes(run)));
    const worst = (place: number): typeof among =>
      among.length ? [largest(among, ({ sway }) => (sway.soil ?? sway.fixed).checks[place].value ?? Infinity)] : [];
    const governing = [GAMMA_Z, TOP_DRIFT].flatMap(worst);
    return among.filter((one) => !governing.includes(one));
  });
  const kept = all.filter((one) => !passedOver.includes(one));
  const onFixed = ({ run, sway }: (typeof all)[number]): string =>
    JSON.stringify([
      modelHash(run.model),
      run.settings.load,
      sway.fixed.checks.map(({ value }) => value?.toPrecision(5)),
    ]);
  return kept.filter(
    (one) => one.sway.soil || !kept.some((other) => other.sway.soil && onFixed(other) === onFixed(one)),
  );
}

export function swaySection(context: Context): Block[] {
  const { t, say } = context;
  const runs = printed(context);
  const introduction = [
    equations(
      say(
        'A storey of height {0} carries the vertical load {1} and the shear {2}, and drifts by {3}. {4} is the moment of the horizontal forces {5}, at heights {6}, about the lowest support.',
        'Um pavimento de altura {0} recebe a carga vertical {1} e o cortante {2}, e se desloca {3} em relação ao de baixo. {4} é o momento das forças horizontais {5}, nas alturas {6}, em relação ao apoio mais baixo.',
        ...[math`h`, math`N`, math`V`, math`d`, math`M_1`, math`F`, math`z`],
      ),
      math`gamma_z = 1 / (1 - Delta M slash M_1), quad Delta M = sum N_i d_i, quad q_i = (N_i d_i) / (V_i h_i), quad H_i = (N_i d_i) / h_i - (N_(i+1) d_(i+1)) / h_(i+1)`,
      math`alpha = H_"tot" sqrt(N_k / (E I)), quad E I = (sum F z^2 (3 H_"tot" - z) slash 6) / a`,
    ),
    ...list([
      t(
        'Movements are those that the horizontal part of the load adds to its vertical part, as a mean over each level weighted by vertical load. Sway that the vertical load causes by itself is left out.',
        'Os deslocamentos são os que a parte horizontal do carregamento acrescenta à vertical, na média de cada nível ponderada pela carga vertical. O deslocamento lateral devido só à carga vertical não entra.',
      ),
      say(
        'γz (Franco and Vasconcelos, 1991) is meant for four storeys or more, and as an amplifier up to 1.3. α (Beck and König, 1967) takes the vertical load {0} with every factor 1, and the movement {1} of the top with uncracked sections.',
        'γz (Franco e Vasconcelos, 1991) vale a partir de quatro pavimentos, e como majorador até 1,3. α (Beck e König, 1967) usa a carga vertical {0} com coeficientes unitários e o deslocamento {1} do topo com seções íntegras.',
        math`N_k`,
        math`a`,
      ),
      t(
        'P-Δ adds the forces H until the movements settle, and 1/(1 − q) is MacGregor and Hage’s (1977) amplifier, both as in Corrêa (1991). They see neither twist nor the bowing of columns; the rigorous second-order analysis sees both. M2/M1 is 1 + ΔM/M1 on a method’s final movements: the quantity that γz estimates.',
        'O P-Δ acrescenta as forças H até os deslocamentos se estabilizarem, e 1/(1 − q) é o majorador de MacGregor e Hage (1977), ambos como em Corrêa (1991). Não captam a torção nem a curvatura dos pilares; a análise rigorosa de segunda ordem capta ambas. M2/M1 é 1 + ΔM/M1 com os deslocamentos finais do método: a grandeza que γz estima.',
      ),
      t(
        'Drifts are taken at the node that moves most, in the order of the run. Unless the model sets others, the limits are those of NBR 6118 as public implementations give them: γz 1.1; α 0.2 + 0.1n up to three storeys, and above that 0.6, or 0.5 for frames alone and 0.7 for walls alone (these two are usual values, unchecked against its text); H/1700 and h/850.',
        'Os deslocamentos laterais são tomados no nó que mais se move, na ordem do cálculo. Salvo outros no modelo, os limites são os da NBR 6118 segundo implementações públicas: γz 1,1; α 0,2 + 0,1n até três pavimentos e, acima, 0,6, ou 0,5 só com pórticos e 0,7 só com pilares-parede (estes dois são valores usuais, não conferidos no texto da norma); H/1700 e h/850.',
      ),
    ]),
  ];
  const chosen = t(
    'The findings give every run. Of many combinations, those with the largest γz and drift are worked here; a run on soil also stands for the same run on fixed supports.',
    'A síntese traz todos os cálculos. De muitas combinações, desenvolvem-se aqui as de maior γz e maior deslocamento; um cálculo sobre o solo vale também pelo mesmo cálculo com apoios indeslocáveis.',
  );
  return when(
    runs.length > 0,
    ...introduction,
    ...when(runs.length < swayed(context).length, paragraph(chosen)),
    ...runs.flatMap(({ run, sway }) => ofRun(context, run, sway)),
  );
}
