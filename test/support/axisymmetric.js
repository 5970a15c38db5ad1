// A pile and its ground as one axisymmetric solid of nine-node finite elements, on rough rock. It shares nothing with
// the solver: it has no Hankel transform and no boundary elements.

const POINTS = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)];
const WEIGHTS = [5 / 9, 8 / 9, 5 / 9];
const shapes = (t) => [(t * (t - 1)) / 2, 1 - t * t, (t * (t + 1)) / 2];
const slopes = (t) => [t - 0.5, -2 * t, t + 0.5];

/** Lines through each of the marks, starting `first` apart at every one and growing away from it. */
function gradedLines(marks, first, growth) {
  const lines = [marks[0]];
  marks.slice(1).forEach((end, place) => {
    const start = marks[place];
    const isLast = place === marks.length - 2;
    const reach = (end - start) / (isLast ? 1 : 2);
    const count = Math.max(1, Math.ceil(Math.log(1 + (reach * (growth - 1)) / first) / Math.log(growth)));
    const steps = Array.from({ length: count }, (_, i) => (reach * (growth ** (i + 1) - 1)) / (growth ** count - 1));
    lines.push(...steps.map((step) => start + step));
    if (!isLast) lines.push(...[0, ...steps.slice(0, -1)].reverse().map((step) => end - step));
  });
  return lines;
}

function elementStiffness([r0, r1], [z0, z1], { E, nu }) {
  const [G, lambda] = [E / (2 * (1 + nu)), (E * nu) / ((1 + nu) * (1 - 2 * nu))];
  const stiffness = Array.from({ length: 18 }, () => new Float64Array(18));
  POINTS.forEach((s, p) =>
    POINTS.forEach((t, q) => {
      const r = (r0 + r1 + s * (r1 - r0)) / 2;
      const volume = (2 * Math.PI * r * WEIGHTS[p] * WEIGHTS[q] * (r1 - r0) * (z1 - z0)) / 4;
      // Radial, hoop, vertical and shear strain under each unknown.
      const strains = [0, 1, 2].flatMap((j) =>
        [0, 1, 2].flatMap((i) => {
          const byR = (2 * slopes(s)[i] * shapes(t)[j]) / (r1 - r0);
          const byZ = (2 * shapes(s)[i] * slopes(t)[j]) / (z1 - z0);
          return [
            [byR, (shapes(s)[i] * shapes(t)[j]) / r, 0, byZ],
            [0, 0, byZ, byR],
          ];
        }),
      );
      strains.forEach((a, i) =>
        strains.forEach((b, j) => {
          const normal = lambda * (a[0] + a[1] + a[2]) * (b[0] + b[1] + b[2]);
          stiffness[i][j] += volume * (normal + 2 * G * (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) + G * a[3] * b[3]);
        }),
      );
    }),
  );
  return stiffness;
}

/** The mean settlement of the head under a unit load spread over it. `strata` must end on rock. */
export function pileByFiniteElements({ length, diameter, E }, strata, growth = 2.2) {
  const radius = diameter / 2;
  const rock = strata.at(-1).bottom;
  const rs = gradedLines([0, radius, 8 * rock], radius / 6, growth);
  const marks = [...new Set([0, length, ...strata.map(({ bottom }) => bottom)])].sort((a, b) => a - b);
  const zs = gradedLines(marks, radius / 4, growth);
  const across = 2 * rs.length - 1;
  const size = 2 * across * (2 * zs.length - 1);
  const band = 4 * across + 6;
  const upper = Array.from({ length: size }, () => new Float64Array(band));
  const loads = new Float64Array(size);
  const isHeld = (unknown) => unknown >= size - 2 * across || unknown % (2 * across) === 0;

  for (let j = 0; j < zs.length - 1; j++) {
    for (let i = 0; i < rs.length - 1; i++) {
      const [r, z] = [(rs[i] + rs[i + 1]) / 2, (zs[j] + zs[j + 1]) / 2];
      const material = r < radius && z < length ? { E, nu: 0.2 } : strata.find(({ bottom }) => bottom > z);
      const nodes = [0, 1, 2].flatMap((b) => [0, 1, 2].map((a) => (2 * j + b) * across + 2 * i + a));
      const unknowns = nodes.flatMap((node) => [2 * node, 2 * node + 1]);
      elementStiffness(rs.slice(i, i + 2), zs.slice(j, j + 2), material).forEach((row, a) =>
        row.forEach((value, b) => {
          const [p, q] = [unknowns[a], unknowns[b]];
          if (q === p || (q > p && !isHeld(p) && !isHeld(q))) upper[p][q - p] += value;
        }),
      );
      if (j || r > radius) continue;
      const width = rs[i + 1] - rs[i];
      [rs[i] / 6, (2 * r) / 3, rs[i + 1] / 6].forEach((moment, a) => {
        loads[2 * nodes[a] + 1] += (2 * moment * width) / radius ** 2;
      });
    }
  }

  // With K = L·D·Lᵀ, the work of the loads is the sum of (L⁻¹f)²/D.
  let work = 0;
  for (let p = 0; p < size; p++) {
    const row = upper[p];
    work += loads[p] ** 2 / row[0];
    for (let q = 1; q < band && p + q < size; q++) {
      const factor = row[q] / row[0];
      if (!factor) continue;
      const target = upper[p + q];
      for (let k = q; k < band; k++) target[k - q] -= factor * row[k];
      loads[p + q] -= factor * loads[p];
    }
  }
  return work;
}
