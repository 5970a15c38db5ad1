import { expect, test } from 'vitest';
import { classifySoil } from '../../../core/exchange/spt/soils.ts';
import { SOIL_CLASSES, TEIXEIRA_GODOY } from '../../../core/standards/literature/soil-classes.ts';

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
  ['Aterro de argila arenosa', null],
  ['Turfa argilosa', null],
  ['silty CLAY and fibrous PEAT', null],
  ['Areia e argila', null],
  ['Dense sandy GRAVEL', null],
  ['Weak SANDSTONE', null],
  ['', null],
])('“%s” is %s', (description, soil) => expect(classifySoil(description)).toBe(soil));
