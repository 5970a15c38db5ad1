import { phrase, text, type Text } from '../../text/language.ts';
import { isError, type Path } from '../../text/problem.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../directions.ts';
import { indexById } from '../lookup.ts';
import { ITEM_NAMES } from '../names.ts';
import { scheduleOf, timingOf } from '../schedule.ts';
import type { Analysis, LoadCase } from '../schema.ts';
import { settingsOf } from '../settings.ts';
import { termsOf } from '../terms.ts';
import { RHEOLOGICAL_VALUES, TIMED_LISTS, type Construction } from '../time-schema.ts';
import type { Findings } from './findings.ts';

/** Some 27 000 years. */
const LAST_DAY = 1e7;
const MOST_TIMES = 2000;
/** The memory of a run: six numbers for a node and twelve for a member, on each day asked for. */
const MOST_NUMBERS = 2e7;

function checkDays<Item>(findings: Findings, item: Item, path: Path, ...keys: (keyof Item & string)[]): void {
  findings.require(
    item,
    path,
    keys,
    (day) => day >= 0 && day <= LAST_DAY,
    `from 0 to ${LAST_DAY} days`,
    `de 0 a ${LAST_DAY} dias`,
  );
}

export function checkConstruction(findings: Findings, construction: Construction): void {
  const path = ['building', 'construction'];
  findings.positive(construction, path, 'daysPerFloor');
  checkDays(findings, construction, path, 'wallsAfter', 'finishesAfter', 'occupiedAfter');
  findings.require(
    construction,
    path,
    ['finishesShare'],
    (share) => share >= 0 && share <= 1,
    'from 0 to 1',
    'de 0 a 1',
  );
  construction.dates?.forEach((date, place) =>
    findings.require(
      date,
      [...path, 'dates', place],
      ['floor'],
      (floor) => Number.isInteger(floor) && floor >= 1,
      'a whole number from 1',
      'um inteiro a partir de 1',
    ),
  );
}

function checkStages(findings: Findings): void {
  const { model } = findings;
  model.stages.forEach((stage, place) => {
    checkDays(findings, stage, ['stages', place], 'day');
    const before = model.stages[place - 1];
    if (!(stage.day < before?.day)) return;
    const cause = phrase(
      'it is out of order: its day, {0}, comes before day {1} of stage “{2}”, which is listed first.',
      'está fora de ordem: seu dia, {0}, vem antes do dia {1} da etapa “{2}”, listada antes dela.',
      stage.day,
      before.day,
      before.id,
    );
    findings.error('stage-order', ['stages', place, 'day'], cause);
  });
  for (const list of ['members', 'plates', 'surfaces'] as const) {
    model[list].forEach(
      ({ stage }, place) => stage === undefined || findings.refers(stage, [list, place, 'stage'], 'stages'),
    );
  }
}

function checkLoadDates(findings: Findings, waterTable: boolean): void {
  const { model } = findings;
  const timing = timingOf(model, true);
  const sound = ({ stage, delay }: Pick<LoadCase, 'stage' | 'delay'>, path: Path): boolean => {
    checkDays(findings, { delay }, path, 'delay');
    return stage === undefined || findings.refers(stage, [...path, 'stage'], 'stages');
  };
  const ordered = !findings.problems.some(({ code }) => code === 'stage-order');
  model.loadCases.forEach((loadCase, place) => {
    const path = ['loadCases', place];
    checkDays(findings, loadCase, path, 'day', 'ramp');
    if (loadCase.day !== undefined && loadCase.stage !== undefined) {
      const cause = text(
        'give it a “stage” or a “day”, not both.',
        'dê-lhe uma etapa (“stage”) ou um dia (“day”), não os dois.',
      );
      findings.error('meaningless-options', [...path, 'day'], cause);
    }
    if (loadCase.drawdown && !waterTable) {
      const cause = text(
        'it lowers the water table, and the soil has none. Give the soil a “waterDepth”.',
        'ele rebaixa o nível d’água, e o solo não tem nenhum. Dê ao solo um nível d’água (“waterDepth”).',
      );
      findings.error('missing-key', [...path, 'drawdown'], cause);
    }
    if (!sound(loadCase, path)) return;
    for (const list of TIMED_LISTS) {
      loadCase[list]?.forEach((load, row) => {
        if (!sound(load, [...path, list, row]) || !model.stages.length || !ordered) return;
        // A load on an outline is checked once it has been put on the mesh.
        if (!('node' in load || 'member' in load || 'plate' in load)) return;
        const [parts, id] =
          'node' in load
            ? (['nodes', load.node] as const)
            : 'member' in load
              ? (['members', load.member] as const)
              : (['plates', load.plate] as const);
        const born = timing[parts][indexById(model[parts]).get(id) ?? -1];
        const start = timing.startOf(loadCase, load);
        if (!(start.stage < born)) return;
        const cause = phrase(
          'it acts on day {0}, on what is not yet built: {1} “{2}” comes in stage “{3}”, on day {4}. Apply the load later.',
          'atua no dia {0}, sobre o que ainda não foi construído: {1} “{2}” vem na etapa “{3}”, no dia {4}. Aplique a carga depois.',
          start.day,
          text(ITEM_NAMES[parts].en.toLowerCase(), ITEM_NAMES[parts]['pt-BR'].toLowerCase()),
          id,
          model.stages[born].id,
          model.stages[born].day,
        );
        findings.error('not-yet-built', [...path, list, row], cause);
      });
    }
  });
}

function checkRheology(findings: Findings): void {
  const { rheology, supports, kind } = findings.model;
  rheology.forEach((element, place) => {
    const path = ['rheology', place];
    const { node, direction, type } = element;
    findings.refers(node, [...path, 'node'], 'nodes');
    findings.positive(element, path, 'stiffness', 'viscosity', 'strength');
    for (const key of ['stiffness', 'viscosity', 'strength'] as const) {
      const needed = RHEOLOGICAL_VALUES[type].includes(key);
      if (needed === (element[key] !== undefined)) continue;
      const cause = needed
        ? phrase('the type “{0}” needs a “{1}”.', 'o tipo “{0}” precisa de “{1}”.', type, key)
        : phrase('the type “{0}” has no “{1}”. Remove it.', 'o tipo “{0}” não tem “{1}”. Remova o valor.', type, key);
      findings.error(needed ? 'missing-key' : 'meaningless-options', [...path, key], cause);
    }
    const refuse = (code: string, cause: Text): void => findings.error(code, [...path, 'direction'], cause);
    const support = supports.find((other) => other.node === node);
    if (!USED_DIRECTIONS[kind].includes(DIRECTIONS.indexOf(direction))) {
      refuse('unused-direction', phrase('a {0} does not use {1}.', 'um modelo {0} não usa {1}.', kind, direction));
    } else if (support?.fixed?.includes(direction) || support?.springs?.[direction] !== undefined) {
      refuse(
        'meaningless-options',
        phrase(
          'the node’s support already holds {0}. Free that direction: a spring in series is a “hooke” element.',
          'o apoio do nó já segura {0}. Libere essa direção: uma mola em série é um elemento “hooke”.',
          direction,
        ),
      );
    } else if (support?.incline || support?.azimuth) {
      refuse(
        'meaningless-options',
        text(
          'rheological elements do not go on an inclined support.',
          'elementos reológicos não vão em apoio inclinado.',
        ),
      );
    }
  });
}

function checkAnalysis(findings: Findings, analysis: Analysis, hasClay: boolean): void {
  const { model } = findings;
  const path = ['analyses', model.analyses.indexOf(analysis)];
  const { staged, times, soil, load, limitLoad, bucklingModes, sway } = settingsOf(analysis);
  const refuse = (key: string, cause: Text): void => findings.error('meaningless-options', [...path, key], cause);
  const warn = (code: string, cause: Text): void => findings.warn(code, [...path, 'times'], cause);
  for (const day of times) checkDays(findings, { times: day }, path, 'times');
  findings.require(
    analysis,
    path,
    ['timeSteps'],
    (steps) => Number.isInteger(steps) && steps >= 1 && steps <= 1000,
    'a whole number from 1 to 1000',
    'um inteiro de 1 a 1000',
  );
  const most = Math.min(
    MOST_TIMES,
    Math.ceil(MOST_NUMBERS / (6 * model.nodes.length + 12 * model.members.length + 40 * model.plates.length)),
  );
  if (times.length > most) {
    refuse(
      'times',
      phrase(
        '“times” has {0} days, and this model can keep {1}. Ask for fewer.',
        '“times” tem {0} dias, e este modelo comporta {1}. Peça menos.',
        times.length,
        most,
      ),
    );
  }
  if (staged && !model.stages.length) {
    refuse(
      'staged',
      text(
        'it is “staged”, and the model has no stages. Add them.',
        'é por etapas (“staged”), e o modelo não tem etapas. Adicione-as.',
      ),
    );
  }
  if (staged && model.stages.length > 1 && !findings.problems.some(isError)) {
    const { events, stages, members, plates } = scheduleOf(model, { load, staged, times });
    const complete = [...members, ...plates].reduce((last, stage) => Math.max(last, stage), 0);
    if (complete > 0 && events.every(({ start }) => start.stage >= complete)) {
      const cause = phrase(
        'no load acts before the structure is complete, at stage “{0}”, so building in stages changes nothing. Give the load cases their “stage”: the first one, for the self-weight.',
        'nenhuma carga atua antes de a estrutura ficar pronta, na etapa “{0}”, então a construção em etapas nada muda. Dê aos casos de carga a sua etapa (“stage”): a primeira, para o peso próprio.',
        stages[complete].id,
      );
      findings.warn('idle-stages', [...path, 'staged'], cause);
    }
  }
  const inTime = staged ? 'staged' : times.length ? 'times' : model.rheology.length ? 'rheology' : undefined;
  const scaled = limitLoad ? 'limitLoad' : bucklingModes ? 'bucklingModes' : sway ? 'sway' : undefined;
  if (inTime && scaled) {
    refuse(
      scaled,
      phrase(
        '“{0}” is for loads that act at once on the finished structure, so it does not go with “{1}”.',
        '“{0}” vale para cargas que atuam de uma vez na estrutura pronta, então não combina com “{1}”.',
        scaled,
        inTime,
      ),
    );
  }
  const clay = soil !== 'fixed' && hasClay;
  const timed = staged || times.length > 0;
  if (clay && timed && !['winkler', 'continuum'].includes(soil)) {
    refuse(
      'soil',
      phrase(
        'clay does not consolidate under “{0}”. Use “continuum”.',
        'a argila não adensa com “{0}”. Use “continuum”.',
        soil,
      ),
    );
  }
  const creeps = model.rheology.some(({ viscosity }) => viscosity !== undefined);
  if (!times.length && (clay || creeps)) {
    warn(
      'no-times',
      staged
        ? text(
            'it ends with the works, and the settlement goes on. Give it “Days of results” to see the years that follow.',
            'ela termina com a obra, e o recalque continua. Dê-lhe “Dias dos resultados” para ver os anos seguintes.',
          )
        : text(
            'it gives only the immediate settlement, with no consolidation or creep. Give it “Days of results”.',
            'ela dá só o recalque imediato, sem adensamento nem fluência. Dê-lhe “Dias dos resultados”.',
          ),
    );
  }
  const wide = termsOf(model, load).find(({ loadCase }) => loadCase.surcharge || loadCase.drawdown);
  if (wide && soil !== 'fixed' && !clay) {
    warn(
      'idle-fill',
      phrase(
        'the fill or drawdown of “{0}” settles only clay that consolidates, and the soil has none.',
        'o aterro ou rebaixamento de “{0}” só recalca argila que adensa, e o solo não tem nenhuma.',
        wide.loadCase.id,
      ),
    );
  }
}

export function checkTime(
  findings: Findings,
  analyses: Analysis[],
  ground: Record<'clay' | 'waterTable', boolean>,
): void {
  checkStages(findings);
  checkLoadDates(findings, ground.waterTable);
  checkRheology(findings);
  for (const analysis of analyses) checkAnalysis(findings, analysis, ground.clay);
}
