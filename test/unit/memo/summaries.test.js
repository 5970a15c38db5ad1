// What a memo summarises, and that nothing which governs is lost in it.
import { describe, expect, test } from 'vitest';
import { buildMemo } from '../../../core/memo/memo.ts';
import { withBuilding } from '../../../core/building/generate.ts';
import { DEFAULT_FORM, newBuilding } from '../../../core/building/template.ts';
import { meshed } from '../../../core/building/mesh/meshed.ts';
import { member, node } from '../../support/models.js';
import { inputOf, runsOf } from './support.js';

const start = newBuilding({ ...DEFAULT_FORM, spansX: [5, 4], spansY: [5] }, 'en');
const blocksOf = (runs) => buildMemo(inputOf(runs)).sections.flatMap(({ blocks }) => blocks);
const tablesIn = (blocks, start) => blocks.filter(({ type, caption }) => type === 'table' && caption.startsWith(start));
const numberOf = (cell) => Number(cell.replace('−', '-').replaceAll(',', ''));

test('a storey model lists what was added by hand, and each column once for a storey', () => {
  const model = {
    ...start,
    nodes: [...start.nodes, node('mast', 0, 5, 15)],
    members: [...start.members, { ...member('P1.5', 'mast'), id: 'M', material: 'C30', section: start.sections[0].id }],
    loadCases: [...start.loadCases, { id: 'H', nodal: [{ node: 'mast', fx: 7 }] }],
    combinations: [{ id: 'all', factors: { G: 1, H: 1 } }],
    analyses: [{ id: 'run', load: 'all' }],
  };
  const runs = runsOf(model);
  const blocks = blocksOf(runs);
  const firstCells = (caption) => blocks.find((block) => block.caption === caption).rows.map(([first]) => first);
  expect(['Nodes', 'Members', 'Nodal loads'].map(firstCells)).toEqual([['mast'], ['M'], ['H']]);

  const [{ rows }] = tablesIn(blocks, 'Largest internal forces');
  expect(rows).toHaveLength(3 * (6 + 5) + 1);
  // The lowest of the typical floors carries most.
  const lowest = model.members.findIndex(({ id }) => id === 'P2.2');
  const row = rows.find(([name, storey]) => name === 'P2' && storey === 'Typical');
  expect(numberOf(row[3])).toBeCloseTo(-Math.abs(runs[0].result.memberForces[12 * lowest]), 1);
});

test('a storey’s plan has its slabs and walls, and a wall that stops makes another plan', () => {
  const at = (gridX, gridY) => ({ gridX, gridY });
  const outline = [at('1', 'A'), at('2', 'A'), at('2', 'B'), at('1', 'B')];
  const model = withBuilding(start, {
    ...start.building,
    slabs: [{ id: 'L9', outline, thickness: 0.12, meshSize: 2.5 }],
    walls: [{ id: 'PAR1', start: at('3', 'A'), end: at('3', 'B'), thickness: 0.2, meshSize: 2.5, top: 'Typical' }],
  });
  const plans = blocksOf(
    runsOf({ ...model, analyses: model.analyses.slice(0, 1) }).map((run) => ({ ...run, model: meshed(run.model) })),
  )
    .flatMap(({ figures = [] }) => figures)
    .filter(({ caption }) => caption.startsWith('Plan of') && caption.includes('Spans'));
  expect(plans.map(({ svg }) => [svg.includes('L9: '), svg.includes('PAR1')])).toEqual([
    [true, true],
    [true, false],
  ]);
});

describe('of many combinations', () => {
  const wind = { speed: 35, terrain: 'IV', dragX: 1.1, dragY: 1.3 };
  const windy = withBuilding(start, { ...start.building, wind, combinations: { occupancy: 'dwellings' } });
  const loads = ['SR2.W0+e', 'SR2.W90+e', 'SR3.W0+e', 'SR3.W90+e', 'SR3.W180+e', 'SR3.W270+e'];
  const runs = runsOf({
    ...windy,
    soil: { surface: 0, layers: [{ thickness: 20, E: 20_000, nu: 0.3, unitWeight: 18, frictionAngle: 0.55 }] },
    limits: { pressure: 230 },
    analyses: loads.map((load) => ({ id: load, load, soil: 'continuum', sway: true })),
  });
  const blocks = blocksOf(runs);

  test('the checks give every failure and the worst of each kind', () => {
    const [{ rows }] = tablesIn(blocks, 'Checks against');
    const failures = runs.flatMap(({ result }) => result.checks.filter(({ passed }) => passed === false));
    expect(failures.length).toBeGreaterThan(1);
    expect(rows.filter((row) => row.at(-1).strong === 'Exceeds the limit')).toHaveLength(failures.length);
    const settlements = rows.filter((row) => row[1] === 'Largest settlement').map((row) => parseFloat(row[3]));
    const deepest = Math.max(...runs.flatMap(({ result }) => result.foundations.map(({ settlement }) => settlement)));
    expect(settlements).toEqual([Number((1000 * deepest).toFixed(2))]);
  });

  test('the yield of the soil has a row for each run, and one map', () => {
    const [{ rows }] = tablesIn(blocks, 'The foundation nearest to yield in each run');
    expect(rows.map(([name]) => name)).toEqual(loads);
    const maps = blocks.flatMap(({ figures = [] }) => figures).filter(({ caption }) => caption.includes('to yield'));
    expect(maps).toHaveLength(1);
    const mapped = rows.find(([name]) => maps[0].caption.endsWith(name));
    expect(numberOf(mapped[3])).toBe(Math.max(...rows.map((row) => numberOf(row[3]))));
  });

  test('the largest γz is worked in full', () => {
    const worked = tablesIn(blocks, 'Storey by storey').map(({ caption }) => caption.split(' — ')[1]);
    const [worst] = runs.toSorted((a, b) => b.result.sway.soil.gammaZ - a.result.sway.soil.gammaZ);
    expect(worked).toContain(worst.name);
    expect(worked.length).toBeLessThanOrEqual(2);
  });
});
