import { STATUS_NAMES } from '../../analysis/results/names.ts';
import type { Run, Step } from '../../analysis/results/results.ts';
import { residualChart, stepChart } from '../../figures/convergence.ts';
import { foundationsOf } from '../../foundations/site.ts';
import { figures, paragraph, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import type { Context } from '../context.ts';
import type { Solved } from '../study.ts';
import { NONE, table, words, written } from '../tables.ts';
import { stepListing } from '../../run/listings/steps.ts';
import { listed } from '../listed.ts';

/** A long history is printed as this many steps from each end. */
const STEPS_AT_EACH_END = 20;

/** The footing whose load the iteration moves most. */
const watchedIn = ({ result }: Solved): string =>
  largest(result.foundations, (one) => Math.abs(one.load - one.fixedLoad)).id;

const residualOf = ({ format }: Context, step: Step): string =>
  Number.isFinite(step.residual) ? format.scientific(step.residual) : NONE;

function history(context: Context, run: Run): Block[] {
  const { t, format } = context;
  const { steps } = run.result;
  const rows = [...steps.keys()].filter((at) => at < STEPS_AT_EACH_END || at >= steps.length - STEPS_AT_EACH_END);
  const solved = context.solved.find((one) => one === run);
  const watched = solved && watchedIn(solved);
  const place = foundationsOf(run.model).findIndex(({ id }) => id === watched);
  const note = [
    watched === undefined
      ? t(
          'This run did not converge, and none of its steps is a result.',
          'Este cálculo não convergiu, e nenhum dos seus passos é um resultado.',
        )
      : t(
          'Load and settlement are those of foundation {0}, whose load changes most.',
          'A carga e o recalque são os da fundação {0}, cuja carga mais varia.',
          watched,
        ),
    ...when(
      rows.length < steps.length,
      t(
        'Only the first and last {0} steps are listed.',
        'Constam só os {0} primeiros e os {0} últimos passos.',
        format.fixed(STEPS_AT_EACH_END, 0),
      ),
    ),
  ];
  return listed(context, run.name, stepListing(steps, place), { rows, folds: solved ? 2 : 4, note: note.join(' ') });
}

/** Charts get every run, so that each keeps one colour throughout the memo. */
function stepFigures({ t, runs, solved, canvas }: Context): Block[] {
  const iterated = solved.find(({ result }) => result.steps.length && result.foundations.length);
  if (!iterated) return [];
  const id = watchedIn(iterated);
  return [
    figures({
      caption: t('Load on {0} at each step', 'Carga em {0} a cada passo', id),
      svg: stepChart(runs, id, 'load', canvas(220)),
    }),
    figures({
      caption: t('Settlement of {0} at each step', 'Recalque de {0} a cada passo', id),
      svg: stepChart(runs, id, 'settlement', canvas(220)),
    }),
  ];
}

export function convergence(context: Context): Block[] {
  const { t, format, language } = context;
  const runs = context.runs.filter(({ result }) => result.steps.length);
  if (!runs.length) return [];
  const opening = t(
    'Step 0 is the structure on fixed supports. The residual is the largest gap between the structure and the soil, over the largest movement of the soil (that of step 0, if it is less); a run has converged when it falls to the tolerance.',
    'O passo 0 é a estrutura sobre apoios indeslocáveis. O resíduo é a maior diferença de deslocamento entre a estrutura e o solo, dividida pelo maior deslocamento do solo (o do passo 0, se for menor); há convergência quando ele cai até a tolerância.',
  );
  return [
    paragraph(opening),
    ...table(t('Outcome of the iterations', 'Resultado das iterações'), runs, [
      words(t('Run', 'Cálculo'), ({ name }) => name),
      words(t('Outcome', 'Situação'), ({ result }) => STATUS_NAMES[result.status][language]),
      written(t('Last step', 'Último passo'), ({ result }) => format.fixed(result.steps.length - 1, 0)),
      written(t('Last residual', 'Último resíduo'), ({ result: { steps } }) =>
        residualOf(context, steps[steps.length - 1]),
      ),
      written(t('Tolerance', 'Tolerância'), ({ settings }) => format.scientific(settings.tolerance)),
    ]),
    figures({
      caption: t('Residual at each step', 'Resíduo a cada passo'),
      svg: residualChart(context.runs, context.canvas(260)),
    }),
    ...stepFigures(context),
    ...runs.flatMap((run) => history(context, run)),
  ];
}
