// The tower built in 30 stages and left fifty years on clay. Run alone, it prints the seconds that one analysis takes.
import { solve } from '../core/run/solve.ts';
import { parseModel } from '../core/exchange/model-file.ts';
import { tower } from './tower.mjs';

const [STOREYS, DAYS_PER_FLOOR] = [30, 14];

export function towerInTime() {
  const model = tower(STOREYS, 8);
  const stageOf = (id) => `floor ${id.split('/').at(-1)}`;
  const [weight, wind] = model.loadCases;
  const [upper, clay, lower] = model.soil.layers;
  const consolidation = { mv: 5e-5, cv: 0.02, drainage: 'double', secondary: { mv: 1e-5, rate: 2e-4 } };
  const direct = model.analyses.find(({ id }) => id === 'direct');
  const life = { ...direct, id: 'life', staged: true, times: [365, 3650, 18250] };
  return {
    ...model,
    stages: Array.from({ length: STOREYS }, (_, place) => ({ id: `floor ${place + 1}`, day: DAYS_PER_FLOOR * place })),
    members: model.members.map((member) => ({ ...member, stage: stageOf(member.end) })),
    soil: { ...model.soil, layers: [upper, { ...clay, consolidation }, lower] },
    loadCases: [
      {
        ...weight,
        stage: 'floor 1',
        distributed: weight.distributed.map((load) => ({ ...load, stage: stageOf(load.member) })),
      },
      wind,
    ],
    analyses: [direct, life, { ...life, id: 'fine', timeSteps: 120 }],
  };
}

export function time({ compare, node }) {
  const job = (name, analysis, limit) => ({ name, limit, time: () => Number(node('time.mjs', analysis)) });
  const life = job('30 stages and fifty years', 'life');
  compare('The tower through time', [job('One `direct` analysis', 'direct'), { ...life, limit: 25 }]);
  compare('The cost of more time steps', [life, job('Ten times the steps', 'fine', 10)]);
}

if (import.meta.main) {
  const model = parseModel(towerInTime());
  const start = performance.now();
  const [result] = solve(model, [process.argv[2]]);
  if (result.status !== 'converged') throw new Error(result.problems[0].message.en);
  console.log((performance.now() - start) / 1000);
}
