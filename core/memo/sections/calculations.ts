// Each formula is written out for the item that governs, and tables give its terms for the others.
import { soilForces } from '../../analysis/results/footing-contact.ts';
import { kvOf } from '../../foundations/springs/chosen.ts';
import { winklerSprings } from '../../foundations/footings/winkler.ts';
import { settlingOf } from '../../analysis/results/rafts/results.ts';
import { byId, findById } from '../../model/lookup.ts';
import type { Borehole, Footing, Model } from '../../model/schema.ts';
import { boreholeLayers, type Stratum } from '../../soil/profile.ts';
import { DEFAULT_SOIL_POISSON, TEIXEIRA_GODOY } from '../../standards/literature/soil-classes.ts';
import type { Quantity } from '../../text/units.ts';
import { equations, math, topic, when, type Block, type Formula } from '../blocks.ts';
import { grouped } from '../collections.ts';
import { modelTopic, type Context } from '../context.ts';
import { boreholesUsed, depthColumns } from '../inputs/ground.ts';
import { pileCalculations } from '../piles/calculations.ts';
import { plateCurves } from '../plates/inputs.ts';
import { settles, uses, type Solution, type StudiedModel } from '../study.ts';
import { given, idList, inputs, results, table, words, written } from '../tables.ts';
import { springEstimates } from './estimates.ts';
import { loadShifts } from './headlines.ts';
import { ownAxesWorking } from './own-axes.ts';
import { planePressure } from '../../foundations/footings/pressure.ts';

const OVERRULED = ' *';

function moduli(context: Context, model: Model, borehole: Borehole): Block[] {
  const { t, say, format, language } = context;
  type Layer = Stratum & NonNullable<Stratum['spt']>;
  const layers = boreholeLayers(model.soil, borehole).flatMap((stratum) =>
    stratum.spt ? [{ ...stratum, ...stratum.spt }] : [],
  );
  const marked = (value: number, usual: number, quantity: Quantity): string =>
    given(format, value, quantity) + (value === usual ? '' : OVERRULED);
  const product = ({ alpha, K, n, soil }: Layer): string => {
    const usual = TEIXEIRA_GODOY[soil];
    return [marked(alpha, usual.alpha, 'number'), marked(K, usual.K, 'modulus'), given(format, n, 'number')].join(
      ' × ',
    );
  };
  const modulus = inputs<Layer>(format, math`E_s`, 'modulus', ({ E }) => E);
  const anyMarked = layers.some(
    (one) => one.overruled || one.nu !== DEFAULT_SOIL_POISSON || product(one).includes(OVERRULED),
  );
  const marks = say(
    ' * Set by the engineer in place of the usual value; where {0} is so marked, it replaces the product.',
    ' * Valor adotado pelo engenheiro no lugar do usual; {0} assim marcado substitui o produto.',
    math`E_s`,
  );
  const note = [
    t('Depths are below the ground surface.', 'Profundidades a partir da superfície do terreno.'),
    ...when(anyMarked, ...marks),
  ];
  return table<Layer>(
    t('Modulus of each layer of borehole {0}', 'Módulo de cada camada da sondagem {0}', borehole.id),
    layers,
    [
      ...depthColumns(context),
      words(t('Soil class', 'Classe do solo'), ({ soil }) => TEIXEIRA_GODOY[soil].name[language]),
      written(math`alpha times K times N`, product),
      {
        ...modulus,
        cells: (all) => modulus.cells(all).map((cell, at) => (all[at].overruled ? cell + OVERRULED : cell)),
      },
      written(math`nu`, ({ nu }) => marked(nu, DEFAULT_SOIL_POISSON, 'number')),
    ],
    { note },
  );
}

function soilModuli(context: Context, studied: StudiedModel): Block[] {
  const tables = boreholesUsed(studied).flatMap((borehole) => moduli(context, studied.model, borehole));
  const lead = context.t('From the blow count of each reading:', 'A partir do número de golpes de cada leitura:');
  return when(tables.length > 0, equations(lead, math`E_s = alpha dot K dot N`), ...tables);
}

function springs(context: Context, { model, runs }: StudiedModel): Block[] {
  const { t, format } = context;
  if (!uses(runs, 'winkler') || !model.footings.length) return [];
  const stiffness = ({ lx, ly, kv = 0 }: Footing): number[] => winklerSprings(lx, ly, kv);
  const footings = model.footings.map((footing) => ({ ...footing, kv: kvOf(model, footing) }));
  const [first] = footings;
  const [lx, ly] = [first.lx, first.ly].map((side) => given(format, side, 'length'));
  const kv = given(format, first.kv ?? 0, 'subgradeModulus');
  const [kz, krx, kry] = stiffness(first).map((value, at) =>
    format.withUnit(value, at ? 'rotationalSpring' : 'spring'),
  );
  return [
    equations(
      t(
        'For footing {0}, at its centre and about its own axes:',
        'Para a sapata {0}, no seu centro e nos seus eixos próprios:',
        first.id,
      ),
      math`k_z &= k_v A = k_v l_x l_y = ${kv} times ${lx} times ${ly} = ${kz}`,
      math`k_(r x) &= k_v I_x = k_v (l_x l_y^3) / 12 = ${kv} times (${lx} times (${ly})^3) / 12 = ${krx}`,
      math`k_(r y) &= k_v I_y = k_v (l_y l_x^3) / 12 = ${kv} times (${ly} times (${lx})^3) / 12 = ${kry}`,
    ),
    ...table<Footing[]>(
      t('Springs of the footings', 'Molas das sapatas'),
      grouped(footings, (one) => [one.lx, one.ly, one.kv]),
      [
        words(t('Footings', 'Sapatas'), (same) =>
          idList(
            context,
            same.map(({ id }) => id),
            Infinity,
          ),
        ),
        inputs(format, math`l_x`, 'length', ([one]) => one.lx),
        inputs(format, math`l_y`, 'length', ([one]) => one.ly),
        inputs(format, math`k_v`, 'subgradeModulus', ([one]) => one.kv),
        results(format, math`k_z`, 'spring', ([one]) => stiffness(one)[0]),
        results(format, math`k_(r x)`, 'rotationalSpring', ([one]) => stiffness(one)[1]),
        results(format, math`k_(r y)`, 'rotationalSpring', ([one]) => stiffness(one)[2]),
      ],
    ),
  ];
}

function pressures(context: Context, solution: Solution): Block[] {
  const [{ t, format, titled }, { name, model, result }] = [context, solution];
  const check = result.checks.find(({ kind }) => kind === 'pressure');
  if (!check) return [];
  const foundation = byId(result.foundations, check.at[0]);
  const { id, pressure, contact = 1 } = foundation;
  const [load, mx, my] = soilForces(model, result.settings, foundation);
  // A footing that lifts is worked with the others that do.
  if (!pressure || contact < 1 || findById(model.rafts, id)) return [];
  const footing = { ...byId(model.footings, id), ...(result.settings.soil === 'half-plane' && { ly: 1 }) };
  const [lx, ly] = [footing.lx, footing.ly].map((side) => given(format, side, 'length'));
  const [Mx, My] = [mx, my].map((moment) => format.withUnit(Math.abs(moment), 'moment'));
  const terms = planePressure(footing, { load, mx, my });
  const [mean, fromX, fromY] = [terms.mean, terms.fromMx, terms.fromMy].map((term) => format.value(term, 'pressure'));
  const [most, least] = [pressure.max, pressure.min].map((value) => format.withUnit(value, 'pressure'));
  return [
    ...ownAxesWorking(context, solution, id),
    equations(
      `${titled(t('Footing {0}, with the largest pressure', 'Sapata {0}, a de maior pressão', id), name)}:`,
      math`sigma &= ${format.withUnit(load, 'force')} / (${lx} times ${ly}) plus.minus (6 times ${Mx}) / (${lx} times (${ly})^2) plus.minus (6 times ${My}) / (${ly} times (${lx})^2)`,
      math`&= (${mean} plus.minus ${fromX} plus.minus ${fromY}) thin ${format.unit('pressure')} quad => quad sigma_max = ${most}, quad sigma_min = ${least}`,
    ),
  ];
}

/** In brackets where it is negative, to follow a minus sign. */
const subtrahend = (written: string): string => (/^[-−]/.test(written) ? `(−${written.slice(1)})` : written);

function distortion({ t, format, titled }: Context, { name, result }: Solution): Block[] {
  if (!settles(result) || !result.distortions.length) return [];
  const [{ from, to, distance, difference, ratio }] = result.distortions;
  const [less, more] = [from, to].map((id) =>
    given(format, byId(settlingOf(result), id).settlement, 'displacement', 5),
  );
  const [delta, span] = [given(format, difference, 'displacement', 5), given(format, distance, 'length')];
  return [
    equations(
      `${titled(t('From {0} to {1}, the worst pair', 'De {0} a {1}, o pior par', from, to), name)}:`,
      math`beta = (${more} - ${subtrahend(less)}) / ${span} = ${delta} / ${span} = ${format.oneIn(ratio)}`,
    ),
  ];
}

function loadChanges({ t, format, titled }: Context, solution: Solution): Block[] {
  const shifts = loadShifts(solution);
  const formulas = shifts.map(({ load, fixedLoad, loadChange }) => {
    const [now, before] = [load, fixedLoad].map((value) => format.withUnit(value, 'force'));
    return math`Delta &= ${now} / ${before} - 1 = ${`${format.signed(loadChange ?? 0, 'percent')} %`}`;
  });
  const ids = shifts.map(({ id }) => id);
  const lead =
    ids.length > 1
      ? t('Foundations {0} and {1}', 'Fundações {0} e {1}', ...ids)
      : t('Foundation {0}', 'Fundação {0}', ids.join());
  return when(ids.length > 0, equations(`${titled(lead, solution.name)}:`, ...formulas));
}

export function calculations(context: Context): Block[] {
  const { t, full: solutions } = context;
  const worked = (title: string, lead: string, formula: Formula, write: typeof pressures): Block[] => {
    const blocks = solutions.flatMap((solution) => write(context, solution));
    return topic(title, when(blocks.length > 0, equations(lead, formula), ...blocks));
  };
  return [
    ...modelTopic(context, t('Soil moduli from the SPT', 'Módulos do solo a partir do SPT'), (one) =>
      soilModuli(context, one),
    ),
    ...modelTopic(context, t('Estimates of the springs', 'Estimativas das molas'), (one) =>
      springEstimates(context, one),
    ),
    ...modelTopic(context, t('Cracking and yield of plates', 'Fissuração e plastificação das placas'), (one) =>
      plateCurves(context, one),
    ),
    ...modelTopic(context, t('Winkler springs', 'Molas de Winkler'), (one) => springs(context, one)),
    ...pileCalculations(context),
    ...worked(
      t('Contact pressure', 'Pressão de contato'),
      t(
        'At the corners, for a pressure that varies linearly, from the moments about the centre of the base along its sides. Here and below the terms are rounded and the results are not worked from them, so a last digit may differ.',
        'Nos cantos, com distribuição linear de pressões, a partir dos momentos no centro da base, segundo os seus lados. Aqui e adiante as parcelas aparecem arredondadas, mas o cálculo não as arredonda; o último algarismo pode diferir.',
      ),
      math`sigma = P / A plus.minus abs(M_x) / W_x plus.minus abs(M_y) / W_y, quad A = l_x l_y, quad W_x = (l_x l_y^2) / 6, quad W_y = (l_y l_x^2) / 6`,
      pressures,
    ),
    ...worked(
      t('Angular distortion', 'Distorção angular'),
      t(
        'The difference of settlement between two neighbours, over the distance between their centres, or between the columns where a foundation is offset or shared:',
        'É o recalque diferencial entre duas fundações vizinhas, dividido pela distância entre os seus centros, ou entre os pilares, se a fundação é excêntrica ou associada:',
      ),
      math`beta = delta / L = (w_2 - w_1) / L`,
      distortion,
    ),
    ...worked(
      t('Change of load', 'Variação de carga'),
      t(
        'The load on a foundation against its load under the same actions on fixed supports:',
        'Compara a carga da fundação com a que ela recebe, sob as mesmas ações, com apoios indeslocáveis:',
      ),
      math`Delta = P / P_0 - 1`,
      loadChanges,
    ),
  ];
}
