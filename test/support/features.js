// One small building, and each feature of the solver as a change to it.
import { member, modelOf, node } from './models.js';

const [XS, YS, ZS] = [{ A: 0, B: 4, C: 9 }, { 1: 0, 2: 4 }, [0, 3, 6]];
const at = (id) => [XS[id[0]], YS[id[1]], ZS[id[2]]];
const find = (list, id) => list.find((item) => item.id === id);
const beamsOf = ({ members }) => members.filter(({ section }) => section === 'beam');

/** Two bays by one and two storeys, on footings. Node B12 is on lines B and 1, at floor 2. A plane frame is line 1 alone. */
function building(kind) {
  const lines = kind === 'plane-frame' ? ['1'] : ['1', '2'];
  const spots = lines.flatMap((line) => ['A', 'B', 'C'].map((letter) => letter + line));
  const spans = spots.flatMap((a) =>
    spots
      .filter((b) => b.charCodeAt(0) - a.charCodeAt(0) + (b[1] - a[1]) === 1 && (a[0] === b[0] || a[1] === b[1]))
      .map((b) => [a, b]),
  );
  const members = [1, 2].flatMap((floor) => [
    ...spots.map((spot) => member(spot + (floor - 1), spot + floor, { section: 'column' })),
    ...spans.map(([a, b]) => member(a + floor, b + floor, { section: 'beam' })),
  ]);
  return {
    kind,
    materials: [{ id: 'C', E: 3e7, nu: 0.25, unitWeight: 25 }],
    sections: [
      { id: 'column', shape: 'rectangle', b: 0.3, h: 0.3 },
      { id: 'beam', shape: 'rectangle', b: 0.2, h: 0.5 },
    ],
    nodes: spots.flatMap((spot) => [0, 1, 2].map((floor) => node(spot + floor, ...at(spot + floor)))),
    members,
    plates: [],
    surfaces: [],
    supports: [],
    soil: {
      surface: 1,
      layers: [
        { thickness: 4, E: 3e4, nu: 0.3, unitWeight: 18 },
        { thickness: 16, E: 4e4, nu: 0.3, unitWeight: 18 },
      ],
    },
    footings: spots.map((spot) => ({ id: `S${spot}`, node: `${spot}0`, lx: 1.5, ly: 1.5, kv: 2e4 })),
    loadCases: [
      {
        id: 'G',
        selfWeight: true,
        distributed: beamsOf({ members }).map(({ id }) => ({ member: id, direction: 'Z', w: -20 })),
        point: [{ member: 'B11-C11', direction: 'Z', force: -30, at: 2 }],
        nodal: [
          { node: 'A12', fx: 20 },
          { node: 'A11', fx: 10 },
        ],
      },
    ],
    analyses: [{ id: 'run', load: 'G', soil: 'winkler' }],
  };
}

/** The factor on the loads at which the building with a limit load collapses. */
export const LIMIT = 1.5;

const setting = (values) => (model) => Object.assign(model.analyses[0], values);
const ofMember = (id, values) => (model) => Object.assign(find(model.members, id), values);
const add = (model, list, ...items) => (model.loadCases[0][list] ??= []).push(...items);

/** A short post from the first floor to a support of its own. */
function prop(model, from, dx, support) {
  const [x, y, z] = at(from);
  const id = `${from}p`;
  model.nodes.push(node(id, x + dx, y, z - 2));
  model.members.push(member(id, from, { section: 'column' }));
  model.supports.push({ node: id, ...support });
  return id;
}

function floorPlates(model, options) {
  const id = (i, j) => (i % 2 || j % 2 ? `p${i}${j}` : `${'AB'[i / 2]}${j / 2 + 1}1`);
  const grid = (count) => Array.from({ length: count ** 2 }, (_, k) => [k % count, Math.floor(k / count)]);
  for (const [i, j] of grid(3)) if (i % 2 || j % 2) model.nodes.push(node(id(i, j), 2 * i, 2 * j, 3));
  for (const [i, j] of grid(2)) {
    const nodes = [id(i, j), id(i + 1, j), id(i + 1, j + 1), id(i, j + 1)];
    model.plates.push({ id: `P${i}${j}`, nodes, material: 'C', thickness: 0.15, ...options });
    add(model, 'pressure', { plate: `P${i}${j}`, p: -3 });
  }
}

function onPiles(model, spot, count, options) {
  model.footings = model.footings.filter(({ id }) => id !== `S${spot}`);
  const layout = { count, spacing: 1.2, length: 8, diameter: 0.4, stiffness: 3e4, material: 'C' };
  (model.pileCaps ??= []).push({ id: `B${spot}`, node: `${spot}0`, layout, ...options });
}

/** Everything wholly above the first floor is built in the second stage. */
function inStages(model, day) {
  const zOf = (id) => find(model.nodes, id).z;
  model.stages = [
    { id: 'first', day: 0 },
    { id: 'second', day },
  ];
  for (const bar of model.members) bar.stage = Math.max(zOf(bar.start), zOf(bar.end)) > 3 ? 'second' : 'first';
  for (const surface of model.surfaces) surface.stage = surface.outline[0][2] > 3 ? 'second' : 'first';
  Object.assign(model.loadCases[0], { stage: 'first' });
  for (const load of model.loadCases[0].distributed) load.stage = find(model.members, load.member).stage;
  for (const load of model.loadCases[0].nodal) load.stage = zOf(load.node) > 3 ? 'second' : 'first';
  for (const load of model.loadCases[0].area ?? []) load.stage = 'second';
  model.analyses[0].staged = true;
}

/** Three combinations of two cases, so that a linear run is added up from its cases. */
function combined(model, factor) {
  const [all] = model.loadCases;
  model.loadCases = [
    { ...all, selfWeight: false },
    { id: 'weight', selfWeight: true, stage: all.stage },
  ];
  model.combinations = [1, 0.5, 0.75].map((share, i) => ({
    id: `U${i}`,
    factors: { G: factor * share, weight: factor },
  }));
  const [run] = model.analyses;
  model.analyses = model.combinations.map(({ id }, i) => ({ ...run, id: i ? id : 'run', load: id }));
}

const clay = (mv) => (model) => {
  model.soil.layers[1].consolidation = { mv, cv: 0.5, drainage: 'double' };
  Object.assign(model.analyses[0], { times: [60], timeSteps: 4 });
};
const neighbour = (p) => (model) => add(model, 'loadedAreas', { id: 'fill', x: -6, y: 2, lx: 6, ly: 6, p });
const factors = (columnStiffness, beamStiffness) =>
  setting({ columnStiffness, beamStiffness, slabStiffness: beamStiffness });

/**
 * In the order in which they are applied. `real` must change the movements, unless the feature is `passive`, when it
 * must not; `neutral` is a value of it that changes nothing. Features with one `key` are values of one setting.
 */
export const FEATURES = {
  releases: {
    real: ofMember('A12-B12', { releases: { start: ['ry'], end: ['ry'] } }),
    neutral: ofMember('A12-B12', { releases: { start: [], end: [] } }),
  },
  trusses: {
    real(model) {
      model.sections.push({ id: 'rod', shape: 'circle', d: 0.1 });
      model.members.push(member('A11', 'B12', { section: 'rod', theory: 'truss' }));
    },
  },
  offsets: {
    real: ofMember('B12-C12', { offsets: { start: [0.3, 0, -0.2], end: [-0.3, 0, -0.2] } }),
    neutral: ofMember('B12-C12', { offsets: { start: [0, 0, 0] } }),
  },
  diaphragms: {
    space: true,
    real: (model) =>
      (model.diaphragms = [1, 2].map((floor) => ({
        id: `D${floor}`,
        nodes: model.nodes
          .filter(({ id }) => id.length === 3 && id[0] in XS && id[2] === String(floor))
          .map(({ id }) => id),
      }))),
  },
  'inclined supports': { real: (model) => prop(model, 'C11', 2, { fixed: ['uz'], incline: 0.5 }) },
  'nonlinear springs': {
    real: (model) => prop(model, 'A11', -2, { springs: { ux: 5e3, uz: 5e3 }, compressionOnly: true, yield: { ux: 2 } }),
  },
  'member beds': { real: ofMember('B10-B11', { bedding: { z: 2e4 } }) },
  plates: { space: true, key: 'plates', real: (model) => floorPlates(model) },
  plasticity: {
    space: true,
    key: 'plates',
    real(model) {
      floorPlates(model, { momentCurvature: { yieldMoment: 12, branches: [{ moment: 200, curvature: 0.1 }] } });
      model.analyses[0].plasticity = true;
    },
    neutral: setting({ yieldSurface: 'tresca' }),
  },
  slabs: {
    space: true,
    real(model) {
      const outline = ['B12', 'C12', 'C22', 'B22'].map(at);
      model.surfaces.push({ id: 'roof', outline, material: 'C', thickness: 0.12, meshSize: 2.5 });
      add(model, 'area', { surface: 'roof', p: -2 });
    },
  },
  rafts: {
    space: true,
    // Under the columns of line A, in place of their footings.
    real(model) {
      const outline = [
        [-1, -1, 0],
        [1, -1, 0],
        [1, 5, 0],
        [-1, 5, 0],
      ];
      model.surfaces.push({ id: 'mat', outline, material: 'C', thickness: 0.5, meshSize: 2 });
      model.footings = model.footings.filter(({ id }) => id[1] !== 'A');
      model.rafts = [{ id: 'R', surfaces: ['mat'], kv: 1e4 }];
    },
  },
  piles: { real: (model) => onPiles(model, 'B1', 4, { nh: 5e3 }) },
  'hinged caps': { real: (model) => onPiles(model, 'C1', 1) },
  'lift-off': {
    real(model) {
      model.analyses[0].liftOff = true;
      add(model, 'nodal', { node: 'A10', my: -250 });
    },
    neutral: setting({ liftOff: true }),
  },
  sliding: { real: setting({ sliding: 'elastic' }) },
  settlements: {
    real: (model) => add(model, 'settlements', { node: 'B10', uz: -0.005 }),
    neutral: (model) => add(model, 'settlements', { node: 'B10', uz: 0 }),
  },
  'loaded areas': { soil: 'continuum', real: neighbour(60), neutral: neighbour(1e-9) },
  consolidation: { soil: 'continuum', real: clay(1e-4), neutral: clay(1e-14) },
  rheology: {
    real(model) {
      model.rheology = [{ node: 'A10', direction: 'uz', type: 'kelvin', stiffness: 5e4, viscosity: 1e6 }];
      Object.assign(model.analyses[0], { times: [60], timeSteps: 4 });
    },
    neutral: setting({ times: [60] }),
  },
  'stiffness factors': { real: factors(0.8, 0.4), neutral: factors(1, 1) },
  'second order': { key: 'order', real: setting({ order: 'second' }) },
  large: { key: 'order', real: setting({ order: 'large' }) },
  buckling: { passive: true, real: setting({ bucklingModes: 1 }) },
  'limit load': {
    // A weightless bracket, hinged to the frame, whose tip rests on a spring that yields.
    real(model) {
      model.nodes.push(node('tip', 11, 0, 3));
      model.materials.push({ id: 'light', E: 3e7, nu: 0.25, unitWeight: 0 });
      model.members.push(member('C11', 'tip', { section: 'column', material: 'light', releases: { start: ['ry'] } }));
      model.supports.push({ node: 'tip', springs: { uz: 1e3 }, yield: { uz: 5 * LIMIT } });
      add(model, 'nodal', { node: 'tip', fz: -5 });
      model.analyses[0].limitLoad = true;
    },
  },
  sway: { passive: true, real: setting({ sway: true }) },
  'soil range': { passive: true, real: setting({ soilRange: true }) },
  chamecki: { passive: true, key: 'method', real: setting({ method: 'chamecki', tolerance: 1e-8 }) },
  aoki: { passive: true, key: 'method', real: setting({ method: 'aoki', tolerance: 1e-8 }) },
  fixed: { key: 'soil', real: setting({ soil: 'fixed' }) },
  continuum: { key: 'soil', real: setting({ soil: 'continuum' }) },
  'half-plane': {
    key: 'soil',
    plane: true,
    real(model) {
      model.analyses[0].soil = 'half-plane';
      model.soil = {
        ...model.soil,
        surface: 0,
        referenceDistance: 40,
        layers: [{ ...model.soil.layers[1], thickness: undefined }],
      };
    },
  },
  stages: {
    real: (model) => inStages(model, 20),
    neutral(model) {
      model.stages = [{ id: 'all', day: 0 }];
      model.analyses[0].staged = true;
    },
  },
  combinations: { real: (model) => combined(model, 1.2), neutral: (model) => combined(model, 1) },
};

/** The building before it is parsed. It stands on springs unless a feature asks otherwise; `neutral` and `absent` name one. */
export function draftWith(names, { neutral, absent } = {}) {
  const features = names.map((name) => FEATURES[name]);
  const plane = features.some(({ plane }) => plane) && !features.some(({ space }) => space);
  const draft = building(plane ? 'plane-frame' : 'space-frame');
  draft.analyses[0].soil = features.find(({ soil }) => soil)?.soil ?? 'winkler';
  for (const [name, feature] of Object.entries(FEATURES))
    if (names.includes(name) && name !== absent) feature[name === neutral ? 'neutral' : 'real'](draft);
  return draft;
}

export const buildingWith = (names, options) => modelOf(JSON.parse(JSON.stringify(draftWith(names, options))));

/** What no message and no page may hold. */
export const UNSOUND = /(NaN|Infinity|undefined|\[object|\{\d\}).{0,40}/;

export function expectFinite(value) {
  JSON.stringify(value, (key, part) => {
    if (typeof part === 'number' && !Number.isFinite(part)) throw new Error(`“${key}” is ${part}.`);
    return part;
  });
}
