import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classifySoil, soilDoubt } from '../../../core/exchange/spt/soils.ts';
import { SOIL_CLASSES, TEIXEIRA_GODOY } from '../../../core/standards/literature/soil-classes.ts';
import { logIn } from './support.js';

test.each(SOIL_CLASSES)('%s is known by its names', (soil) => {
  expect([soil, ...Object.values(TEIXEIRA_GODOY[soil].name)].map(classifySoil)).toEqual([soil, soil, soil]);
});

test.each([
  ['Argila silto-arenosa, vermelha', 'silty-clay'],
  ['AREIA FINA ARGILO-SILTOSA', 'clayey-sand'],
  ['arg. aren. média', 'sandy-clay'],
  ['Silte arg.', 'clayey-silt'],
  ['Argila pouco arenosa', 'clay'],
  ['Areia média pouco siltosa', 'silty-sand'],
  ['Silte arenoso (alteração de rocha)', 'sandy-silt'],
  ['Firm sand coloured silty CLAY with pockets of sandy silt', 'silty-clay'],
  ['Stiff very sandy silty CLAY', 'sandy-clay'],
  ['Soft CLAY. Sand is fine.', 'clay'],
  ['Dense SAND and GRAVEL', 'gravelly-sand'],
  ['AREIA SILTOARGILOSA', 'silty-sand'],
  ['Argila siltoarenosa', 'silty-clay'],
  ['Silte argilo arenoso', 'clayey-silt'],
  ['Areia fina argilosiltosa', 'clayey-sand'],
  ['loose becoming dense clayey sand with gravel', 'clayey-sand'],
  ['Grey with sandy pockets CLAY', 'clay'],
  ['Brown with sand lenses silty CLAY becoming sandy', 'silty-clay'],
  ['Areia pouco argilossiltosa', 'clayey-sand'],
  ['Areia s/ argila', 'sand'],
  ['Argila siltosa sem areia', 'silty-clay'],
  ['Silte não argiloso', 'silt'],
  ['Non-silty SAND', 'sand'],
  ['SAND / CLAY', null],
  ['Areia argilsa', null],
  ['Areia siltoza', null],
  ['Material orgânico com areia', null],
  ['Rubble with some sand', null],
  ['Aterro de argila arenosa', null],
  ['Turfa argilosa', null],
  ['silty CLAY and fibrous PEAT', null],
  ['Areia e argila', null],
  ['Dense sandy GRAVEL', null],
  ['Weak SANDSTONE', null],
  ['', null],
])('“%s” is %s', (description, soil) => expect(classifySoil(description)).toBe(soil));

test.each([
  ['soil-joined-adjectives.csv', 'clayey-sand clayey-silt silty-sand sandy-clay sandy-silt clayey-sand'],
  ['soil-becoming-with.csv', 'sandy-clay silty-sand silty-clay'],
])('%s', async (name, classes) => {
  expect((await logIn(name)).boreholes[0].readings.map(({ soil }) => soil)).toEqual(classes.split(' '));
});

test.each([
  ['Argila orgânica, mole', '“orgânica”'],
  ['Areia fina com argila', '“argila”'],
  ['Loose SAND becoming silty', '“silty”'],
  ['Soft CLAY with pockets of peat', '“peat”'],
  ['Loamy SAND', '“Loamy”'],
  ['Argila siltosa marrom avermelhada, muito mole a média', undefined],
  ['Stiff grey CLAY with sand partings', undefined],
])('the doubt about “%s” is %s', (description, words) => {
  expect(soilDoubt(description)?.en.match(/“.*”/)[0]).toBe(words);
});

test('an unknown word about the soil leaves it unclassed, or is named', () => {
  const names = SOIL_CLASSES.slice(1).flatMap((soil) => Object.values(TEIXEIRA_GODOY[soil].name));
  const word = fc.stringMatching(/^[a-z]{2,6}q[a-z]{0,3}(osa|y|ic)$/);
  const property = fc.property(fc.constantFrom(...names), word, fc.nat(2), (name, odd, place) => {
    const description = name.split(' ').toSpliced(place, 0, odd).join(' ');
    return classifySoil(description) === null || soilDoubt(description).en.includes(odd);
  });
  fc.assert(property, { seed: 6484, numRuns: 500 });
});
