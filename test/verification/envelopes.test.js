import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { allRuns, envelopeOf, incompleteness, runGroups } from '../../core/analysis/results/envelope.ts';
import { memberEnvelope } from '../../core/figures/envelope.ts';
import { lineName, sectionLines, settlementSection } from '../../core/figures/section.ts';
import { buildMemo } from '../../core/memo/memo.ts';
import { createFormat } from '../../core/text/format.ts';
import { runCli } from '../support/cli.js';
import { testFolder } from '../support/folders.js';
import { member, modelOf, node } from '../support/models.js';
import { inputOf, runsOf } from '../unit/memo/support.js';

const OPTIONS = { format: createFormat('en'), width: 800, height: 400, theme: 'light' };
const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, words]) => words);

/** A simply supported span of 6 m: 10 kN/m throughout (G), 30 kN at 2 m (Q), and 8 kN/m of suction (W). */
const combinations = [
  { id: 'heavy', factors: { G: 1.4, Q: 1.4 }, limitState: 'ultimate' },
  { id: 'suction', factors: { G: 1, W: 1.4 }, limitState: 'ultimate' },
  { id: 'service', factors: { G: 5 }, limitState: 'rare' },
];
const beam = modelOf({
  kind: 'plane-frame',
  nodes: [node('__proto__', 0, 0, 0), node('B', 6, 0, 0)],
  members: [member('__proto__', 'B', { id: 'V' })],
  supports: [
    { node: '__proto__', fixed: ['ux', 'uz'] },
    { node: 'B', fixed: ['uz'] },
  ],
  loadCases: [
    { id: 'G', distributed: [{ member: 'V', direction: 'Z', w: -10 }] },
    { id: 'Q', point: [{ member: 'V', direction: 'Z', force: -30, at: 2 }] },
    { id: 'W', distributed: [{ member: 'V', direction: 'Z', w: 8 }] },
  ],
  combinations,
  analyses: combinations.map(({ id }) => ({ id, load: id })),
});
const near = (value) => expect.closeTo(value, 8);

// By statics. Heavy: R = 14·3 + 42·4/6 = 70; the shear changes sign at the point load, where M = 140 − 28 = 112.
// Suction: 1.2 kN/m upward, so R = −3.6 and M = 1.2·36/8 = 5.4 at mid-span, stretching the top.
describe('the envelope of a simply supported span', () => {
  const runs = runsOf(beam);
  const groups = runGroups(runs);

  test('takes the combinations of one limit state, and names the one that governs', () => {
    expect(groups.map(({ limitState, solved }) => [limitState, solved.length])).toEqual([['ultimate', 2]]);
    expect(envelopeOf(groups[0], 'reactions').get('__proto__')[2]).toMatchObject({
      max: { value: near(70), load: 'heavy' },
      min: { value: near(-3.6), load: 'suction' },
    });
    expect(envelopeOf(groups[0], 'members').get('V')[4]).toMatchObject({
      max: { value: near(5.4), x: near(3), load: 'suction' },
      min: { value: near(-112), x: near(2), load: 'heavy' },
    });
    // 50 · 36 / 8.
    expect(envelopeOf(allRuns(runs), 'members').get('V')[4].min).toMatchObject({ value: near(-225), run: 'service' });
  });

  test('is drawn and printed with those values', () => {
    expect(textsOf(memberEnvelope(groups[0], 'V', 4, OPTIONS))).toEqual(expect.arrayContaining(['5.40', '-112.00']));
    const { blocks } = buildMemo(inputOf(runs)).sections.find(({ id }) => id === 'envelopes');
    const rows = blocks.flatMap((block) => block.rows ?? []).map((row) => row.join(' ').trim());
    expect(rows).toContain('My (kN·m) 5.40 3.00 suction -112.00 2.00 heavy');
  });

  test('says so when one of its runs has no results', () => {
    const failed = { ...runs[0], result: { ...runs[0].result, status: 'diverged' } };
    const [group] = runGroups([failed, runs[1]]);
    expect(incompleteness(group).en).toContain('no results for heavy');
    expect(envelopeOf(group, 'reactions').get('B')[2].max.value).toBeCloseTo(-3.6, 8);
    expect(JSON.stringify(buildMemo(inputOf([failed, runs[1]])))).toContain('Incomplete envelope');
  });

  test('never groups runs of different models', () => {
    const longer = { ...beam, nodes: [beam.nodes[0], node('B', 7, 0, 0)] };
    expect(runGroups([runs[0], runsOf(longer)[1]])).toEqual([]);
  });

  test('comes from the command line', () => {
    const folder = testFolder();
    writeFileSync(join(folder, 'beam.json'), JSON.stringify(beam));
    const { envelopes } = JSON.parse(runCli(folder, ['solve', 'beam.json', '--envelopes', '--json']).stdout);
    expect(envelopes).toMatchObject([
      { runs: ['heavy', 'suction'], reactions: { B: { fz: { max: { value: near(56) } } } } },
    ]);
    expect(runCli(folder, ['solve', 'beam.json', '--envelopes']).stdout).toMatch(
      /B +fz \(kN\) +56\.0 +heavy +-3\.6 +suction/,
    );
  });
});

/** Loose footings of 1 m² on 10,000 kN/m³, which settle 1 mm for each 10 kN. */
function looseFootings(spots, parts) {
  const nodes = spots.map(([x, y], place) => node(`N${place}`, x, y, 0));
  return modelOf({
    kind: 'grillage',
    nodes,
    footings: nodes.map(({ id }, place) => ({ id: `S${place}`, node: id, lx: 1, ly: 1, kv: 1e4 })),
    loadCases: [{ id: 'G', nodal: nodes.map(({ id }, place) => ({ node: id, fz: -spots[place][2] })) }],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler' }],
    ...parts,
  });
}

test('a section shows the settlements on its line, and the slopes between them', () => {
  const model = looseFootings([
    [8, 0, 250],
    [0, 0, 100],
    [4, 0, 200],
    [0.2, 5, 333],
  ]);
  const lines = sectionLines(model);
  expect(lines.map((line) => lineName(line, OPTIONS.format))).toEqual(['Y = 0.00 m', 'X = 0.00 m']);
  const texts = textsOf(settlementSection(runsOf(model), lines[0], OPTIONS));
  expect(texts.slice(-5)).toEqual(['10.00', '20.00', '25.00', '1/400', '1/800']);
  expect(texts).not.toContain('S3');
});

test('the memo gives the weights of interpolated boreholes, and the layers that follow', () => {
  const log = (id, x, E) => ({ id, x, y: 0, readings: [{ depth: 9, n: 5, soil: 'sand', E }] });
  const ground = (source) =>
    looseFootings([[2, 0, 100]], {
      soil: { surface: 0, source },
      boreholes: [log('A', 0, 10_000), log('B', 6, 40_000)],
      analyses: [{ id: 'run', load: 'G', soil: 'continuum' }],
    });
  const inputs = (source) => JSON.stringify(buildMemo(inputOf(runsOf(ground(source))), ['inputs']).sections[1]);
  // 1/2² and 1/4² weigh 80 and 20 %, and 1 / (0.8/10 + 0.2/40) = 11.8 MPa.
  const blended = inputs('interpolated');
  for (const words of ['is interpolated', 'A 80.0 %; B 20.0 %', '"11.8"', 'log of borehole B'])
    expect(blended).toContain(words);
  const nearest = inputs('nearest');
  expect(nearest).toContain('from the nearest borehole');
  expect(nearest).not.toContain('log of borehole B');
});
