// Bases that slide: footings, rafts and piles held in plan by the elastic ground.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { readModel } from '../../core/exchange/model-file.ts';
import { turned } from '../../core/geometry/plane.ts';
import { checkModel } from '../../core/run/check.ts';
import { slidingOf } from '../../core/run/listings/sliding.ts';
import { withScaledSoil } from '../../core/run/studies/uncertainty.ts';
import { expectAllClose, expectClose } from '../support/close.js';
import { example, member, modelOf, node, resultsOf, runsOf } from '../support/models.js';
import { codes, halfSpace, pile } from '../support/piles.js';
import { raftGrid, runOn } from '../support/rafts.js';

const [E, NU] = [20_000, 0.3];
const G = E / (2 * (1 + NU));
const LAYERS = {
  surface: 0,
  layers: [
    { thickness: 3, E: 8000, nu: 0.4 },
    { thickness: 25, E: 50_000, nu: 0.3 },
  ],
};
const SLIDING = { soil: 'continuum', sliding: 'elastic' };
const analysis = (more) => ({ id: 'run', load: 'G', ...SLIDING, ...more });
const solved = (model) => resultsOf(model)[0];

/** A stub column on each foundation, with no beams. `loads` act at the foundations' nodes. */
function stubs(spots, parts, loads, settings) {
  return modelOf({
    nodes: spots.flatMap(([x, y, z = 0], i) => [node(`A${i}`, x, y, z), node(`T${i}`, x, y, z + 1)]),
    members: spots.map((_, i) => member(`A${i}`, `T${i}`)),
    soil: halfSpace(E, NU),
    loadCases: [{ id: 'G', nodal: loads.map((load, i) => ({ node: `A${i}`, ...load })) }],
    analyses: [analysis(settings)],
    ...parts,
  });
}
const footing = (i, more) => ({ id: `S${i}`, node: `A${i}`, lx: 2, ly: 2, kv: 20_000, ...more });
const cap = (i, piles, more) => ({ id: `B${i}`, node: `A${i}`, piles, ...more });
const alone = (own, load, parts, settings) =>
  stubs([[0, 0]], { footings: [footing(0, own)], ...parts }, [load], settings);
const planOf = ({ slide: { ux, uy, rz } }) => [ux, uy, rz];

describe('footings', () => {
  test.each(['continuum', 'winkler'])('a square on %s moves as the usual fits say', (soil) => {
    const { displacements, reactions } = runsOf(alone({}, { fx: 80, fz: -800, mz: 50 }, {}, { soil })).run;
    expectClose(displacements.A0.ux, (80 * (2 - NU)) / (9.2 * G), 0.01);
    expectClose(displacements.A0.rz, 50 / (8.31 * G), 0.04);
    expectAllClose([reactions.A0.fx, reactions.A0.fy, reactions.A0.mz], [-80, 0, -50]);
  });

  test('a far neighbour moves as Cerruti’s solution says, and on springs not at all', () => {
    const pair = (soil) =>
      solved(
        stubs(
          [
            [0, 0],
            [24, 18],
          ],
          { footings: [footing(0), footing(1)] },
          [{ fx: 100 }],
          { soil },
        ),
      ).foundations[1];
    const far = 100 / (2 * Math.PI * G * 30);
    expectAllClose(planOf(pair('continuum')).slice(0, 2), [far * (1 - NU + NU * 0.64), far * NU * 0.48], 2e-3);
    expect(planOf(pair('winkler')).map(Math.abs)).toEqual([0, 0, 0]);
  });

  test('two squares that touch, pushed alike, move nearly as one rectangle', () => {
    const pair = solved(
      stubs(
        [
          [-1, 0],
          [1, 0],
        ],
        { footings: [footing(0), footing(1)] },
        [{ fx: 50 }, { fx: 50 }],
      ),
    );
    const whole = solved(alone({ lx: 4 }, { fx: 100 }));
    expectClose(pair.foundations[0].slide.ux, whole.foundations[0].slide.ux, 0.05);
  });

  test('an offset footing is twisted by the force at its node', () => {
    const [offset, centred] = [
      alone({ lx: 3, angle: 0.4, offset: [0.5, -0.6] }, { fx: 70, fy: 20 }),
      alone({ lx: 3, angle: 0.4 }, { fx: 70, fy: 20, mz: -0.5 * 20 - 0.6 * 70 }),
    ].map((model) => solved(model).foundations[0]);
    expectAllClose(planOf(offset), planOf(centred));
    expectAllClose(offset.slide.alone, centred.slide.alone);
  });

  test('with no embedment, a footing in a pit is one on the surface of what is left', () => {
    const pit = stubs([[0, 0, -3]], { footings: [footing(0)], soil: LAYERS }, [{ fx: 80, mz: 9 }], {
      embedment: 'none',
    });
    const bare = alone({}, { fx: 80, mz: 9 }, { soil: { surface: 0, layers: LAYERS.layers.slice(1) } });
    expectAllClose(planOf(solved(pit).foundations[0]), planOf(solved(bare).foundations[0]));
  });

  test('the engineer’s own springs and fixed directions stand', () => {
    const load = { fx: 80, fy: 80, mz: 50 };
    const ground = solved(alone({}, load)).foundations[0].slide;
    const supports = [{ node: 'A0', springs: { ux: 1000 }, fixed: ['rz'] }];
    expectAllClose(planOf(solved(alone({}, load, { supports })).foundations[0]), [0.08, ground.uy, 0]);
    const typed = solved(alone({ kh: 5000 }, load)).foundations[0].slide;
    expectClose(typed.ux, 80 / (4 * 5000));
    expect(typed.alone).toEqual([null, null, null]);
  });

  test('one that is lifted clear says that it still takes shear', () => {
    const model = stubs(
      [
        [0, 0],
        [5, 0],
      ],
      {
        footings: [footing(0), footing(1)],
        members: [member('A0', 'T0'), member('A1', 'T1'), member('T0', 'T1')],
        supports: [{ node: 'A1', fixed: ['rx', 'ry'] }],
      },
      [{ fx: 10, fz: 20 }, { fz: -300 }],
      { liftOff: true },
    );
    const result = solved(model);
    expect(result.foundations[0].contact).toBe(0);
    expect(codes(result)).toContain('lifted-shear');
  });

  test('a plane frame slides as a space frame does in its plane', () => {
    const [plane, space] = ['plane-frame', 'space-frame'].map(
      (kind) => solved(alone({ lx: 3 }, { fx: 80 }, { kind })).foundations[0].slide.ux,
    );
    expectClose(plane, space);
  });
});

describe('rafts', () => {
  const pushed = (grid, load, settings = SLIDING, more = {}) => {
    const given = raftGrid(grid, { kind: 'space-frame', ...more });
    const nodal = load(given.nodes);
    const { model, result } = runOn({ ...given, loadCases: [{ id: 'G', nodal }] }, settings);
    return slidingOf(model, result)[0];
  };
  const swirl = (nodes) => nodes.map(({ id, x, y }) => ({ node: id, fx: 2 - y / 10, fy: x / 10 }));

  test.each([4, 12, 25])('a stiff one of %s plates a side slides and twists as a rigid footing', (nx) => {
    const raft = pushed({ lx: 12, ly: 8, nx }, swirl, SLIDING, { soil: LAYERS });
    const rigid = solved(alone({ lx: 12, ly: 8 }, { fx: raft.fx, mz: raft.mz }, { soil: LAYERS })).foundations[0].slide;
    expectClose(raft.fx, 2 * (nx + 1) ** 2, 1e-6);
    expectClose(raft.ux, rigid.ux, 0.03);
    expectClose(raft.rz, rigid.rz, nx > 4 ? 0.05 : 0.1);
    expect(Math.abs(raft.uy)).toBeLessThan(5e-3 * raft.ux);
  });

  test('a disc has the stiffnesses of Mindlin, 8Ga/(2 − ν), and of Reissner and Sagoci, 16Ga³/3', () => {
    const given = raftGrid({ lx: 2, nx: 20, p: 0 }, { kind: 'space-frame' });
    const nodes = given.nodes.map(({ id, x, y }) =>
      node(id, 5 * x * Math.sqrt(1 - (y * y) / 2), 5 * y * Math.sqrt(1 - (x * x) / 2), 0),
    );
    const { result } = runOn({ ...given, nodes, loadCases: [{ id: 'G', nodal: swirl(nodes) }] }, SLIDING);
    const [kx, , krz] = result.foundations[0].slide.alone;
    expectClose(kx, (8 * G * 5) / (2 - NU), 0.04);
    expectClose(krz, (16 * G * 125) / 3, 0.08);
  });
});

describe('piles', () => {
  const LONG = { length: 18, diameter: 0.6 };
  const capOn = (piles, load, own, settings) =>
    solved(stubs([[0, 0]], { pileCaps: [cap(0, piles, own)] }, [load], settings));
  const square = (spacing) =>
    [-1, 1].flatMap((x) => [-1, 1].map((y) => pile((x * spacing) / 2, (y * spacing) / 2, LONG)));

  test.each(['continuum', 'winkler'])('one on %s deflects, turns and bends as Randolph (1981) found', (soil) => {
    const modified = G * (1 + 0.75 * NU);
    const [critical, scale] = [0.6 * (3e7 / modified) ** (2 / 7), (3e7 / modified) ** (1 / 7) / modified];
    const result = capOn([pile(0, 0, LONG)], { fx: 100, fz: -500, mz: 10 }, {}, { soil });
    const [{ slide, ry, piles }] = result.foundations;
    expectClose(slide.ux, (scale * 0.27 * 100) / (critical / 2), 0.05);
    expectClose(ry, (scale * 0.3 * 100) / (critical / 2) ** 2, 0.07);
    const [GJ, spring] = [((3e7 / 2.5) * Math.PI * 0.3 ** 4) / 2, 4 * Math.PI * G * 0.09];
    expectClose(slide.rz, 10 / Math.sqrt(GJ * spring), 0.01);
    const { shear, moment, deflection, planes } = piles[0].lateral;
    expectAllClose([shear / 100, deflection / slide.ux], [1, 1], 1e-6);
    expectClose(moment, 0.1 * 100 * critical, 0.2);
    expect(Math.abs(planes[0].deflection.at(-1))).toBeLessThan(0.15 * deflection);
    expect(codes(result)).toEqual([]);
  });

  test('those of a group share its shear and its moment, and soften one another', () => {
    const [close, apart] = [1.8, 60].map(
      (spacing) => capOn(square(spacing), { fx: 400, fz: -2000, my: 150 }).foundations[0],
    );
    const atHeads = (key) => close.piles.reduce((sum, { lateral }) => sum + lateral.planes[0][key][0], 0);
    expectClose(atHeads('shear'), 400, 1e-6);
    const couple = close.piles.reduce((sum, { load }, i) => sum + load * square(1.8)[i].x, 0);
    expectClose(couple + atHeads('moment'), 150, 1e-6);
    // Gazetas (1991) gives d·Es·(Ep/Es)^0.21 for a head that cannot turn. Poulos's groups at three diameters keep about half.
    const single = 0.6 * E * (3e7 / E) ** 0.21;
    expectClose(apart.slide.alone[0], 4 * single, 0.05);
    expect(close.slide.alone[0] / (4 * single)).toBeGreaterThan(0.4);
    expect(close.slide.alone[0] / (4 * single)).toBeLessThan(0.6);
  });

  test('two piles under separate caps push one another as they do under one', () => {
    const own = { head: 'pinned' };
    const supports = [0, 1].map((i) => ({ node: `A${i}`, fixed: ['rx', 'ry'] }));
    const pileCaps = [0, 1].map((i) => cap(i, [pile(0, 0, LONG)], own));
    const two = solved(
      stubs(
        [
          [-1.5, 0],
          [1.5, 0],
        ],
        { pileCaps, supports },
        [{ fx: 50 }, { fx: 50 }],
      ),
    );
    const shared = [cap(0, [pile(-1.5, 0, LONG), pile(1.5, 0, LONG)], own)];
    const one = solved(stubs([[0, 0]], { pileCaps: shared, supports: supports.slice(0, 1) }, [{ fx: 100 }]));
    expectClose(two.foundations[0].slide.ux, one.foundations[0].slide.ux, 0.01);
    expectClose(two.foundations[0].piles[0].lateral.moment, one.foundations[0].piles[0].lateral.moment, 0.1);
    expect(Math.abs(one.foundations[0].piles[0].lateral.planes[0].moment[0])).toBeLessThan(1e-6);
  });

  test('a pile that stands clear of the ground adds a cantilever', () => {
    const stands = solved(
      stubs([[0, 0, 2]], { pileCaps: [cap(0, [pile(0, 0, { ...LONG, length: 20 })])] }, [{ fx: 10 }]),
    );
    const { slide, ry } = capOn([pile(0, 0, LONG)], { fx: 10, my: 20 }).foundations[0];
    expectClose(stands.foundations[0].slide.ux, slide.ux + 2 * ry + 80 / ((3 * 3e7 * Math.PI * 0.6 ** 4) / 64), 1e-6);
  });

  test('lateral springs that the engineer gives are kept', () => {
    const [held, elastic] = ['held', 'elastic'].map((sliding) =>
      capOn(square(1.8), { fx: 100 }, { kh: 9000 }, { sliding }),
    );
    expectAllClose(elastic.displacements, held.displacements);
  });
});

/** A frame on a turned footing, an offset one at another depth, and two caps; the whole turned by `angle` and moved. */
function mixed(angle, settings, [dx, dy] = [0, 0]) {
  const spots = [
    [0, 0, -1],
    [6, 0.5, -2],
    [6.5, 5, -1],
    [0, 5, -1],
  ].map(([x, y, z]) => [...turned([x + dx, y + dy], angle), z]);
  const [fx, fy] = turned([25, 10], angle);
  const tops = [0, 1, 2, 3];
  return modelOf({
    sections: [{ id: 'S', shape: 'rectangle', b: 0.4, h: 0.4 }],
    nodes: spots.flatMap(([x, y, z], i) => [node(`A${i}`, x, y, z), node(`T${i}`, x, y, 3)]),
    members: tops.flatMap((i) => [member(`A${i}`, `T${i}`), member(`T${i}`, `T${(i + 1) % 4}`)]),
    soil: LAYERS,
    footings: [footing(0, { lx: 3, angle: angle + 0.3 }), footing(1, { angle, offset: turned([0.1, 0.05], angle) })],
    pileCaps: [cap(2, [pile(-0.6, 0), pile(0.6, 0)], { angle }), cap(3, [pile(0, 0, { length: 9 })])],
    loadCases: [{ id: 'G', nodal: tops.map((i) => ({ node: `T${i}`, fx, fy, fz: -500 - 60 * i })) }],
    analyses: [analysis({ tolerance: 1e-9, ...settings })],
  });
}

describe('a building', () => {
  test.each(['continuum', 'winkler'])('on %s, turned and moved, has its movements turned', (soil) => {
    const [straight, askew] = [mixed(0, { soil }), mixed(2.1, { soil }, [300, -40])].map(solved);
    straight.foundations.forEach(({ slide, piles = [] }, place) => {
      const other = askew.foundations[place];
      expectAllClose(planOf(other), [...turned([slide.ux, slide.uy], 2.1), slide.rz], 1e-4);
      expectAllClose(other.slide.alone, slide.alone, 1e-6);
      piles.forEach(({ lateral }, at) => expectClose(other.piles[at].lateral.moment, lateral.moment, 1e-4));
    });
  });

  test.each([{}, { liftOff: true }, { order: 'second' }])('has one answer by every method, with %o', (more) => {
    const [direct, ...others] = ['direct', 'chamecki', 'aoki'].map((method) => solved(mixed(0, { method, ...more })));
    for (const other of others) expectAllClose(other.displacements, direct.displacements, 1e-6);
    expectClose(
      slidingOf(mixed(0), direct).reduce((sum, { fx }) => sum + fx, 0),
      100,
      1e-6,
    );
  });

  test('has the same answer on its first day, and on fixed supports the loads that it is compared with', () => {
    const [plain, timed, fixed] = [{}, { times: [0, 10] }, { soil: 'fixed' }].map((more) => solved(mixed(0, more)));
    expectAllClose(timed.displacements, plain.displacements, 1e-7);
    expectAllClose(
      plain.foundations.map(({ fixedLoad }) => fixedLoad),
      fixed.foundations.map(({ load }) => load),
    );
  });

  test('its range of soils is that of solving each afresh', () => {
    const model = mixed(0, { soilRange: true });
    const { soilRange } = solved(model);
    for (const { factor, loads, settlements } of [soilRange[0], soilRange.at(-1)]) {
      const { foundations } = solved({ ...withScaledSoil(model, factor), analyses: [analysis()] });
      expectAllClose(
        loads,
        foundations.map(({ load }) => load),
        2e-3,
      );
      expectAllClose(
        settlements,
        foundations.map(({ settlement }) => settlement),
        5e-3,
      );
    }
  });
});

describe('held bases', () => {
  const thrustOf = ({ reactions }) => Math.max(...reactions.map(({ force }) => Math.hypot(force[0], force[1])));

  test('overstate the thrusts under the eighteen storeys, and are named as the cause', () => {
    const model = example('10-eighteen-storeys');
    const dead = meshed(model).loadCases[0].id;
    const analyses = [
      { id: 'fixed', load: dead },
      { id: 'held', load: dead, soil: 'continuum' },
      { id: 'elastic', load: dead, ...SLIDING },
    ];
    const [fixed, held, elastic] = resultsOf({ ...model, analyses });
    expect(thrustOf(held)).toBeGreaterThan(10 * thrustOf(fixed));
    expect(thrustOf(elastic)).toBeLessThan(0.8 * thrustOf(held));
    // Each footing on support springs of the same stiffness gives nearly the same, by the structure's own elements.
    const supports = elastic.foundations.map(
      ({
        node,
        slide: {
          alone: [ux, uy, rz],
        },
      }) => ({ node, springs: { ux, uy, rz } }),
    );
    expectClose(thrustOf(resultsOf({ ...model, supports, analyses: [analyses[1]] })[0]), thrustOf(elastic), 0.05);
    expect(codes(held)).toContain('held-base');
    expect(codes(elastic)).not.toContain('held-base');
  });

  test('put the podium’s footings in tension, which sliding cures and lift-off is not offered for', () => {
    const model = readModel(readFileSync(new URL('../fixtures/ground/podium.json', import.meta.url)));
    const analyses = ['held', 'elastic'].map((sliding) => analysis({ id: sliding, sliding }));
    const [held, elastic] = resultsOf({ ...model, analyses });
    const tensions = held.problems.filter(({ code }) => code === 'contact-tension').map(({ message }) => message.en);
    expect(codes(held)).toContain('held-base');
    expect(tensions).toEqual([expect.stringMatching(/Also in tension: S\d+, S\d+/)]);
    expect(tensions.filter((words) => !/held base/.test(words) || /lift off/.test(words))).toEqual([]);
    expect(codes(elastic)).not.toContain('contact-tension');
  });

  test('are not blamed for a horizontal load, unless it should have reached piles', () => {
    const [held, load] = [{ sliding: 'held' }, { fx: 80, fz: -800 }];
    expect(codes(solved(alone({}, load, {}, held)))).toEqual([]);
    expect(
      codes(solved(stubs([[0, 0]], { pileCaps: [cap(0, [pile(-1, 0), pile(1, 1), pile(1, -1)])] }, [load], held))),
    ).toEqual(['held-cap']);
  });
});

describe('where sliding has no meaning', () => {
  test.each([
    ['fixed supports', {}, { soil: 'fixed' }],
    ['grillage', { kind: 'grillage', nodes: [node('A0', 0, 0, 0), node('T0', 1, 0, 0)] }, {}],
  ])('%s: the run says so', (words, parts, settings) => {
    const { problems } = solved(alone({}, { fz: -100 }, parts, settings));
    expect(problems.map(({ message }) => message.en).join()).toMatch(new RegExp(`no meaning here.*${words}`));
  });

  test('springs with no ground are refused, unless every footing has its kh', () => {
    const problems = (own) => checkModel(alone(own, { fz: -100 }, { soil: undefined }, { soil: 'winkler' }));
    expect(problems({})[0].message.en).toMatch(/from the ground, and the soil has no layers.*“S0”/);
    expect(problems({ kh: 5000 })).toEqual([]);
  });
});
