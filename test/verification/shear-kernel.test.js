// The layered ground under horizontal forces, against closed forms.
import { describe, expect, test } from 'vitest';
import { collocateShear } from '../../core/foundations/sliding/rigid-base.ts';
import { flatAt, ShearGround } from '../../core/foundations/sliding/shear-ground.ts';
import { WAVENUMBERS } from '../../core/soil/kernels/hankel.ts';
import { shearSpectra } from '../../core/soil/kernels/shear-response.ts';
import { expectAllClose, expectClose } from '../support/close.js';

const E = 20_000;
const shearModulus = (nu, modulus = E) => modulus / (2 * (1 + nu));

/** Each layer is its thickness, E and ν. */
function strataOf(...layers) {
  let bottom = 0;
  return layers.map(([thickness, modulus, nu]) => ({ top: bottom, bottom: (bottom += thickness), E: modulus, nu }));
}
const alike = (nu) => new ShearGround(strataOf([0.7, E, nu], [0.6, E, nu], [Infinity, E, nu]));
const between = (top, bottom) => ({ key: `${top} ${bottom}`, spans: [{ top, bottom }], action: 0 });

function tensorOf(ground, to, from, x, y) {
  const tensor = new Float64Array(3);
  ground.kernel(to, from).at(x, y, 0, tensor);
  return tensor;
}

/** Mindlin (1936): ux and uy at the depth z, under a unit force along X at the depth c. At the surface it is Cerruti's. */
function mindlin(x, y, z, c, nu) {
  const [R1, R2, kappa] = [Math.hypot(x, y, z - c), Math.hypot(x, y, z + c), 3 - 4 * nu];
  const last = (4 * (1 - nu) * (1 - 2 * nu)) / (R2 + z + c);
  const even = kappa / R1 + 1 / R2 + (2 * c * z) / R2 ** 3 + last;
  const radial = 1 / R1 ** 3 + kappa / R2 ** 3 - (6 * c * z) / R2 ** 5 - last / (R2 * (R2 + z + c));
  return [even + x * x * radial, x * y * radial].map((value) => value / (16 * Math.PI * shearModulus(nu) * (1 - nu)));
}

describe.each([0, 0.3, 0.5])('layers that are all alike, with ν = %s', (nu) => {
  test.each([
    [0, 0],
    [2, 2],
    [0.5, 3],
  ])('give Mindlin’s movement at depth %s under a force at depth %s', (z, c) => {
    for (const [x, y] of [
      [0.05, 0.02],
      [1.5, -0.7],
      [-20, 35],
    ])
      expectAllClose(tensorOf(alike(nu), flatAt(z), flatAt(c), x, y).slice(0, 2), mindlin(x, y, z, c, nu), 2e-5);
  });

  test('give its mean over spans that overlap', () => {
    const [count, mean] = [200, [0, 0]];
    for (let i = 0.5; i < count; i++) {
      for (let j = 0.5; j < count; j++)
        mindlin(0.5, 0.2, i / count, 0.5 + (2.5 * j) / count, nu).forEach(
          (value, k) => (mean[k] += value / count ** 2),
        );
    }
    expectAllClose(tensorOf(alike(nu), between(0, 1), between(0.5, 3), 0.5, 0.2).slice(0, 2), mean, 2e-5);
  });
});

describe('layers that differ', () => {
  test('pure shear on a layer over a half-space is the sum of its images', () => {
    const [upper, lower] = [shearModulus(0.3), shearModulus(0.3, 8 * E)];
    const top = [{ top: 0, bottom: 0 }];
    const [{ mean, spread }] = shearSpectra(strataOf([2, E, 0.3], [Infinity, 8 * E, 0.3]), top, top);
    WAVENUMBERS.forEach((k, sample) => {
      const image = ((upper - lower) / (upper + lower)) * Math.exp(-4 * k);
      expectClose(mean[sample] + spread[sample], (1 + image) / (1 - image) / upper, 1e-10);
    });
  });

  test('are reciprocal, through a centimetre that is a thousand times stiffer and a layer that is incompressible', () => {
    const ground = new ShearGround(strataOf([1, E, 0.5], [0.01, 1000 * E, 0.2], [3, E / 5, 0.45], [6, 4 * E, 0.3]));
    for (const [one, other] of [
      [flatAt(0.4), flatAt(5)],
      [between(0.2, 1.5), flatAt(3)],
      [between(0, 2), between(0.9, 7)],
    ])
      expectAllClose(tensorOf(ground, one, other, 2, 1), tensorOf(ground, other, one, 2, 1), 1e-7);
  });
});

describe('a rigid base', () => {
  test('a square has the stiffness of Pais and Kausel’s fits', () => {
    const [G, b] = [shearModulus(0.3), 1.5];
    const [kx, ky, krz] = alike(0.3).rigidBase(0, 2 * b, 2 * b).stiffness;
    expectClose(kx, (9.2 * G * b) / 1.7, 0.01);
    expectClose(ky, kx, 1e-9);
    expectClose(krz, 8.31 * G * b ** 3, 0.04);
  });

  test('with ν = 0 it is a charged plate, whose capacitance for a square is 0.366787 of the side', () => {
    expectClose(alike(0).rigidBase(0, 2, 2).stiffness[0], 2 * Math.PI * shearModulus(0) * 0.366787 * 2, 1e-3);
  });

  test('far down in incompressible ground, the soil above adds as much again', () => {
    const deep = alike(0.5).rigidBase(1e4, 2, 2).stiffness[0];
    expectClose(deep, 2 * alike(0.5).rigidBase(0, 2, 2).stiffness[0], 1e-3);
  });

  test('on a layer a centimetre thick, on rock, it shears that layer evenly', () => {
    const [kx, , krz] = new ShearGround(strataOf([0.01, E, 0.3])).rigidBase(0, 4, 3).stiffness;
    const perArea = shearModulus(0.3) / 0.01;
    expectClose(kx, 12 * perArea, 0.015);
    expectClose(krz, 25 * perArea, 0.025);
  });

  test('on a stiff crust it is within 1 % of the limit of finer cells', () => {
    const ground = new ShearGround(strataOf([0.5, 100 * E, 0.3], [Infinity, E, 0.45]));
    const [fine, coarse] = [20, 10].map((cells) => collocateShear(5, 1.5, ground.kernel(flatAt(0), flatAt(0)), cells));
    ground
      .rigidBase(0, 5, 1.5)
      .stiffness.forEach((k, mode) => expectClose(k, (4 * fine.stiffness[mode] - coarse.stiffness[mode]) / 3, 0.01));
  });

  test('the soil above its base stiffens it', () => {
    const [surface, buried] = [0, 2].map((depth) => alike(0.3).rigidBase(depth, 2, 2).stiffness[0]);
    expect(buried / surface).toBeGreaterThan(1.4);
    expect(buried / surface).toBeLessThan(2.1);
  });
});
