// An influence that depends on the distance in plan alone: its value, and its integral over any polygon.
import { FURTHEST, hankel, NEAREST, SPACING } from './hankel.ts';

/** A smooth function of ln r, worked at the distances exp(index · SPACING) as far as it is read, and interpolated by cubics. */
export class DistanceTable {
  readonly #entry: (index: number) => number;
  #values: number[] = [];
  #first = 0;

  constructor(entry: (index: number) => number) {
    this.#entry = entry;
  }

  #reach(from: number, to: number): void {
    if (!this.#values.length) this.#first = from;
    if (from < this.#first) {
      this.#values = Array.from({ length: this.#first - from }, (_, i) => this.#entry(from + i)).concat(this.#values);
      this.#first = from;
    }
    while (this.#first + this.#values.length <= to) this.#values.push(this.#entry(this.#first + this.#values.length));
  }

  at(r: number): number {
    const position = Math.min(Math.max(Math.log(r) / SPACING, NEAREST + 1), FURTHEST - 2);
    const index = Math.floor(position);
    if (index <= this.#first || index + 2 >= this.#first + this.#values.length || !this.#values.length)
      this.#reach(index - 1, index + 2);
    const t = position - index;
    const i = index - this.#first;
    const values = this.#values;
    const inner = ((t + 1) * (t - 2) * ((t - 1) * values[i] - t * values[i + 1])) / 2;
    return inner + (t * (t - 1) * ((t + 1) * values[i + 2] - (t - 2) * values[i - 1])) / 6;
  }
}

const OUTER = Math.sqrt(0.15);
/** The longest step along a side, in the variable u of `alongSide`. */
const PANEL = 0.6;

/** The movement G(r) that a unit point load causes r away in plan. Both tables hold values that stay finite at the load. */
export class Radial {
  readonly #point: DistanceTable;
  readonly #disc: DistanceTable;

  /** At the distance exp(index · SPACING), `point` gives r·G, and `disc` gives (1/r)·∫ G·s ds from the load to r. */
  constructor(point: (index: number) => number, disc: (index: number) => number) {
    this.#point = new DistanceTable(point);
    this.#disc = new DistanceTable(disc);
  }

  at(r: number): number {
    return this.#point.at(r) / r;
  }

  /**
   * Under a unit pressure on the signed triangle between a point and a side `away` from it. The side runs between two
   * distances from the foot of the perpendicular. With distance = |away|·sinh u the integrand is constant on a
   * half-space, so the singularity is integrated exactly. A polygon is the sum of its sides, taken anticlockwise.
   */
  alongSide(away: number, from: number, to: number): number {
    const size = Math.abs(away);
    if (size < 1e-12) return 0;
    const start = Math.asinh(from / size);
    const length = Math.asinh(to / size) - start;
    const panels = Math.ceil(Math.abs(length) / PANEL) || 1;
    const step = length / panels;
    const disc = this.#disc;
    let sum = 0;
    for (let u = start + step / 2, panel = 0; panel < panels; panel++, u += step) {
      const outer = disc.at(size * Math.cosh(u - OUTER * step)) + disc.at(size * Math.cosh(u + OUTER * step));
      sum += 5 * outer + 8 * disc.at(size * Math.cosh(u));
    }
    return (away * step * sum) / 18;
  }

  /** Under a unit pressure on a rectangle, at a point given from its centre along its sides. */
  underRectangle(lx: number, ly: number, x: number, y: number): number {
    const [left, right, low, high] = [-lx / 2 - x, lx / 2 - x, -ly / 2 - y, ly / 2 - y];
    const alongY = this.alongSide(right, low, high) - this.alongSide(left, low, high);
    return alongY + this.alongSide(high, left, right) - this.alongSide(low, left, right);
  }
}

/** From the spectrum h at the `WAVENUMBERS`, where G(r) = (1/2π)·∫ h·J₀(kr) dk. */
export const radialOf = (spectrum: ArrayLike<number>): Radial =>
  new Radial(
    (index) => hankel('point', spectrum, index) / (2 * Math.PI),
    (index) => hankel('disc', spectrum, index) / (2 * Math.PI),
  );
