import { SMOOTHING } from '../../analysis/results/rafts/outcome.ts';
import { equivalentKv } from '../../analysis/results/rafts/results.ts';
import { RAFT_FIELDS, raftMap, type RaftField } from '../../figures/rafts.ts';
import { byId } from '../../model/lookup.ts';
import { raftsOf, raftUnder } from '../../foundations/rafts/cells.ts';
import { equations, figures, list, math, topic, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { uses, type Solution } from '../study.ts';
import { given } from '../tables.ts';

function method({ t, say, format, models }: Context): Block[] {
  const rafted = models.filter(({ model }) => raftsOf(model).length);
  const runs = rafted.flatMap((studied) => studied.runs);
  if (!runs.length) return [];
  return list([
    t(
      'A raft is a thin plate, with its mid-plane at the level of its base. Each node presses evenly on the part of the base around it, with no friction. The nodes are held in plan, unless the run lets the bases slide, or kh, piles with lateral springs or a support’s springs take their place.',
      'O radier é uma placa delgada, com o plano médio na cota da sua base. Cada nó comprime uniformemente a parte da base ao seu redor, sem atrito. Os nós são impedidos em planta, salvo se o cálculo deixar as bases deslizarem, ou se kh, estacas com molas laterais ou molas de apoio os substituírem.',
    ),
    ...when(
      uses(runs, 'fixed'),
      t(
        'On fixed supports no node of the raft settles, so its moments mean nothing. The pressure given is the plane that carries the same resultant, as under a rigid raft.',
        'Com apoios indeslocáveis nenhum nó do radier recalca, e seus momentos não têm significado. A pressão indicada é o plano de mesma resultante, como sob um radier rígido.',
      ),
    ),
    ...when(
      uses(runs, 'winkler'),
      say('On springs each node has the spring {0}.', 'Sobre molas, cada nó tem a mola {0}.', math`k_v A_i`),
    ),
    ...when(
      uses(runs, 'continuum'),
      say(
        'On the continuum a node settles by the mean over its part of the base, under all the parts and all other foundations: {0}, where {1} is the settlement from a unit force on the layers. The elastic pressure has no bound at an edge, so the extremes in the tables and checks are weighted means within {2} % of the raft’s width.',
        'No meio contínuo, o nó recalca a média da sua parte da base, sob todas as partes e todas as outras fundações: {0}, em que {1} é o recalque causado por uma força unitária sobre as camadas. A pressão elástica é ilimitada na borda; por isso os extremos das tabelas e verificações são médias ponderadas em um raio de {2} % da largura do radier.',
        math`w_i = sum_j P_j / (A_i A_j) integral_(A_i) integral_(A_j) G`,
        math`G`,
        format.fixed(100 * SMOOTHING, 0),
      ),
    ),
    ...when(
      rafted.some(({ model }) => model.pileCaps.some(({ node }) => raftUnder(model, node))),
      t(
        'A node on a pile cap rests on its piles and not on the soil. The raft’s load is what its base carries, besides the piles.',
        'Um nó sobre bloco se apoia nas estacas, e não no solo. A carga do radier é a que a sua base recebe, além da das estacas.',
      ),
    ),
    ...when(
      runs.some(({ settings }) => settings.liftOff),
      t(
        'With lift-off, a node that would pull on the soil lets go, and one that would sink into it bears again, until none changes.',
        'Com descolamento, o nó que tracionaria o solo se solta, e o que penetraria nele volta a se apoiar, até que nenhum mude.',
      ),
    ),
    ...when(
      runs.some(({ settings }) => settings.method === 'chamecki'),
      t(
        'In Chamecki’s method the raft is solved together with the soil beneath it in every step; only the other foundations have their settlements imposed.',
        'No método de Chamecki, o radier é resolvido junto com o solo sob ele em cada passo; só as demais fundações têm recalques impostos.',
      ),
    ),
    t(
      'The tables give a raft’s total load and mean settlement, then each column on it. Distortion is measured between columns and the ends of walls, and the settlement is checked where it is greatest. Punching is not checked.',
      'As tabelas dão a carga total e o recalque médio do radier, seguidos de cada pilar sobre ele. A distorção é medida entre pilares e extremidades de paredes, e o recalque é verificado onde é máximo. A punção não é verificada.',
    ),
  ]);
}

function results({ t, format, titled, canvas, language, detailed }: Context, solution: Solution): Block[] {
  const { name, model, result } = solution;
  const { rafts = [], settings } = result;
  const worked = rafts.map(({ id, area }) => {
    const { settlement, pressure } = byId(result.foundations, id);
    const mean = pressure?.mean ?? 0;
    const kv = equivalentKv(mean, settlement);
    const stress = format.withUnit(mean, 'pressure');
    return equations(
      `${titled(t('Raft {0}', 'Radier {0}', id), name)}:`,
      math`overline(sigma) &= P / A = ${format.withUnit(mean * area, 'force')} / ${`${format.fixed(area, 2)} m²`} = ${stress}`,
      ...when(
        kv !== null,
        math`k_(v,"eq") &= overline(sigma) / overline(w) = ${stress} / ${given(format, settlement, 'displacement', 4)} = ${format.withUnit(kv ?? 0, 'subgradeModulus')}`,
      ),
    );
  });
  const fields: RaftField[] = settings.soil === 'continuum' ? ['pressure', 'kv'] : ['pressure'];
  const maps = (rafts.length && detailed.includes(solution) ? fields : []).map((field) =>
    figures({
      caption: titled(RAFT_FIELDS[field].name[language], name),
      svg: raftMap(model, result, field, canvas(340)),
    }),
  );
  return [...worked, ...maps];
}

export function raftSection(context: Context): Block[] {
  const { t, full: solutions } = context;
  return [
    ...topic(t('Method', 'Método'), method(context)),
    ...topic(
      t('Contact pressure and equivalent kv', 'Pressão de contato e kv equivalente'),
      solutions.flatMap((solution) => results(context, solution)),
    ),
  ];
}
