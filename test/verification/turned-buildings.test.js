// The storey model and meshed outlines follow a turn and a move into survey coordinates.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseModel, readModel } from '../../core/exchange/model-file.ts';
import { checkModel } from '../../core/run/check.ts';
import { resultsOf, runsOf } from '../support/models.js';
import { differences, motionOf, turnedReport } from '../support/turned.js';

const UTM = [333_456.7, 7_394_321.9];
const COLUMNS = { P1: [0, 0], P2: [5, 0], P3: [11, 0], P4: [0, 4.5], P5: [5, 4.5], P6: [11, 4.5], P7: [6.6, 4.5] };

function buildingAt({ angle, point, vector }, { meshed, raft, wall }) {
  const at = (given) => (([x, y]) => ({ x, y }))(point(given));
  const own = {
    P1: { footing: { lx: 1.4, ly: 2.2, offset: vector([0.3, 0]) } },
    P3: { cap: { count: 3, length: 8, diameter: 0.4 } },
    P5: { footing: { lx: 3.2, ly: 1.6, carries: ['P7'] } },
  };
  const beams = ['P1 P3', 'P4 P6', 'P1 P4', 'P2 P5', 'P3 P6'].map((ends) => ends.split(' '));
  return parseModel({
    format: 'alicerce-model',
    version: 1,
    kind: 'space-frame',
    soil: {
      surface: 0,
      layers: [
        { thickness: 5, E: 30_000, nu: 0.3 },
        { thickness: 12, E: 15_000, nu: 0.4 },
      ],
    },
    building: {
      base: -1,
      concrete: 'C30',
      foundationAxes: 'structure',
      actionAngle: angle,
      rigidZones: true,
      eccentricities: true,
      diaphragms: true,
      wind: { speed: 40, terrain: 'III', dragX: 1.1, dragY: 1.4 },
      outOfPlumb: { use: 'always' },
      combinations: { occupancy: 'dwellings' },
      storeys: [{ id: 'T', height: 3, repeat: 2, dead: 4, live: 2, ...(meshed && { floor: 'meshed', meshSize: 1 }) }],
      columns: Object.entries(COLUMNS).map(([id, place]) => ({
        id,
        at: at(place),
        bx: 0.5,
        by: 0.25,
        roll: (180 * angle) / Math.PI,
        footing: { lx: 1.8, ly: 1.5 },
        ...(!raft && own[id]),
      })),
      beams: beams.map(([start, end]) => ({
        id: start + end,
        start: { column: start },
        end: { column: end },
        b: 0.2,
        h: 0.5,
      })),
      ...(wall && {
        walls: [
          {
            id: 'W',
            start: at([8.4, 1]),
            end: at([8.4, 3.4]),
            thickness: 0.2,
            meshSize: 1,
            footing: { lx: 2.8, ly: 1 },
          },
        ],
      }),
      ...(raft && { raft: { thickness: 0.4, meshSize: 1 } }),
    },
    analyses: [{ id: 'run', load: 'U3.W90+e', soil: 'continuum', sliding: 'elastic', sway: !meshed && !raft }],
  });
}

/** A mesh may number its nodes from another corner, so only what the engineer named is compared. */
function named({ foundations, pileCaps, displacements, checks, messages, sway }) {
  return {
    foundations: Object.fromEntries(Object.entries(foundations).map(([id, { node, slide, ...rest }]) => [id, rest])),
    pileCaps,
    displacements: Object.fromEntries(Object.entries(displacements).filter(([id]) => /^P\d\.\d$/.test(id))),
    checks: Object.fromEntries(checks.map(({ kind, value }) => [kind, { value }])),
    codes: messages.map(({ code }) => code),
    gammaZ: sway?.soil?.gammaZ,
  };
}

function kindOf(path) {
  const key = path.findLast((step) => /^[a-z]/.test(step));
  return `${path[0] === 'checks' ? path[1] : path[0]} ${key.replace(/^([fmur])[xyz]$/, '$1')}`;
}

test.each([
  ['bars', {}, 1e-5],
  ['meshed floors and a wall', { meshed: true, wall: true }, 0.025],
  ['a raft', { raft: true }, 1e-4],
])('a building of %s, turned with its wind and moved, reports the same', (_, parts, share) => {
  const reportAt = (motion) => named(JSON.parse(JSON.stringify(runsOf(buildingAt(motion, parts)).run)));
  const straight = reportAt(motionOf(0, [0, 0]));
  for (const motion of [motionOf(0.52, [40, -25]), motionOf(-2.1, UTM)])
    expect.soft(differences(reportAt(motion), turnedReport(straight, motion), share, kindOf).slice(0, 12)).toEqual([]);
});

test('a turned plan whose wind is left along X and Y is warned of', () => {
  const codesAt = (angle, actionAngle) => {
    const model = buildingAt(motionOf(angle, [0, 0]), {});
    return checkModel({ ...model, building: { ...model.building, actionAngle } }).map(({ code }) => code);
  };
  expect(codesAt(0.5, undefined)).toContain('actions-not-turned');
  expect([...codesAt(0.5, 0), ...codesAt(Math.PI / 2, undefined)]).not.toContain('actions-not-turned');
});

test('footings that overlap because they do not turn are refused with that cause', () => {
  const model = readModel(readFileSync(new URL('../fixtures/ground/footings-turned.json', import.meta.url)));
  expect(() => resultsOf(model)).toThrow(/overlaps[^]*though what they carry is turned/);
});
