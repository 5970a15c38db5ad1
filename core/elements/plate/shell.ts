import { addScaled } from '../../linalg/vectors.ts';
import { plus, toLocal, type Axes, type Vector } from '../../geometry/vectors.ts';
import { geometryOfCorners } from '../../model/plate-geometry.ts';
import type { Plate, PlateElement } from '../../model/plate-schema.ts';
import { bendingOf, MIDDLE, type Bending } from './bending.ts';
import { LocalDirections } from './local.ts';
import { membraneOf } from './membrane.ts';
import { rigidityOf } from './rigidity.ts';
import { addInner, packed, product, zeros, type Rows } from './rows.ts';
import { SEVEN_POINTS, slopesOf, type Beyond, type Point } from './triangle.ts';

export interface ShellSection {
  element: PlateElement;
  /** E·t³/12 and E·t, with any stiffness factor. */
  EI: number;
  EA: number;
  nu: number;
  orthotropy?: Plate['orthotropy'];
  angle?: number;
  bedding: number;
}

const movements = new Float64Array(13);

/** `matrix` times the first values of `movements`, written three to each six places of `out`, from `at`. */
function recover(matrix: Float64Array, height: number, out: Float64Array, at: number): void {
  const width = matrix.length / height;
  for (let i = 0; i < height; i++) {
    let sum = 0;
    for (let j = 0; j < width; j++) sum += matrix[i * width + j] * movements[j];
    out[at + 2 * i - (i % 3)] = sum;
  }
}

/** A flat shell of three or four corners. It has no position, so that congruent plates can share one. */
export class Shell {
  readonly section: ShellSection;
  readonly axes: Axes;
  readonly area: number;
  /** In local axes, from the mean of the corners. */
  readonly points: Point[];
  readonly centroid: Point = [0, 0];
  readonly bending: LocalDirections;
  readonly membrane: LocalDirections;
  /** In global axes, six directions for each corner, with the bed. */
  readonly stiffness: Float64Array;
  /** For X, Y and Z, the sum of its rows of moments about that axis. */
  readonly momentSums: Float64Array[];
  /** The bed's part of the stiffness. */
  readonly bed?: Float64Array;
  /** The nodal forces of a unit pressure along local x, y and z, in global axes. */
  readonly loads: Float64Array[];
  /** Whether nothing lies beyond each side. */
  readonly free: boolean[];
  private readonly moments: Float64Array;
  private readonly stresses: Float64Array;
  /** The mean nx, ny and nxy, from the membrane's movements. */
  private readonly meanStresses: Float64Array;
  private unitGeometric?: Float64Array[];

  /** `corners` run anticlockwise about the plate's z. Side i runs from corner i to the next. */
  constructor(corners: Vector[], beyond: Beyond[], section: ShellSection) {
    const { centre, axes, area } = geometryOfCorners(corners);
    const local = corners.map((corner) => toLocal(axes, plus(corner, centre, -1)));
    [this.section, this.axes, this.area] = [section, axes, area];
    this.points = local.map(([x, y]) => [x, y]);
    this.points.forEach(([x, y], corner) => {
      const [u, v] = this.points[(corner + 1) % corners.length];
      this.centroid[0] += ((x + u) * (x * v - u * y)) / (6 * area);
      this.centroid[1] += ((y + v) * (x * v - u * y)) / (6 * area);
    });
    this.bending = LocalDirections.bending(axes, corners.length);
    this.membrane = LocalDirections.membrane(
      axes,
      local.map(([, , height]) => height),
    );

    this.free = beyond.map((next) => next === 'nothing');
    const bows = beyond.map((next) => next === 'triangle');
    const bent = this.bent();
    const stretched = membraneOf(this.points, bows, rigidityOf(section.EA, section.nu), section.nu);
    const size = 6 * corners.length;
    if (section.bedding) {
      this.bed = new Float64Array(size * size);
      this.bending.addMatrix(
        this.integral(bent, ([w]) => [[w], [w]], section.bedding),
        this.bed,
      );
    }
    this.stiffness = this.bed?.slice() ?? new Float64Array(size * size);
    this.bending.addMatrix(packed(bent.stiffness), this.stiffness);
    this.membrane.addMatrix(packed(stretched.stiffness), this.stiffness);
    this.momentSums = [3, 4, 5].map((first) => {
      const sum = new Float64Array(size);
      for (let row = first; row < size; row += 6)
        addScaled(sum, 1, this.stiffness.subarray(size * row, size * (row + 1)));
      return sum;
    });
    this.loads = [...stretched.loads, bent.load].map((row, axis) => {
      const load = new Float64Array(size);
      (axis < 2 ? this.membrane : this.bending).addForces(row, load);
      return load;
    });
    this.moments = packed(bent.recovery);
    this.stresses = packed(stretched.recovery);
    this.meanStresses = packed(stretched.mean);
  }

  /** Formed anew at each call: it is large, and seldom needed twice. */
  bent(): Bending {
    const { EI, nu, orthotropy, angle, element } = this.section;
    return bendingOf(this.points, this.free, rigidityOf(EI, nu, orthotropy, angle), element, nu);
  }

  /** times · ∫ aᵀ·b, where `pair` makes a and b from the rows of w, rx and ry. */
  private integral(bent: Bending, pair: (shape: Rows) => Rows[], times: number): Float64Array {
    const sum = zeros(this.bending.size, this.bending.size);
    for (const { triangle, spread } of bent.parts) {
      for (const { place, weight } of SEVEN_POINTS) {
        const [a, b] = pair(product(triangle.shape(place), spread));
        addInner(sum, a, b, times * weight * triangle.area);
      }
    }
    return packed(sum);
  }

  /** mx my mxy nx ny nxy at each corner, from the global movements and the pressure along local z. */
  cornerForces(moved: Float64Array, pressure: number, out: Float64Array): void {
    const { size } = this.bending;
    let swept = 0;
    if (this.bed) for (let i = 0; i < 2 * size; i++) swept += this.loads[2][i] * moved[i];
    this.bending.gather(moved, movements);
    movements[size] = pressure - (this.section.bedding * swept) / this.area;
    recover(this.moments, size, out, 0);
    this.membrane.gather(moved, movements);
    recover(this.stresses, size, out, 3);
  }

  /** nx, ny and nxy. */
  meanMembraneForces(moved: Float64Array, out: Float64Array): void {
    this.membrane.gather(moved, movements);
    recover(this.meanStresses, 3, out, 0);
  }

  /** The geometric stiffness of a unit nx, ny and nxy, in global axes: the work of each on the slopes of u, v and w. */
  geometric(): Float64Array[] {
    if (this.unitGeometric) return this.unitGeometric;
    const bent = this.bent();
    const { size } = this.bending;
    const pairs: ((x: number[], y: number[]) => Rows[])[] = [
      (x) => [[x], [x]],
      (_, y) => [[y], [y]],
      (x, y) => [
        [x, y],
        [y, x],
      ],
    ];
    this.unitGeometric = pairs.map((pair) => {
      const inPlane = zeros(size, size);
      for (const { corners } of bent.parts) {
        const { area, dx, dy } = slopesOf(corners.map((corner) => this.points[corner] ?? [0, 0]));
        for (const direction of [0, 1]) {
          const [x, y] = [dx, dy].map((slopes) => {
            // The middle of a quadrilateral moves as the mean of its corners.
            const row = new Array<number>(size).fill(0);
            for (let at = direction; at < size && corners[2] === MIDDLE; at += 3) row[at] = slopes[2] / 4;
            corners.forEach((corner, own) => corner !== MIDDLE && (row[3 * corner + direction] += slopes[own]));
            return row;
          });
          const [a, b] = pair(x, y);
          addInner(inPlane, a, b, area);
        }
      }
      const matrix = new Float64Array(4 * size * size);
      const slopes = ([, rx, ry]: Rows): Rows[] =>
        pair(
          ry.map((value) => -value),
          rx,
        );
      this.bending.addMatrix(this.integral(bent, slopes, 1), matrix);
      this.membrane.addMatrix(packed(inPlane), matrix);
      return matrix;
    });
    return this.unitGeometric;
  }
}
