// A pile as a beam that presses sideways on the ground, evenly over each of some spans (Poulos, 1971).
import type { Span } from '../../soil/kernels/shear-response.ts';
import type { Stratum } from '../../soil/profile.ts';
import type { Bending } from '../piles/lateral.ts';
import type { PlacedPile } from '../piles/placed.ts';

export interface BendingShaft {
  /** Equal for piles that are alike and stand at the same depth. */
  key: string;
  radius: number;
  EI: number;
  /** The ends of its spans, along it from its head. */
  edges: number[];
  middles: number[];
  /** The same spans, by depth. */
  spans: Span[];
}

/** The spans grow from half a diameter at the top, where the pile presses hardest. */
export function bendingShaft({ head, length, diameter, E, rake = 0 }: PlacedPile, count: number): BendingShaft {
  const cosine = Math.cos(rake);
  const clear = Math.max(0, -head / cosine);
  const buried = length - clear;
  const first = Math.min(1, (count * diameter) / 2 / buried);
  const edges = Array.from({ length: count + 1 }, (_, i) => {
    const t = i / count;
    return clear + buried * (first * t + (1 - first) * t ** 3);
  });
  const depths = edges.map((along) => Math.max(0, head + along * cosine));
  return {
    key: [head, length, diameter, E, rake, count].join(),
    radius: diameter / 2,
    EI: (E * Math.PI * diameter ** 4) / 64,
    edges,
    middles: edges.slice(1).map((end, i) => (edges[i] + end) / 2),
    spans: depths.slice(1).map((bottom, i) => ({ top: depths[i], bottom })),
  };
}

/** As a cantilever from its head: the mean deflection of one span under a unit force spread over another. */
export function cantilever({ edges, middles, EI }: BendingShaft, one: number, other: number): number {
  const [upper, lower] = [Math.min(one, other), Math.max(one, other)];
  const [a, b] = [edges[upper], edges[upper + 1]];
  const mean = (power: number): number => (b ** (power + 1) - a ** (power + 1)) / ((power + 1) * (b - a));
  if (upper < lower) return (3 * mean(2) * middles[lower] - mean(3)) / (6 * EI);
  return (1.5 * b * b * mean(2) - b * mean(3) - mean(4) / 2) / (3 * EI * (b - a));
}

const STEPS = 4;

/** Along the pile from its head, a few to each span. */
export function stationsAlong({ edges }: BendingShaft): number[] {
  const ends = edges[0] > 0 ? [0, ...edges] : edges;
  const steps = Array.from({ length: STEPS }, (_, step) => (step + 1) / STEPS);
  return [0, ...ends.slice(1).flatMap((end, i) => steps.map((share) => ends[i] + share * (end - ends[i])))];
}

/** In one plane, from the forces of its spans on the ground and the deflection and slope of its head. */
export function bendingOf(shaft: BendingShaft, forces: Float64Array, deflection: number, slope: number): Bending {
  const { edges, middles, EI } = shaft;
  const loads = middles.map((_, span) => forces[span] / (edges[span + 1] - edges[span]));
  /** The load below a station, integrated so many times from the tip. */
  const below = (at: number, times: number): number =>
    loads.reduce(
      (sum, load, span) =>
        sum + load * (Math.max(0, edges[span + 1] - at) ** times - Math.max(0, edges[span] - at) ** times),
      0,
    ) / [1, 1, 2, 6, 24][times];
  const stations = stationsAlong(shaft);
  return {
    deflection: stations.map((at) => deflection + slope * at - (below(at, 4) - below(0, 4) + at * below(0, 3)) / EI),
    shear: stations.map((at) => below(at, 1)),
    moment: stations.map((at) => 0 - below(at, 2)),
    // The even loads of the spans are joined from middle to middle.
    reaction: stations.map((at) => {
      const next = middles.findIndex((middle) => middle > at);
      if (at < edges[0] - 1e-9) return 0;
      if (next <= 0) return loads.at(next) ?? 0;
      const share = (at - middles[next - 1]) / (middles[next] - middles[next - 1]);
      return (1 - share) * loads[next - 1] + share * loads[next];
    }),
  };
}

/** Of its head, about its axis. The ground resists by 4πGa² on each metre of shaft and 16Ga³/3 at the tip (Randolph, 1981). */
export function twistingStiffness(pile: PlacedPile, shearModulus: number, strata: Stratum[]): number {
  const [radius, cosine] = [pile.diameter / 2, Math.cos(pile.rake ?? 0)];
  const GJ = (shearModulus * Math.PI * radius ** 4) / 2;
  const beside = strata.filter(({ top, bottom }) => bottom > pile.head && top < pile.tip).reverse();
  let stiffness = 0;
  beside.forEach(({ top, bottom, E, nu }, place) => {
    const G = E / (2 * (1 + nu));
    if (!place) stiffness = (16 / 3) * G * radius ** 3;
    const decay = Math.sqrt((4 * Math.PI * G * radius ** 2) / GJ);
    const reach = Math.tanh((decay * (Math.min(bottom, pile.tip) - Math.max(top, pile.head))) / cosine);
    stiffness = (GJ * decay * (stiffness + GJ * decay * reach)) / (GJ * decay + stiffness * reach);
  });
  const clear = Math.max(0, (strata[0].top - pile.head) / cosine);
  return 1 / (1 / stiffness + clear / GJ);
}
