// Stiffness factors, second order, large displacements, limit loads and buckling.
import { AT_THE_LIMIT, factorsOf, writeFactor, LOAD_FACTOR } from '../../analysis/results/factors.ts';
import type { Increment, Run } from '../../analysis/results/results.ts';
import { frameFigure } from '../../figures/frame.ts';
import { LOAD_PATH, loadPathChart, NEWTON_RESIDUALS, newtonChart } from '../../figures/load-path.ts';
import { CONTROL_NAMES, CRITERION_NAMES, NEWTON_NAMES, ORDER_NAMES } from '../../model/names.ts';
import type { Settings } from '../../model/settings.ts';
import { figures, math, strong, topic, when, type Block, type Line } from '../blocks.ts';
import { chunks, grouped, largest } from '../collections.ts';
import type { Context } from '../context.ts';
import { isSmall } from '../study.ts';
import { inputs, NONE, runColumn, table, under, words, written } from '../tables.ts';
import { loadStepListing } from '../../run/listings/steps.ts';
import { listed } from '../listed.ts';

const MOST_MODES_DRAWN = 4;
const MOST_STEPS_LISTED = 30;
const MOST_CURVES = 8;

const anyRun = ({ runs }: Context, test: (settings: Settings) => unknown): boolean =>
  runs.some(({ settings }) => test(settings));
const isCracked = (settings: Settings): boolean =>
  [settings.columnStiffness, settings.beamStiffness, settings.slabStiffness].some((factor) => factor !== 1);

export const usesOrder = (context: Context): boolean =>
  anyRun(context, ({ order, bucklingModes }) => order !== 'first' || bucklingModes);

/** What the method says of the structure beyond plain first-order members. */
export function orderAssumptions(context: Context): Line[] {
  const { t, say, models } = context;
  const members = models.flatMap(({ model }) => model.members);
  const constrained =
    members.some(({ releases, offsets }) => releases ?? offsets) || models.some(({ model }) => model.diaphragms.length);
  return [
    ...when(
      members.some(({ theory }) => theory === 'truss'),
      t(
        'Truss members are hinged at both ends and stay straight; a warning names any that exceeds its own Euler load.',
        'As barras de treliça são rotuladas nas duas extremidades e permanecem retas; um aviso indica as que passam da sua carga de Euler.',
      ),
    ),
    ...when(
      constrained,
      say(
        'Releases are condensed out of their members. Rigid offsets and diaphragms are exact relations {0} between displacements, with no penalty stiffness; a member within a diaphragm shows no axial force, since the floor takes it.',
        'As liberações são condensadas nas barras. Trechos rígidos e diafragmas são relações exatas {0} entre deslocamentos, sem rigidez de penalidade; a barra contida em um diafragma não apresenta força normal, que o piso absorve.',
        math`bold(u) = bold(T) bold(q)`,
      ),
    ),
    ...when(
      anyRun(context, isCracked),
      say(
        'For cracking, the factors in the settings multiply {0} of columns, beams and slabs. Axial, shear and torsional stiffness stay whole.',
        'Para a fissuração, os fatores dos parâmetros multiplicam {0} de pilares, vigas e lajes. As rigidezes axial, ao cisalhamento e à torção não mudam.',
        math`E I`,
      ),
    ),
    ...when(
      anyRun(context, ({ order }) => order === 'second'),
      say(
        '{0} Equilibrium is {1}, with the geometric stiffness {2} of the axial forces, iterated until they settle (Corrêa, 1991). Each member is split until {3}, so its own bowing counts. Reactions and diagrams include the second-order part.',
        '{0} O equilíbrio é {1}, com a rigidez geométrica {2} das forças normais, iterado até que estas se estabilizem (Corrêa, 1991). Cada barra é dividida até que {3}, de modo que a sua própria curvatura conta. Reações e diagramas incluem a parcela de segunda ordem.',
        strong(t('Second order.', 'Segunda ordem.')),
        math`(bold(K) + bold(K)_G slash gamma_(f 3)) bold(u) = bold(f)`,
        math`bold(K)_G = integral N bold(w)' bold(w)'^T dif x`,
        math`ell sqrt(abs(N) slash E I) <= 3 slash 5`,
      ),
    ),
    ...when(
      anyRun(context, ({ order }) => order === 'large'),
      say(
        '{0} Rotations are finite and strains small: each piece of a member bends about its moving chord (corotational). Loads keep their directions. End forces are in the axes of the moved member.',
        '{0} As rotações são finitas e as deformações pequenas: cada trecho de barra flete em relação à sua corda móvel (formulação corrotacional). As cargas mantêm suas direções. Os esforços são dados nos eixos da barra deslocada.',
        strong(t('Large displacements.', 'Grandes deslocamentos.')),
      ),
    ),
    ...when(
      anyRun(context, ({ bucklingModes }) => bucklingModes),
      say(
        '{0} The factors solve {1} with the first-order forces, on the run’s own soil. They hold for a perfect elastic structure, and leave out the torsional and lateral-torsional buckling of members.',
        '{0} Os fatores resolvem {1} com os esforços de primeira ordem, sobre o solo do próprio cálculo. Valem para a estrutura elástica perfeita, e não incluem a flambagem por torção nem a flambagem lateral das barras.',
        strong(t('Buckling.', 'Flambagem.')),
        math`(bold(K) + lambda bold(K)_G) bold(x) = bold(0)`,
      ),
    ),
  ];
}

export function orderSettings(context: Context): Block[] {
  const { t, format, language, runs } = context;
  if (
    !anyRun(context, (settings) => settings.order !== 'first' || isCracked(settings)) &&
    !runs.some(({ result }) => result.path)
  )
    return [];
  const ifStepped =
    (cell: (settings: Settings) => string) =>
    ({ result, settings }: Run) =>
      result.path ? cell(settings) : NONE;
  return table<Run>(t('Order and stiffness of each run', 'Ordem e rigidez de cada cálculo'), runs, [
    words(t('Run', 'Cálculo'), ({ name }) => name),
    words(t('Order', 'Ordem'), ({ settings }) => ORDER_NAMES[settings.order][language]),
    ...when(
      anyRun(context, isCracked),
      ...under<Run>(t('Factor on EI', 'Fator de EI'), [
        inputs(format, t('columns', 'pilares'), 'number', ({ settings }) => settings.columnStiffness),
        inputs(format, t('beams', 'vigas'), 'number', ({ settings }) => settings.beamStiffness),
        inputs(format, t('slabs', 'lajes'), 'number', ({ settings }) => settings.slabStiffness),
      ]),
    ),
    ...when(
      anyRun(context, ({ effectFactor }) => effectFactor !== 1),
      inputs<Run>(format, math`gamma_(f 3)`, 'number', ({ settings }) => settings.effectFactor),
    ),
    ...when(
      runs.some(({ result }) => result.path),
      words(
        t('Iteration', 'Iteração'),
        ifStepped(
          ({ newton, control }) =>
            `${NEWTON_NAMES[newton][language]}; ${CONTROL_NAMES[control][language].toLowerCase()}`,
        ),
      ),
      words(
        t('Criterion', 'Critério'),
        ifStepped(
          ({ criterion, tolerance }) => `${CRITERION_NAMES[criterion][language]} ≤ ${format.scientific(tolerance)}`,
        ),
      ),
    ),
  ]);
}

/** For the first page: the lowest factor of each kind. */
export function factorHeadlines({ solved, under, format, language }: Context): Line[] {
  const found = solved.flatMap((run) =>
    factorsOf({ ...run.result, bucklingFactors: run.result.bucklingFactors?.slice(0, 1) }).map((each) => ({
      ...each,
      run,
    })),
  );
  return grouped(found, ({ name }) => name.en).map((kind) => {
    const { name, factor, run } = largest(kind, (each) => -each.factor);
    return [`${name[language]}: `, strong(writeFactor(format, factor)), `, ${under(run)}.`];
  });
}

function stepTable(context: Context, { name, result: { path } }: Run): Block[] {
  if (!path || path.increments.length < 2) return [];
  const [{ t, language }, { increments }] = [context, path];
  const every = Math.ceil(increments.length / MOST_STEPS_LISTED);
  return listed(context, name, loadStepListing(path), {
    rows: [...increments.keys()].filter((step) => (increments.length - 1 - step) % every === 0),
    folds: 2,
    note: t(
      'λ: {0}. The displacement is that of node {1}.',
      'λ: {0}. O deslocamento é o do nó {1}.',
      LOAD_FACTOR[language].toLowerCase(),
      path.node,
    ),
  });
}

function steps(context: Context): Block[] {
  const { t, format, language, canvas } = context;
  const runs = context.runs.filter(({ result }) => result.path);
  const incrementsOf = ({ result }: Run): Increment[] => result.path?.increments ?? [];
  const drawn = runs.length > MOST_CURVES ? runs.slice(0, MOST_CURVES) : context.runs;
  const lastOf = (run: Run): Increment => incrementsOf(run)[incrementsOf(run).length - 1];
  return [
    ...table<Run>(t('Newton’s iterations', 'Iterações de Newton'), runs, [
      words(t('Run', 'Cálculo'), ({ name }) => name),
      written(t('Factor reached', 'Fator atingido'), (run) => writeFactor(format, lastOf(run).factor)),
      written(t('Load steps', 'Passos de carga'), (run) => format.fixed(incrementsOf(run).length, 0)),
      written(t('Iterations', 'Iterações'), (run) =>
        format.fixed(incrementsOf(run).flatMap(({ residuals }) => residuals).length, 0),
      ),
      written(t('Last residual', 'Último resíduo'), (run) => format.scientific(lastOf(run).residuals.at(-1) ?? 0)),
    ]),
    ...when(
      runs.some((run) => incrementsOf(run).length > 1),
      figures({ caption: LOAD_PATH[language], svg: loadPathChart(drawn, canvas(280)) }),
    ),
    ...when(
      runs.some((run) => lastOf(run).residuals.length),
      figures({ caption: NEWTON_RESIDUALS[language], svg: newtonChart(drawn, canvas(230)) }),
    ),
    ...runs.slice(0, MOST_CURVES).flatMap((run) => stepTable(context, run)),
  ];
}

function factors(context: Context): Block[] {
  const { t, format, language, solved, titled, canvas } = context;
  const rows = solved.flatMap((run) => factorsOf(run.result).map((each) => ({ ...each, run: run.name })));
  type Row = (typeof rows)[number];
  const buckling = solved.filter(({ result }) => result.bucklingFactors?.length);
  const weakest = buckling.length ? largest(buckling, ({ result }) => -(result.bucklingFactors?.[0] ?? 0)) : undefined;
  const modes = [...(weakest?.result.bucklingFactors?.keys() ?? [])].slice(0, MOST_MODES_DRAWN);
  return [
    ...table<Row>(
      t('Factors on the loads', 'Fatores sobre as cargas'),
      rows,
      [
        ...runColumn<Row>(context, ({ run }) => run),
        words('', ({ name }) => name[language]),
        written(math`lambda`, ({ factor }) => writeFactor(format, factor)),
      ],
      { note: solved.some(({ settings }) => settings.limitLoad) ? AT_THE_LIMIT[language] : undefined },
    ),
    ...(weakest
      ? chunks(modes, 2).map((pair) =>
          figures(
            ...pair.map((mode) => ({
              caption: titled(t('Buckling mode {0}', 'Modo de flambagem {0}', String(mode + 1)), weakest.name),
              svg: frameFigure(
                weakest.model,
                { result: weakest.result, mode },
                canvas(isSmall(weakest.model) ? 220 : 340, pair.length),
              ),
            })),
          ),
        )
      : []),
  ];
}

export function orderSection(context: Context): Block[] {
  const { t } = context;
  return [
    ...topic(t('Limit and buckling factors', 'Fatores de carga limite e de flambagem'), factors(context)),
    ...topic(t('Load steps', 'Passos de carga'), steps(context)),
  ];
}
