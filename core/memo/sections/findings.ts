import { writeCheck, CHECK_NAMES, STATUS_NAMES, WITHHELD_NAMES } from '../../analysis/results/names.ts';
import { withColumns } from '../../analysis/results/rafts/results.ts';
import type { Check, FoundationResult, Run } from '../../analysis/results/results.ts';
import { describeSettings } from '../../model/names.ts';
import type { Format } from '../../text/format.ts';
import { isError } from '../../text/problem.ts';
import { list, math, paragraph, strong, topic, when, type Block, type Line, type Span } from '../blocks.ts';
import { grouped, largest } from '../collections.ts';
import { modelName, type Context } from '../context.ts';
import { slabFindings, slabVerdicts } from '../plates/slabs.ts';
import { bendingOf, memberForcesOf } from '../member-forces.ts';
import { hasFootings, type Solution } from '../study.ts';
import { NONE, results, runColumn, table, words, written } from '../tables.ts';
import { forecastFindings } from '../monitoring/levelling.ts';
import { timeFindings } from '../time/results.ts';
import { factorHeadlines } from './order.ts';
import { yieldHeadlines } from './soil-yield.ts';
import { driftVerdicts, swayFindings, swayHeadlines } from './sway.ts';

/** A change of load that would be printed as 0.0 % is none. */
const NO_CHANGE = 5e-4;
const CHECK_KINDS: Check['kind'][] = [
  'settlement',
  'differentialSettlement',
  'distortion',
  'tilt',
  'pressure',
  'eccentricity',
  'pileUse',
];

const checkValue = (format: Format, kind: Check['kind'], value: number): string => writeCheck(kind, value, format);

function verdict({ t, language }: Context, { passed, withheld }: Check): Span {
  if (withheld) return WITHHELD_NAMES[withheld][language];
  if (passed === null) return t('No limit set', 'Sem limite definido');
  return passed
    ? strong(t('Within the limit', 'Dentro do limite'), 'good')
    : strong(t('Exceeds the limit', 'Excede o limite'), 'bad');
}

const checksOf = ({ solutions }: Pick<Context, 'solutions'>): { name: string; check: Check }[] =>
  solutions.flatMap(({ name, result }) => result.checks.map((check) => ({ name, check })));

/** Of many combinations: the worst of each kind, and every one that fails. */
function listedChecks(context: Context): ReturnType<typeof checksOf> {
  const passedOver = new Set(
    context.crowds.flatMap(({ all }) =>
      grouped(checksOf({ solutions: all }), ({ check }) => check.kind).flatMap((alike) => {
        const worst = largest(alike, ({ check }) => Math.abs(check.value));
        return alike.filter((one) => one !== worst && one.check.passed !== false).map(({ check }) => check);
      }),
    ),
  );
  return checksOf(context).filter(({ check }) => !passedOver.has(check));
}

/** The footings that gain and lose most load, as a part of their load on fixed supports. */
export function loadShifts({ result }: Solution): FoundationResult[] {
  return [1, -1].flatMap((sign) => {
    const change = (foundation: FoundationResult): number => sign * (foundation.loadChange ?? 0);
    const changed = withColumns(result)
      .flatMap(({ fixedLoad, ...rest }) => (fixedLoad === null ? [] : { ...rest, fixedLoad }))
      .filter((foundation) => change(foundation) >= NO_CHANGE);
    return changed.length ? [largest(changed, change)] : [];
  });
}

const shiftsOf = ({ solutions }: Pick<Context, 'solutions'>): (FoundationResult & { name: string })[] =>
  solutions.flatMap((solution) => loadShifts(solution).map((foundation) => ({ ...foundation, name: solution.name })));

function headlines(context: Context): Line[] {
  const { t, format, language, solutions, runs } = context;
  const line = (label: string, value: Span, where: string, name: string): Span[] => [
    `${label}: `,
    value,
    `, ${where}${runs.length > 1 ? ` (${name})` : ''}.`,
  ];
  const worst = CHECK_KINDS.flatMap((kind) => {
    const found = checksOf(context).filter(({ check }) => check.kind === kind);
    // Models may have different limits, so a smaller value can fail where the largest does not.
    const picks = [found, found.filter(({ check }) => check.passed === false)]
      .filter((some) => some.length)
      .map((some) => largest(some, ({ check }) => Math.abs(check.value)));
    return [...new Set(picks)].map(({ name, check }) => {
      const where =
        check.at.length > 1
          ? t('between {0} and {1}', 'entre {0} e {1}', ...check.at)
          : t('at foundation {0}', 'na fundação {0}', ...check.at);
      const value = strong(checkValue(format, kind, check.value), check.passed === false ? 'bad' : 'plain');
      const against =
        check.limit === null ? [] : [' ', verdict(context, check), ` (${checkValue(format, kind, check.limit)}).`];
      return [...line(CHECK_NAMES[kind][language], value, where, name), ...against];
    });
  });
  const shifts = [1, -1].flatMap((sign) => {
    const found = shiftsOf(context).filter(({ loadChange }) => sign * (loadChange ?? 0) > 0);
    if (!found.length) return [];
    const { id, loadChange, name } = largest(found, (shift) => sign * (shift.loadChange ?? 0));
    const label =
      sign > 0
        ? t('Largest gain of load', 'Maior acréscimo de carga')
        : t('Largest loss of load', 'Maior alívio de carga');
    const value = strong(`${format.signed(loadChange ?? 0, 'percent')} %`);
    return [line(label, value, t('in the column on foundation {0}', 'no pilar da fundação {0}', id), name)];
  });
  const moves = solutions.flatMap(({ name, model, result }) =>
    model.nodes.map(({ id }, at) => ({
      name,
      id,
      size: Math.hypot(...result.displacements.slice(6 * at, 6 * at + 3)),
    })),
  );
  const moments = solutions.flatMap((solution) =>
    memberForcesOf(solution).map((forces) => ({ name: solution.name, id: forces.member.id, size: bendingOf(forces) })),
  );
  const peak = (label: string, items: typeof moves, quantity: 'displacement' | 'moment', item: string): Line[] => {
    if (!items.length) return [];
    const { name, id, size } = largest(items, (candidate) => candidate.size);
    return [line(label, strong(format.withUnit(size, quantity)), `${item} ${id}`, name)];
  };
  return [
    ...worst,
    ...shifts,
    ...peak(
      t('Largest displacement of a node', 'Maior deslocamento nodal'),
      moves,
      'displacement',
      t('at node', 'no nó'),
    ),
    ...peak(t('Largest bending moment', 'Maior momento fletor'), moments, 'moment', t('in member', 'na barra')),
  ];
}

function notices(context: Context): Block[] {
  const { t, runs, language } = context;
  const names = (some: Run[]): string => some.map((run) => run.name).join(', ');
  const notice = (severity: 'error' | 'warning', title: string, items: string[]): Block[] =>
    when(items.length > 0, { type: 'notice', severity, title, items });
  const failures = runs
    .filter((run) => run.result.status !== 'converged')
    .flatMap(({ name, result }) =>
      notice(
        'error',
        t('Run “{0}” has no results', 'O cálculo “{0}” não tem resultados', name),
        result.problems.filter(isError).map(({ message }) => message[language]),
      ),
    );
  const stale = runs.filter((run) => !run.current);
  const changed = t(
    'The model has changed since these runs were made: {0}. This memo gives their inputs and results as they were then.',
    'O modelo foi alterado depois destes cálculos: {0}. Esta memória apresenta os dados e os resultados como eram na ocasião.',
    names(stale),
  );
  const raised = runs.flatMap((run) =>
    run.result.problems
      .filter((problem) => !isError(problem))
      .map(({ message }) => ({ run, message: message[language] })),
  );
  const warnings = grouped(raised, ({ message }) => message).map((same) =>
    runs.length > 1 ? `${same[0].message} (${names(same.map(({ run }) => run))})` : same[0].message,
  );
  return [
    ...failures,
    ...notice(
      'warning',
      t('Results of an earlier model', 'Resultados de um modelo anterior'),
      when(stale.length > 0, changed),
    ),
    ...notice('warning', t('Warnings', 'Avisos'), warnings),
  ];
}

function checks(context: Context): Block[] {
  const { t, say, format, language } = context;
  const [all, rows] = [checksOf(context), listedChecks(context)];
  if (!rows.length) return [];
  const note = t(
    'Of many combinations, the worst of each check is listed, and every one that fails.',
    'De muitas combinações, constam a pior de cada verificação e todas as que não atendem.',
  );
  const judged = all.filter(({ check }) => !check.withheld);
  const withheld = format.fixed(all.length - judged.length, 0);
  const verdicts = [...judged.map(({ check }) => check.passed), ...slabVerdicts(context), ...driftVerdicts(context)];
  const count = (passed: boolean | null): string => format.fixed(verdicts.filter((one) => one === passed).length, 0);
  const exceeded = verdicts.includes(false);
  return [
    paragraph(
      say(
        'Values beyond their limit: {0}. Within it: {1}. With no limit set, and so not checked: {2}.{3}{4}',
        'Valores além do limite: {0}. Dentro do limite: {1}. Sem limite definido e, portanto, não verificados: {2}.{3}{4}',
        strong(count(false), exceeded ? 'bad' : 'plain'),
        strong(count(true)),
        strong(count(null)),
        judged.length < all.length
          ? ` ${t('With a limit but no verdict: {0}.', 'Com limite, mas não verificados: {0}.', withheld)}`
          : '',
        verdicts.length > judged.length
          ? ` ${t('The slabs’ deflections and the drifts are counted too.', 'As flechas das lajes e os deslocamentos laterais também são contados.')}`
          : '',
      ),
    ),
    ...table(
      t('Checks against the limits', 'Verificação dos limites'),
      rows,
      [
        ...runColumn<(typeof rows)[number]>(context, ({ name }) => name),
        words(t('Check', 'Verificação'), ({ check }) => CHECK_NAMES[check.kind][language]),
        words(t('Where', 'Local'), ({ check }) => check.at.join(' – ')),
        written(t('Value', 'Valor'), ({ check }) => checkValue(format, check.kind, check.value)),
        written(t('Limit', 'Limite'), ({ check }) =>
          check.limit === null ? NONE : checkValue(format, check.kind, check.limit),
        ),
        words(t('Outcome', 'Situação'), ({ check }) => verdict(context, check)),
      ],
      { note: rows.length < all.length ? note : undefined },
    ),
  ];
}

function shifts(context: Context): Block[] {
  const { t, say, format } = context;
  const { solutions, crowds } = context;
  const extremes = crowds.flatMap(({ all }) =>
    [1, -1].map((sign) =>
      largest(all, (one) => Math.max(0, ...loadShifts(one).map(({ loadChange }) => sign * (loadChange ?? 0)))),
    ),
  );
  const rows = shiftsOf({
    solutions: solutions.filter((one) => extremes.includes(one) || !crowds.some(({ all }) => all.includes(one))),
  });
  const note = say(
    '{0} is the load on fixed supports, and {1} the load once the foundations have settled.',
    '{0} é a carga com apoios indeslocáveis e {1} é a carga após os recalques das fundações.',
    math`P_0`,
    math`P`,
  );
  return table(
    t('Columns that gain and lose most load', 'Pilares com maior acréscimo e maior alívio de carga'),
    rows,
    [
      ...runColumn<(typeof rows)[number]>(context, ({ name }) => name),
      words(t('Foundation', 'Fundação'), ({ id }) => id),
      words(t('Node', 'Nó'), ({ node }) => node),
      results(format, math`P_0`, 'force', ({ fixedLoad }) => fixedLoad),
      results(format, math`P`, 'force', ({ load }) => load),
      results(format, math`P - P_0`, 'force', ({ load, fixedLoad }) => load - fixedLoad, 'signed'),
      results(format, math`Delta`, 'percent', ({ loadChange }) => loadChange, 'signed'),
    ],
    { note },
  );
}

function runTable(context: Context): Block[] {
  const { t, runs, models, language } = context;
  const modelOf = (run: Run): string =>
    models.filter((one) => one.runs.includes(run)).map((one) => modelName(context, one))[0];
  const status = ({ result }: Run): Span => {
    const name = STATUS_NAMES[result.status][language];
    return result.status === 'converged' ? name : strong(name, 'bad');
  };
  return table(t('Runs in this memo', 'Cálculos desta memória'), runs, [
    words(t('Run', 'Cálculo'), (run) => run.name),
    ...when(models.length > 1, words(t('Model', 'Modelo'), modelOf)),
    words(t('Load', 'Carregamento'), (run) => run.settings.load),
    ...when(
      hasFootings(context) || runs.some(({ settings }) => settings.order !== 'first'),
      words<Run>(t('Soil and method', 'Solo e método'), (run) => describeSettings(run.settings)[language]),
    ),
    words(t('Outcome', 'Situação'), status),
  ]);
}

export function findings(context: Context): Block[] {
  const { t } = context;
  const scope = t(
    'Each run is elastic and of first order, with its whole load on the finished structure and no consolidation, unless its settings say otherwise. The bearing capacity of shallow foundations and the design of members are outside this memo. Meeting its limits is no statement of compliance with any standard.',
    'Cada cálculo é elástico e de primeira ordem, com toda a carga sobre a estrutura pronta e sem adensamento, salvo o que disserem os seus parâmetros. A capacidade de carga das fundações rasas e o dimensionamento das peças estão fora do escopo desta memória. Atender aos seus limites não atesta conformidade com nenhuma norma.',
  );
  const unfitted = t(
    'All the other results and checks are for the model’s soil, and not for the fitted one.',
    'Todos os demais resultados e verificações são para o solo do modelo, e não para o ajustado.',
  );
  return [
    ...list([
      ...headlines(context),
      ...factorHeadlines(context),
      ...swayHeadlines(context),
      ...yieldHeadlines(context),
      ...timeFindings(context),
      ...forecastFindings(context),
      ...when(
        context.solved.some(({ result }) => result.fit),
        unfitted,
      ),
    ]),
    ...notices(context),
    ...topic(t('Scope', 'Escopo'), [paragraph(scope), ...runTable(context)]),
    ...topic(t('Checks', 'Verificações'), [...checks(context), ...slabFindings(context)]),
    ...topic(t('Global stability', 'Estabilidade global'), swayFindings(context)),
    ...topic(t('Redistribution of load', 'Redistribuição de cargas'), shifts(context)),
  ];
}
