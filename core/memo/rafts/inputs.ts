import { extent } from 'd3';
import { heldInPlan } from '../../foundations/rafts/sliding.ts';
import { slidesOnGround } from '../../foundations/sliding/directions.ts';
import { areaOfRaft, raftsOf, type PlacedRaft } from '../../foundations/rafts/cells.ts';
import { math, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { uses, type StudiedModel } from '../study.ts';
import { inputs, results, table, words, written } from '../tables.ts';

export function raftInputs({ t, format }: Context, { model, runs }: StudiedModel): Block[] {
  const thicknesses = ({ plates }: PlacedRaft): string =>
    [...new Set(extent(plates, ({ thickness }) => thickness))]
      .map((end = 0) => format.exact(end, 'section'))
      .join(' – ');
  const onSoil = runs.filter(({ settings }) => settings.soil !== 'fixed');
  const sliding = onSoil.filter(({ settings }) => slidesOnGround(model, settings));
  const held = (placed: PlacedRaft): string =>
    placed.raft.kh !== undefined
      ? `kh = ${format.withUnit(placed.raft.kh, 'subgradeModulus')}`
      : sliding.length
        ? sliding.length < onSoil.length
          ? t('as each run says', 'conforme o cálculo')
          : t('slides on the ground', 'desliza no terreno')
        : heldInPlan(model, placed).length === 2
          ? t('held', 'impedido')
          : t('by piles or springs', 'por estacas ou molas');
  return table<PlacedRaft>(t('Rafts', 'Radiers'), raftsOf(model), [
    words(t('Raft', 'Radier'), ({ raft }) => raft.id),
    inputs(format, math`Z`, 'length', ({ z }) => z),
    written(math`h`, thicknesses, format.unit('section')),
    results(format, math`l_x`, 'length', ({ footprint }) => footprint.lx),
    results(format, math`l_y`, 'length', ({ footprint }) => footprint.ly),
    ...when(
      raftsOf(model).some(({ footprint }) => footprint.angle),
      results<PlacedRaft>(
        format,
        t('From X to lx', 'De X a lx'),
        'angle',
        ({ footprint }) => (footprint.angle * 180) / Math.PI,
      ),
    ),
    written(math`A`, (placed) => format.fixed(areaOfRaft(placed), 1), 'm²'),
    written(t('Nodes', 'Nós'), ({ nodes }) => format.fixed(nodes.size, 0)),
    ...when(
      uses(runs, 'winkler'),
      inputs<PlacedRaft>(format, math`k_v`, 'subgradeModulus', ({ raft }) => raft.kv),
    ),
    words(t('In plan', 'Em planta'), held),
  ]);
}
