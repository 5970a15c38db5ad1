// A whole model turned about Z and moved in plan, and what that should do to everything reported about it.

export function motionOf(angle, [dx, dy]) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const vector = ([x = 0, y = 0]) => [c * x - s * y, s * x + c * y];
  const point = (given) => vector(given).map((along, axis) => along + [dx, dy][axis]);
  return { angle, vector, point };
}

/** The item with the pair under these two keys changed, if it has either. */
function withPair(item, [a, b], change) {
  if (typeof item[a] !== 'number' && typeof item[b] !== 'number') return item;
  const [first, second] = change([item[a], item[b]]);
  return { ...item, [a]: first, [b]: second };
}

const VECTORS = [
  ['fx', 'fy'],
  ['mx', 'my'],
  ['ux', 'uy'],
  ['rx', 'ry'],
];

const moved = (item, { point, vector }) =>
  VECTORS.reduce((next, keys) => withPair(next, keys, vector), withPair(item, ['x', 'y'], point));

/** Its members must be level or rise vertically, and its loads along members must be along Z. */
export function turnedModel(model, motion) {
  const { angle, vector } = motion;
  const turned = (item) => ({
    ...moved(item, motion),
    angle: (item.angle ?? 0) + angle,
    ...(item.offset && { offset: vector(item.offset) }),
  });
  const levelOf = (id) => model.nodes.find((node) => node.id === id).z;
  return {
    ...model,
    nodes: model.nodes.map((node) => moved(node, motion)),
    members: model.members.map((one) =>
      levelOf(one.start) === levelOf(one.end) ? one : { ...one, roll: (one.roll ?? 0) + (180 * angle) / Math.PI },
    ),
    footings: model.footings.map(turned),
    pileCaps: model.pileCaps.map(turned),
    boreholes: model.boreholes.map((borehole) => moved(borehole, motion)),
    loadCases: model.loadCases.map(({ nodal = [], loadedAreas = [], ...rest }) => ({
      ...rest,
      nodal: nodal.map((load) => moved(load, motion)),
      loadedAreas: loadedAreas.map(turned),
    })),
  };
}

/** Bending moments per metre, which turn as a tensor. */
function turnedMoments({ mx, my, mxy }, { angle }) {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return {
    mx: c * c * mx + s * s * my - 2 * c * s * mxy,
    my: s * s * mx + c * c * my + 2 * c * s * mxy,
    mxy: c * s * (mx - my) + (c * c - s * s) * mxy,
  };
}

/** A pile's diagrams in the planes of X and of Y. */
const turnedPlanes = ([alongX, alongY], { vector }) =>
  [0, 1].map((axis) =>
    Object.fromEntries(
      Object.entries(alongX).map(([key, values]) => [key, values.map((x, at) => vector([x, alongY[key][at]])[axis])]),
    ),
  );

/** What a run's JSON should become. Members' forces are in their own axes, and stay as they are. */
export function turnedReport(value, motion) {
  if (Array.isArray(value)) return value.map((item) => turnedReport(item, motion));
  if (typeof value !== 'object' || !value) return value;
  if ('mxy' in value) return turnedMoments(value, motion);
  if ('planes' in value) return { ...value, planes: turnedPlanes(value.planes, motion) };
  const inner = Object.entries(value).map(([key, part]) => [
    key,
    key === 'members' ? part : turnedReport(part, motion),
  ]);
  return moved(Object.fromEntries(inner), motion);
}

/** The same for a table, as its cells by their labels. */
export function turnedColumns(columns, { point, vector }) {
  const next = { ...columns };
  for (const [a, b, change] of [
    ['X', 'Y', point],
    ['Fx', 'Fy', vector],
    ['Mx', 'My', vector],
  ]) {
    if (!columns[a]) continue;
    const pairs = columns[a].map((cell, row) => change([cell, columns[b][row]]));
    [next[a], next[b]] = [0, 1].map((axis) => pairs.map((pair) => pair[axis]));
  }
  return next;
}

function* leaves(value, path = []) {
  if (typeof value !== 'object' || !value) yield [path, value];
  else for (const [key, part] of Object.entries(value)) yield* leaves(part, [...path, key]);
}

/**
 * The places where two such values differ. A number may differ by a share of the largest of its kind, which `kindOf`
 * tells from its path.
 */
export function differences(got, expected, share, kindOf) {
  const [found, wanted] = [got, expected].map(
    (value) => new Map([...leaves(value)].map((leaf) => [leaf[0].join(' '), leaf])),
  );
  const sizes = new Map();
  for (const [path, value] of wanted.values())
    if (typeof value === 'number') sizes.set(kindOf(path), Math.max(sizes.get(kindOf(path)) ?? 0, Math.abs(value)));
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((key) => {
    const [[path, value] = [], [, other] = []] = [wanted.get(key), found.get(key)];
    const close = typeof value === 'number' && Math.abs(other - value) <= share * sizes.get(kindOf(path)) + 1e-11;
    return close || other === value ? [] : `${key}: ${other} for ${value}`;
  });
}
