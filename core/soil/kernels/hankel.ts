// Hankel transforms by a digital filter (Ghosh, 1971). On logarithmic scales of wavenumber and distance the transform is
// a convolution, so a spectrum that is smooth in ln k needs one fixed set of samples for every distance.

/** The spacing of the samples in ln k. The filter then errs by about 1e-6 of the spectrum's largest value. */
const STEP = 0.25;
const [FIRST, LAST] = [-52, 36];

/** In 1/m, from 2e-6 to 8e3. A spectrum is taken as straight in k below them, and as constant above. */
export const WAVENUMBERS: readonly number[] = Array.from({ length: LAST - FIRST + 1 }, (_, i) =>
  Math.exp((FIRST + i) * STEP),
);

const DIVISIONS = 4;
/** The transforms are worked at the distances exp(index · SPACING), in metres. */
export const SPACING = STEP / DIVISIONS;

/** The filter's reach in ln kr, counted in spacings. */
const [LEFT, RIGHT] = [-20 / SPACING, 9 / SPACING];
/** The width, in frequency, over which the filter fades out about Nyquist's, and the step of its Fourier integral. */
const [FADE, FREQUENCY_STEP] = [1.5, 0.125];

/** The argument of Γ(½ + iy), by Stirling's series after eight steps of the recurrence. */
function gammaPhase(y: number): number {
  const x = 8.5;
  const [size, angle] = [Math.hypot(x, y), Math.atan2(y, x)];
  let phase = (x - 0.5) * angle + y * Math.log(size) - y;
  [1 / 12, -1 / 360, 1 / 1260, -1 / 1680].forEach((factor, n) => {
    phase -= (factor * Math.sin((2 * n + 1) * angle)) / size ** (2 * n + 1);
  });
  for (let step = 0.5; step < x; step++) phase -= Math.atan2(y, step);
  return phase;
}

/** `point` is r·∫ h·J₀(kr) dk, and `disc` is ∫ h·J₁(kr)/k dk. That of order two is twice `disc` less `point`. */
export type Transform = 'point' | 'disc';

/** The Fourier transform of x·J₀(x) in ln x is 2^(−iω)·Γ(½ − iω/2)/Γ(½ + iω/2); that of J₁ is the same over 1 + iω. */
function makeFilters(): Record<Transform, Float64Array> {
  const [point, disc] = [new Float64Array(RIGHT - LEFT + 1), new Float64Array(RIGHT - LEFT + 1)];
  const nyquist = Math.PI / STEP;
  const frequencies = Array.from(
    { length: Math.ceil((nyquist + 6 * FADE) / FREQUENCY_STEP) },
    (_, n) => (n + 0.5) * FREQUENCY_STEP,
  );
  const bell = frequencies.map((omega) => Math.exp(-(((omega - nyquist) / FADE) ** 2)));
  const whole = bell.reduce((sum, value) => sum + value, 0);
  let faded = 0;
  frequencies.forEach((omega, n) => {
    const size = ((1 - (faded + bell[n] / 2) / whole) * FREQUENCY_STEP * STEP) / Math.PI;
    faded += bell[n];
    const phase = omega * (LEFT * SPACING - Math.LN2) - 2 * gammaPhase(omega / 2);
    const [stepCos, stepSin] = [Math.cos(omega * SPACING), Math.sin(omega * SPACING)];
    let cos = size * Math.cos(phase);
    let sin = size * Math.sin(phase);
    for (let i = 0; i < point.length; i++) {
      point[i] += cos;
      disc[i] += (cos + omega * sin) / (1 + omega * omega);
      const next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
  });
  return { point, disc };
}

let filters: Record<Transform, Float64Array> | undefined;

/** The least and the greatest index at which the transforms are worked: 0.01 mm and 10,000 km. */
export const [NEAREST, FURTHEST] = [-184, 258];

const made: Record<Transform, Map<number, Float64Array>> = { point: new Map(), disc: new Map() };

/** The weight of each of the `WAVENUMBERS` in a transform at the distance exp(index · SPACING). They add up to 1. */
export function weightsAt(kind: Transform, index: number): Float64Array {
  let weights = made[kind].get(index);
  if (weights) return weights;
  const filter = (filters ??= makeFilters())[kind];
  weights = new Float64Array(WAVENUMBERS.length);
  const start = index + FIRST * DIVISIONS - LEFT;
  const first = Math.max(0, Math.ceil(-start / DIVISIONS));
  // The end samples stand for all beyond them.
  weights[first] = 1;
  for (let i = first + 1, at = start + i * DIVISIONS; at < filter.length; i++, at += DIVISIONS) {
    weights[Math.min(i, weights.length - 1)] += filter[at];
    weights[first] -= filter[at];
  }
  for (let at = start - DIVISIONS, i = -1; at >= 0; at -= DIVISIONS, i--) {
    const slope = (filter[at] * Math.expm1(i * STEP)) / Math.expm1(STEP);
    weights[0] -= slope;
    weights[1] += slope;
  }
  made[kind].set(index, weights);
  return weights;
}

/** Of a spectrum given at the `WAVENUMBERS`, at the distance exp(index · SPACING). A constant gives itself. */
export function hankel(kind: Transform, spectrum: ArrayLike<number>, index: number): number {
  const weights = weightsAt(kind, index);
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * spectrum[i];
  return sum;
}
