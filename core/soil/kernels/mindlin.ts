// Mindlin (1936): the settlement at depth z in a half-space from a vertical load at depth c; Boussinesq's when c = 0.

/** The parts of Mindlin's bracket that multiply 1, (3 − 4ν) and 8(1 − ν)². They hold no material. */
export type Terms = [plain: number, kolosov: number, image: number];

/** The settlement in a material, from the terms of a unit load. */
export function settlementOf([plain, kolosov, image]: Terms, E: number, nu: number): number {
  return ((1 + nu) * (plain + (3 - 4 * nu) * kolosov + 8 * (1 - nu) ** 2 * image)) / (8 * Math.PI * E * (1 - nu));
}

/** A unit point load, r away in plan. */
export function pointTerms(r: number, z: number, c: number): Terms {
  const [near, far] = [(z - c) ** 2, (z + c) ** 2];
  const [R1, R2] = [Math.sqrt(r * r + near), Math.sqrt(r * r + far)];
  const cube = R2 * R2 * R2;
  const plain = near / (R1 * R1 * R1) + ((2 * c * z) / cube) * ((3 * far) / (R2 * R2) - 1);
  return [plain, 1 / R1 - 1 / R2 + far / cube, 1 / R2];
}

/** The integral of `pointTerms` times s, over the distance s from 0 to r. */
export function discTerms(r: number, z: number, c: number): Terms {
  const [near, far] = [Math.abs(z - c), z + c];
  const [R1, R2] = [Math.hypot(r, near), Math.hypot(r, far)];
  const [source, image] = [(r * r) / (R1 + near), (r * r) / (R2 + far)];
  return [(near * source) / R1 + (2 * c * z * r * r) / R2 ** 3, source - image + (far * image) / R2, image];
}

/** ∫ dA/R over a rectangle a × b from a height h above its corner, and the solid angle, which is h·∫ dA/R³. */
function cornerIntegrals(a: number, b: number, h: number): { potential: number; angle: number; R: number } {
  const R = Math.sqrt(a * a + b * b + h * h);
  const angle = Math.atan2(a * b, h * R);
  const potential =
    a * Math.log((b + R) / Math.sqrt(a * a + h * h)) + b * Math.log((a + R) / Math.sqrt(b * b + h * h)) - h * angle;
  return { potential, angle, R };
}

/** A unit pressure on the rectangle from the point's vertical to the corner (x, y). It is odd in x and in y. */
export function rectangleTerms(x: number, y: number, z: number, c: number): Terms {
  if (x === 0 || y === 0) return [0, 0, 0];
  const [a, b, sign] = [Math.abs(x), Math.abs(y), Math.sign(x * y)];
  const [near, far] = [Math.abs(z - c), z + c];
  const source = cornerIntegrals(a, b, near);
  const image = near === far ? source : cornerIntegrals(a, b, far);
  // The solid angles of the 1/R³ and 1/R⁵ terms in c·z cancel, and leave this.
  const buried =
    (2 * c * z * a * b * (a * a + b * b + 2 * far * far)) / ((a * a + far * far) * (b * b + far * far) * image.R);
  return [
    sign * (near * source.angle + buried),
    sign * (source.potential - image.potential + far * image.angle),
    sign * image.potential,
  ];
}
