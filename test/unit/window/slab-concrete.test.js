import { expect, test } from 'vitest';
import { withBuilding } from '../../../core/building/generate.ts';
import { DEFAULT_FORM, newBuilding } from '../../../core/building/template.ts';
import { byId } from '../../../core/model/lookup.ts';
import { curveOf } from '../../../core/model/moment-curvature.ts';
import { analyse } from '../../../core/run/analyse.ts';
import { checkModel } from '../../../core/run/check.ts';
import { createFormat } from '../../../core/text/format.ts';
import { editCells } from '../../../renderer/inputs/edit-cells.ts';
import { SLAB_TABLES } from '../../../renderer/inputs/slabs.ts';
import { CONCRETE, errorsOf, rectangle, slab, slabModel } from '../../support/slabs.js';

const start = newBuilding({ ...DEFAULT_FORM, spansX: [5], spansY: [5], concrete: 'C20' }, 'en');
const changed = (model, changes) => withBuilding(model, { ...model.building, ...changes });
const meshed = changed(start, {
  storeys: start.building.storeys.map((storey, place) => ({
    ...storey,
    floor: 'meshed',
    thickness: 0.12,
    dead: 4,
    ...(place === 0 && { concrete: 'C40' }),
  })),
});
const steel = SLAB_TABLES.find(({ title }) => title.en === 'Bay reinforcement');
const typed = (model, key, text) =>
  editCells(
    model,
    steel,
    model.building.storeys.map((_, row) => ({ row, key: `reinforcement.${key}`, text })),
    createFormat('en'),
  ).model;

/** Of the lowest slab and of the highest. */
const crackingMoments = (model) =>
  [0, -1].map((place) => {
    const surface = model.surfaces.at(place);
    return curveOf(surface, byId(model.materials, surface.material).E)[0].moment;
  });
/** 0.3·fck^⅔ MPa on h²/6. */
const byHand = (...strengths) => strengths.map((fck) => expect.closeTo((300 * fck ** (2 / 3) * 0.12 ** 2) / 6, 9));
const warnings = (model) => checkModel(model).filter(({ code }) => code === 'other-concrete');

test('typed steel cracks with its storey’s concrete, and follows a change of class', () => {
  const model = typed(meshed, 'area', '5');
  expect(crackingMoments(model)).toEqual(byHand(40, 20));
  expect(crackingMoments(changed(model, { concrete: 'C35' }))).toEqual(byHand(40, 35));
  expect([errorsOf(model), warnings(model)]).toEqual([[], []]);
});

test('a C20 slab whose steel is typed sags as one of 20 MPa, and well beyond one of 25', () => {
  const [ground, ...upper] = start.building.storeys;
  const roof = { ...upper.at(-1), floor: 'meshed', thickness: 0.1, dead: 6, live: 1.5 };
  const beams = start.building.beams.map(({ storeys: _storeys, ...beam }) => beam);
  const low = changed(start, { storeys: [{ ...roof, height: ground.height + roof.height }], beams });
  const model = typed({ ...low, analyses: [{ id: 'cracked', load: 'G+Q', plasticity: true }] }, 'area', '3');
  const [own, of20, of25] = [model, typed(model, 'fc', '20 MPa'), typed(model, 'fc', '25 MPa')].map(
    (one) => analyse(one).cracked.deflections[0].deflection,
  );
  expect(own).toBeCloseTo(of20, 12);
  expect(own / of25).toBeGreaterThan(1.1);
});

test('a strength that is not the class’s is kept, with a warning', () => {
  const model = typed(typed(meshed, 'area', '5'), 'fc', '25 MPa');
  expect(crackingMoments(model)).toEqual(byHand(25, 25));
  expect(warnings(model).at(-1).message.en).toMatch(/25 MPa, and storey “.+” is of C20/);
});

test('a material that is no class needs its strength', () => {
  const reinforcement = { area: 5e-4, effectiveDepth: 0.17, fy: 5e5 };
  const model = slabModel({ surfaces: [slab('L', rectangle(0, 0, 4, 4, 0), { reinforcement })] });
  expect(errorsOf(model)).toEqual([expect.stringContaining(`“${CONCRETE.id}”, is not a concrete class`)]);
});
