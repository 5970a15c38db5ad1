import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DIRECTIONS, FORCES, USED_DIRECTIONS } from '../../../core/model/directions.ts';
import { example, member, modelOf, node, referenceCase, withBasesHeld } from '../../support/models.js';
import { printed, rowOf, runsOf, squeezed } from './support.js';

const CASES = readdirSync(new URL('../../../resources/verification/main', import.meta.url))
  .filter((file) => file.endsWith('.model.json'))
  .map((file) => file.replace('.model.json', ''));

/** For each list: its table, and for forces then moments the printed unit's size and its last decimal. */
const TABLES = {
  reactions: { caption: 'Reactions on the structure', keys: FORCES, size: 1, steps: [0.1, 0.01] },
  displacements: { caption: 'Displacements of the nodes', keys: DIRECTIONS, size: 1e-3, steps: [0.01, 0.001] },
};

describe('the PDF prints the reference values', () => {
  test.each(CASES)('%s', async (name) => {
    const { model, checks } = referenceCase(`main/${name}`);
    const places = USED_DIRECTIONS[model.kind];
    let compared = 0;
    for (const run of runsOf(model)) {
      const { text } = await printed([run]);
      for (const { path, value, within } of checks) {
        const [analysis, list, id, key] = path;
        const table = TABLES[list];
        const place = table?.keys.indexOf(key);
        if (analysis !== run.analysis || !places.includes(place)) continue;
        const cell = rowOf(text, table.caption, id, places.length)[places.indexOf(place)];
        const rounding = 0.501 * table.steps[place < 3 ? 0 : 1] * table.size;
        expect(Math.abs(cell * table.size - value), path.join(' ')).toBeLessThanOrEqual(within + rounding);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(0);
  });
});

describe('worked formulas', () => {
  // 800 kN and 120 kN·m on 2 m × 3 m: P/A = 133.3 kPa and My/Wy = 120 / (3 × 2² / 6) = 60 kPa.
  const column = modelOf({
    nodes: [node('A', 0, 0, 0), node('B', 0, 0, 3)],
    members: [member('A', 'B')],
    footings: [{ id: 'F', node: 'A', lx: 2, ly: 3, kv: 20000 }],
    loadCases: [{ id: 'G', nodal: [{ node: 'B', fz: -800, my: 120 }] }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler' }],
  });

  test('springs and pressures are those of a hand calculation', async () => {
    const text = squeezed((await printed(runsOf(column))).text);
    expect(text).toContain('20,000kN/m3×2m×3m=120,000kN/m');
    expect(text).toMatch(/2m×\(3m\)312=90,000kN·m\/rad.*3m×\(2m\)312=40,000kN·m\/rad/);
    expect(text).toContain('(133.3±0.0±60.0)kPa');
    expect(text).toMatch(/max=193\.3kPa,.*min=73\.3kPa/);
    expect(text).toContain('Largestsettlement:6.67mm');
  });

  test('they follow the language and the display units', async () => {
    const units = {
      force: 'tf',
      length: 'cm',
      section: 'mm',
      displacement: 'cm',
      pressure: 'kgf/cm²',
      modulus: 'kgf/cm²',
    };
    const { text } = await printed(runsOf(column), { language: 'pt-BR', units });
    expect(squeezed(text)).toContain('81,58tf200cm×300cm');
    expect(squeezed(text)).toContain('(1,360±0,000±0,612)kgf/cm2');
    expect(text).toContain('Recalque máximo: 0,667 cm');
    expect(text).not.toMatch(/kN|kPa|MPa/);
  });

  test('each layer shows α × K × N, and what the engineer overruled', async () => {
    const readings = [
      { depth: 1, n: 4, soil: 'silty-clay' },
      { depth: 2, n: 10, soil: 'sand', E: 50000 },
      { depth: 3, n: 20, soil: 'silt' },
    ];
    const model = {
      ...column,
      soil: { surface: 0, source: 'nearest', belowLog: 'half-space', correlations: [{ soil: 'silt', K: 400 }] },
      boreholes: [{ id: 'SP1', readings }],
      analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
    };
    const { text } = await printed(runsOf(model));
    expect(text).toContain('0 2 Silty clay 7 × 0.2 MPa × 4 5.6 0.3');
    expect(text).toContain('2 3 Sand 3 × 0.9 MPa × 10 50.0 * 0.3');
    expect(text).toContain('3 ∞ Silt 5 × 0.4 MPa * × 20 40.0 0.3');
    expect(text).toContain('The last layer goes down without end.');
  });

  test('the extremes of a simple beam are qL²/8 at midspan', async () => {
    const beam = modelOf({
      kind: 'plane-frame',
      nodes: [node('A', 0, 0, 0), node('B', 6, 0, 0)],
      members: [member('A', 'B')],
      supports: [
        { node: 'A', fixed: ['ux', 'uz'] },
        { node: 'B', fixed: ['uz'] },
      ],
      loadCases: [{ id: 'G', distributed: [{ member: 'A-B', direction: 'Z', w: -10 }] }],
    });
    const { text } = await printed(runsOf(beam));
    expect(text).toContain('Largest bending moment: 45.00 kN·m, in member A-B');
    expect(text).toContain('-45.00 kN·m A-B 3.00');
  });
});

test('the comparison gives each run of the example its reference load', async () => {
  const runs = runsOf(withBasesHeld(example('1-four-storeys')));
  const { text, pages } = await printed(runs);
  const { checks } = referenceCase('main/four-storey-building');
  const [fixed, winkler, , direct, change, chamecki, , aoki] = rowOf(text, 'Load on each foundation', 'S1', 9);
  for (const [analysis, cell] of Object.entries({ fixed, winkler, direct, chamecki, aoki })) {
    const { value, within } = checks.find(({ path }) => path.join() === `${analysis},reactions,P1.0,fz`);
    expect(Math.abs(cell - value), analysis).toBeLessThanOrEqual(within + 0.05);
  }
  expect(Math.abs(change - (direct - fixed))).toBeLessThan(0.11);
  expect(text.match(/Reactions on the structure/g)).toHaveLength(3);
  expect(text).toContain('The runs direct, chamecki, aoki agree');
  expect(pages.length).toBeLessThanOrEqual(35);
});

test('inputs keep their digits, in survey coordinates too', async () => {
  const model = modelOf({
    nodes: [node('A', 251234.125, 7238456.375, 0), node('B', 251234.125, 7238456.375, 3.005)],
    members: [member('A', 'B')],
    footings: [{ id: 'F', node: 'A', lx: 1.125, ly: 2 }],
    loadCases: [{ id: 'G', nodal: [{ node: 'B', fz: -0.004 }] }],
  });
  const { text } = await printed(runsOf(model));
  expect(text).toContain('B 251,234.125 7,238,456.375 3.005');
  expect(text).toContain('G — — -0.004 — — — B');
});
