// A building on thirty interpolated boreholes, whose mouths lie at one level or at many.
import { tower } from './tower.mjs';

function towerOnLogs(levelOf) {
  const model = tower(8, 6);
  const span = Math.max(...model.nodes.map(({ x }) => x));
  const boreholes = Array.from({ length: 30 }, (_, hole) => ({
    id: `SP${hole + 1}`,
    x: (span * ((hole % 6) + 0.3)) / 6,
    y: (span * (Math.floor(hole / 6) + 0.3)) / 5,
    level: model.soil.surface + levelOf(hole),
    readings: Array.from({ length: 30 }, (_, at) => ({
      depth: at + 1,
      n: 6 + at + ((7 * at + 5 * hole) % 11),
      soil: ['sand', 'silty-sand', 'sandy-clay'][(at * hole) % 3],
    })),
  }));
  const soil = { surface: model.soil.surface, source: 'interpolated', belowLog: 'half-space' };
  const { load } = model.analyses[0];
  return { ...model, soil, boreholes, analyses: [{ id: 'direct', load, soil: 'continuum' }] };
}

export function boreholes({ compare, saved, node }) {
  const timed = (name, levelOf) => {
    const file = saved(name, towerOnLogs(levelOf));
    return () => parseFloat(node('model-to-results.mjs', file));
  };
  compare('Eight storeys on 49 footings and thirty interpolated boreholes', [
    { name: 'Mouths at one level', time: timed('level-logs.json', () => 0) },
    { name: 'Mouths at thirty levels', limit: 2, time: timed('uneven-logs.json', (hole) => 0.8 * Math.sin(hole)) },
  ]);
}
