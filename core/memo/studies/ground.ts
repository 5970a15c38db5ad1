// The memo's checks of the footings, and what the building does in the ground.
import { eccentricityOf, relativeStiffnessOf, rigidityOf, tiltOf } from '../../analysis/results/checks.ts';
import { hasBulbs, overlapsOf } from '../../analysis/results/in-ground.ts';
import { footingChecks, nextDoor, stressOverlap } from '../../run/listings/foundations.ts';
import { bearersOf } from '../../analysis/results/rafts/results.ts';
import { inAxesAt } from '../../foundations/footings/pressure.ts';
import { BULBS, mainCuts, stressBulbs } from '../../figures/bulbs.ts';
import { foundationsOf } from '../../foundations/site.ts';
import { byId, findById } from '../../model/lookup.ts';
import { drawnModel } from '../../model/drawn.ts';
import { ITEM_NAMES } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { cornerFactor } from '../../soil/free-field.ts';
import { equations, figures, math, paragraph, topic, when, type Block } from '../blocks.ts';
import { largest } from '../collections.ts';
import { modelTopic, type Context } from '../context.ts';
import type { Solution } from '../study.ts';
import { given, inputs, table, words } from '../tables.ts';
import { listed } from '../listed.ts';
import { inService } from '../../model/limit-state.ts';

/** Loads whose checks are printed in full: those whose worst footing has the highest pressure, in service if any is. */
const MOST_LOADS = 2;

function governing({ detailed }: Context): Solution[] {
  const worst = ({ result }: Solution): number =>
    Math.max(...result.foundations.map(({ pressure, load }) => pressure?.max ?? load));
  const founded = detailed.filter(({ result }) => result.foundations.length);
  const inUse = founded.filter(({ model, result }) => inService(model, result.settings));
  return (inUse.length ? inUse : founded).toSorted((a, b) => worst(b) - worst(a)).slice(0, MOST_LOADS);
}

function footingWorking({ t, format, titled }: Context, { name, model, result }: Solution): Block[] {
  const all = result.foundations.flatMap((one) => {
    const footing = findById(model.footings, one.id);
    const off = footing && eccentricityOf(footing, one);
    return off
      ? { ...footing, ...inAxesAt(footing.angle ?? 0, one), ...off, rigidity: rigidityOf(model, footing) }
      : [];
  });
  if (!all.length) return [];
  const { id, load, mx, my, lx, ly, kern } = largest(all, (one) => one.kern);
  const { id: widest, rigidity } = largest(all, (one) => one.rigidity.needed);
  const m = (value: number): string => given(format, value, 'length', 4);
  const M = (value: number): string => format.withUnit(Math.abs(value), 'moment');
  return [
    equations(
      titled(t('The most eccentric footing, {0}', 'A sapata mais excêntrica, {0}', id), name),
      math`6 (abs(e_x) / l_x + abs(e_y) / l_y) = 6 / N (abs(M_y) / l_x + abs(M_x) / l_y) = 6 / ${format.withUnit(load, 'force')} (${M(my)} / ${m(lx)} + ${M(mx)} / ${m(ly)}) = ${format.withUnit(kern, 'percent')}`,
    ),
    equations(
      t(
        'The height that makes footing {0} rigid (NBR 6118; Souza and Reis, 2008, divide by 4). The analysis takes every footing as rigid.',
        'A altura que torna rígida a sapata {0} (NBR 6118; Souza e Reis, 2008, dividem por 4). A análise toma toda sapata como rígida.',
        widest,
      ),
      math`h >= (B - b) / 3 = (${m(rigidity.side)} - ${m(rigidity.column)}) / 3 = ${m(rigidity.needed)}`,
    ),
  ];
}

function tiltAndStiffness({ t, format, titled }: Context, { name, model, result }: Solution): Block[] {
  const tilt = result.checks.find(({ kind }) => kind === 'tilt');
  const found = relativeStiffnessOf(drawnModel(model), result.foundations);
  const blocks: Block[] = [];
  if (tilt) {
    const [alongX, alongY] = tiltOf(bearersOf(result)).map((slope) => format.withUnit(slope, 'rotation'));
    blocks.push(
      equations(
        titled(
          t(
            'Tilt of the plane that best fits the settlements',
            'Inclinação do plano que melhor se ajusta aos recalques',
          ),
          name,
        ),
        math`w approx w_0 + omega_x x + omega_y y, quad omega = sqrt((${alongX})^2 + (${alongY})^2) = ${format.oneIn(tilt.value)}`,
      ),
    );
  }
  if (!found) return blocks;
  const { EI, Es, span, spans, typical, whole } = found;
  const [rigidity, count] = [`${format.value(EI, 'force', 0)} ${format.unit('moment')}²`, format.fixed(spans, 1)];
  const soil = `${format.value(Es, 'force', 0)} ${format.unit('areaLoad')}`;
  const [one, all] = [typical, whole].map((value) => given(format, value, 'number', 3));
  return [
    ...blocks,
    equations(
      t(
        'Relative stiffness of structure and soil: of one typical beam (Lopes and Gusmão, 1991), and of the beams of all floors, counted as n spans (Meyerhof, 1953). EI is the beams’ mean, l the mean distance between neighbouring foundations, and Es the mean to two widths under the footings. Walls and slabs are left out. The greater it is, the more the structure evens out the settlements.',
        'Rigidez relativa estrutura-solo: de uma viga típica (Lopes e Gusmão, 1991), e das vigas de todos os pavimentos, contadas como n vãos (Meyerhof, 1953). EI é a média das vigas, l a distância média entre fundações vizinhas, e Es a média até duas larguras sob as sapatas. Paredes e lajes ficam de fora. Quanto maior, mais a estrutura uniformiza os recalques.',
      ),
      math`K_"ss" = (E I) / (E_s l^4) = ${rigidity} / (${soil} times (${format.fixed(span, 3) + ' m'})^4) = ${one}`,
      math`sum K_"ss" = n K_"ss" = ${count} times ${one} = ${all}`,
    ),
  ];
}

function stressWorking({ t, format }: Context, { model, result }: Solution): Block[] {
  if (!overlapsOf(model, result).length) return [];
  const { id, width, own } = largest(overlapsOf(model, result), (one) => one.own);
  const { lx, ly } = byId(foundationsOf(model), id).footprint;
  const p = byId(result.foundations, id).load / (lx * ly);
  const [a, b, z] = [lx / 2, ly / 2, width].map((value) => given(format, value, 'length', 4));
  return [
    equations(
      t(
        'Each load is spread evenly on its base (a cap’s on its piles’ outline, two thirds of the way down), and the stresses are Boussinesq’s, in a uniform half-space that starts at that base. Under the corner of a rectangle a × b (Newmark, 1935), and one width under the centre of {0}:',
        'Cada carga é distribuída por igual na sua base (a de um bloco, no contorno das estacas, a dois terços do comprimento), e as tensões são as de Boussinesq, em um semiespaço uniforme que começa nessa base. Sob o canto de um retângulo a × b (Newmark, 1935), e uma largura sob o centro de {0}:',
        id,
      ),
      math`I = 1 / (2 pi) (arctan (a b) / (z R) + (a b z) / R (1 / (a^2 + z^2) + 1 / (b^2 + z^2))), quad R = sqrt(a^2 + b^2 + z^2)`,
      math`a = ${a}, quad b = ${b}, quad z = ${z}, quad sigma_z = 4 I p = 4 times ${format.fixed(cornerFactor(lx / 2, ly / 2, width), 4)} times ${format.withUnit(p, 'pressure')} = ${format.withUnit(own, 'pressure')}`,
    ),
  ];
}

function bulbs(context: Context, solution: Solution): Block[] {
  const { language, titled, canvas } = context;
  const { name, model, result } = solution;
  if (!hasBulbs(model, result)) return [];
  return [
    ...stressWorking(context, solution),
    ...mainCuts(model, result)
      .slice(0, model.kind === 'plane-frame' ? 1 : 2)
      .map((cut) =>
        figures({ caption: titled(BULBS[language], name), svg: stressBulbs(model, result, cut, canvas(270)) }),
      ),
    ...listed(context, name, stressOverlap(model, result)),
  ];
}

function areaInputs({ t, say, format, language }: Context, model: Model): Block[] {
  const rows = model.loadCases.flatMap(({ id, loadedAreas = [] }) =>
    loadedAreas.map((area) => ({ ...area, loadCase: id })),
  );
  type Row = (typeof rows)[number];
  return [
    ...table<Row>(t('Loaded areas', 'Áreas carregadas'), rows, [
      words(ITEM_NAMES.loadedAreas[language], ({ id }) => id),
      words(ITEM_NAMES.loadCases[language], ({ loadCase }) => loadCase),
      ...(['x', 'y', 'lx', 'ly'] as const).map((key) => inputs<Row>(format, key, 'length', (area) => area[key])),
      inputs(format, t('Angle', 'Ângulo'), 'turn', ({ angle = 0 }) => angle),
      inputs(format, t('Depth', 'Prof.'), 'length', ({ depth = 0 }) => depth),
      inputs(format, 'p', 'pressure', ({ p }) => p),
    ]),
    ...when(
      rows.length > 0,
      paragraph(
        say(
          'A loaded area is flexible. It settles the ground by {0}, the layers’ solution integrated over the area, and moves each foundation by {1}, where {2} is that foundation’s own pattern of contact under a unit force or moment (Betti). Through time, its stress also consolidates the clay. The settlement next door is the same integral under this building’s loads, on a grid of 9 × 9 points.',
          'Uma área carregada é flexível. Ela recalca o terreno de {0}, a solução das camadas integrada na área, e desloca cada fundação de {1}, sendo {2} a distribuição de contato dessa fundação sob força ou momento unitário (Betti). No tempo, sua tensão também adensa a argila. O recalque nos vizinhos é a mesma integral sob as cargas deste edifício, em uma malha de 9 × 9 pontos.',
          math`w`,
          math`integral q w thin d A`,
          math`q`,
        ),
      ),
    ),
  ];
}

export function groundSection(context: Context): Block[] {
  const { t } = context;
  const solutions = governing(context);
  const onSoil = solutions.filter(({ result }) => result.settings.soil !== 'fixed');
  const checks = solutions.flatMap((one, place) => [
    ...(place ? [] : footingWorking(context, one)),
    ...listed(context, one.name, footingChecks(one.model, one.result)),
  ]);
  return [
    ...topic(
      t('Pressure, eccentricity and rigidity of the footings', 'Pressão, excentricidade e rigidez das sapatas'),
      checks,
    ),
    ...topic(
      t('Tilt and relative stiffness', 'Inclinação e rigidez relativa'),
      onSoil.slice(0, 1).flatMap((one) => tiltAndStiffness(context, one)),
    ),
    ...topic(
      BULBS[context.language],
      onSoil.slice(0, 1).flatMap((one) => bulbs(context, one)),
    ),
    ...modelTopic(context, t('Neighbours and fills', 'Vizinhos e aterros'), ({ model }) => areaInputs(context, model)),
    ...solutions.flatMap(({ name, model, result }) => listed(context, name, nextDoor(model, result))),
  ];
}
