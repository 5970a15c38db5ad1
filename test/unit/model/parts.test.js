import { expect, test } from 'vitest';
import { solve } from '../../../core/run/solve.ts';
import { meshed } from '../../../core/building/mesh/meshed.ts';
import { byParts } from '../../../core/model/parts.ts';
import { draftWith } from '../../support/features.js';
import { modelOf, referenceCase, resultsOf } from '../../support/models.js';

const { model } = referenceCase('main/stiff-frame-on-soft-soil');

test('a value is made again only when a part that it read has changed, also through another such value', () => {
  let made = 0;
  const footings = byParts((each) => each.footings.length);
  const both = byParts((each) => (made++, footings(each) + each.members.length));
  footings(model);
  const whole = both(model);
  expect([both({ ...model, title: 'Other' }), made]).toEqual([whole, 1]);
  expect([both({ ...model, footings: [] }), made]).toEqual([model.members.length, 2]);
});

const change = (list, more) => (each) => ({ ...each, [list]: each[list].with(0, { ...each[list][0], ...more }) });
const softer = (each) => ({
  ...each,
  soil: { ...each.soil, layers: each.soil.layers.map((layer) => ({ ...layer, E: layer.E / 2 })) },
});

test.each([
  ['soil', true, softer],
  ['load', true, change('loadCases', { nodal: [{ node: model.nodes.at(-1).id, fz: -70 }] })],
  ['material', false, change('materials', { E: 1e7 })],
  ['member', false, change('members', { releases: { end: ['ry'] } })],
  ['sliding spring', false, change('footings', { kh: 2e4 })],
  ['support', false, (each) => ({ ...each, supports: [{ node: each.nodes.at(-1).id, springs: { uz: 1e4 } }] })],
])('solving again after a new %s gives what a fresh solver gives (same factorisation: %s)', (_, kept, edit) => {
  const memory = {};
  const again = (each) => [
    ...solve(
      structuredClone(each),
      each.analyses.map(({ id }) => id),
      undefined,
      memory,
    ),
  ];
  const before = again(model);
  const { factor } = memory.cache.structure(before[0].settings);
  const after = again(edit(model));
  expect(after).toEqual(resultsOf(structuredClone(edit(model))));
  expect(after).not.toEqual(before);
  expect(memory.cache.structure(before[0].settings).factor === factor).toBe(kept);
});

test('a new soil keeps the mesh of the outlines, and a new load on them does not', () => {
  const drawn = modelOf(draftWith(['slabs']));
  expect(meshed(softer(drawn))).toEqual({ ...meshed(drawn), soil: softer(drawn).soil });
  expect(meshed(softer(drawn)).plates).toBe(meshed(drawn).plates);
  const loaded = change('loadCases', { area: [{ surface: drawn.surfaces[0].id, p: -17 }] })(drawn);
  expect(meshed(loaded)).toEqual(meshed(structuredClone(loaded)));
  expect(meshed(loaded).loadCases).not.toEqual(meshed(drawn).loadCases);
});
