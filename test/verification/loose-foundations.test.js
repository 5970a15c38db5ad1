// Foundations that nothing stands on yet, or that hang from the frame.
import { expect, test } from 'vitest';
import { expectAllClose, expectClose } from '../support/close.js';
import { buildingWith, draftWith } from '../support/features.js';
import { modelOf, resultsOf } from '../support/models.js';

const first = (draft) => resultsOf(modelOf(draft))[0];
/** The frame's bases are held, and the warnings of that are beside the point here. */
const codesOf = ({ problems }) => problems.map(({ code }) => code).filter((code) => !code.startsWith('held-'));

/** Line C, with its bay, is built second; every load comes after that. */
function extended(features, analysis) {
  const draft = draftWith(features);
  draft.stages = [
    { id: 'first', day: 0 },
    { id: 'second', day: 30 },
  ];
  for (const member of draft.members) member.stage = member.id.includes('C') ? 'second' : 'first';
  Object.assign(draft.analyses[0], analysis);
  return draft;
}

test.each([
  { soil: 'winkler' },
  { soil: 'continuum', method: 'aoki', tolerance: 1e-9 },
  { soil: 'continuum', method: 'chamecki', tolerance: 1e-9 },
  { soil: 'continuum', order: 'second' },
  { soil: 'winkler', liftOff: true },
])('a single pile waits for the column that will hold its cap: %o', (analysis) => {
  const [atOnce, staged] = [false, true].map((staged) => first(extended(['hinged caps'], { ...analysis, staged })));
  expect(codesOf(staged)).toEqual(['idle-stages']);
  expectAllClose(staged.displacements, atOnce.displacements, 1e-5);
});

test('it waits on clay as well, and takes only what comes after it', () => {
  const draft = extended(['hinged caps', 'consolidation'], { staged: true, liftOff: true, order: 'second' });
  draft.loadCases = [{ id: 'G', selfWeight: true, stage: 'first' }];
  const result = first(draft);
  expect(codesOf(result)).toEqual([]);
  const { days, foundations } = result.timeline.history;
  const { load } = foundations.at(-1);
  expect(Math.max(...load.filter((_, step) => days[step] < 30).map(Math.abs))).toBeLessThan(1e-6);
  expect(load.at(-1)).toBeGreaterThan(10);
});

/** Column A1 is pinned to its footing and pulled up at the top. */
function pulled(column, analysis, more = []) {
  const draft = draftWith([]);
  Object.assign(
    draft.members.find(({ id }) => id === 'A10-A11'),
    column,
  );
  draft.loadCases[0].nodal.push({ node: 'A12', fz: 320 }, ...more);
  Object.assign(draft.analyses[0], analysis);
  return draft;
}

const PINS = [{ releases: { start: ['ry', 'rz'] } }, { releases: { start: ['ry'] }, roll: 30 }, { theory: 'truss' }];
const WAYS = [
  {},
  { soil: 'continuum' },
  { method: 'chamecki' },
  { soil: 'continuum', method: 'aoki' },
  { order: 'second' },
];

test.each(PINS.flatMap((pin) => WAYS.map((way) => [pin, way])))(
  'a footing hangs from a pinned column: %j, %j',
  (pin, way) => {
    const lifted = first(pulled(pin, { ...way, liftOff: true, tolerance: 1e-9 }));
    expect(codesOf(lifted)).toEqual(['lift-off']);
    expect(lifted.foundations[0]).toMatchObject({ load: 0, contact: 0 });

    // The same frame with no footing there, held sideways as a footing is.
    const draft = pulled(pin, { ...way, liftOff: true, tolerance: 1e-9 });
    draft.footings.shift();
    draft.supports.push({ node: 'A10', fixed: ['ux', 'uy', 'rz'] });
    const bare = first(draft);
    expectAllClose(lifted.memberForces, bare.memberForces, 1e-5);
    expectClose(lifted.displacements[2], bare.displacements[2], 1e-5);
  },
);

test('a moment that the pin cannot pass on turns the footing until its edge bears', () => {
  const [{ load, contact }] = first(pulled(PINS[0], { liftOff: true }, [{ node: 'A10', my: 5 }])).foundations;
  // The resultant of a wedge of pressure lies a third of its length from the edge.
  expectClose(load * (0.75 - (1.5 * contact) / 3), 5, 1e-6);
});

test('stages in which the loads come as the floors do earn no warning', () => {
  expect(codesOf(resultsOf(buildingWith(['stages']))[0])).toEqual([]);
});
