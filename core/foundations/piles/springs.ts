import type { SoilKernel } from '../../soil/kernels/kernel.ts';
import { addSpring, movementOf, type AxialResponse, type LinkedCap } from './heads.ts';
import { axialRigidity, type PlacedCap, type PlacedPile } from './placed.ts';
import { shaftSolver } from './shaft.ts';

export interface AxialSpring {
  stiffness: number;
  origin: 'given' | 'soil' | 'shaft';
}

/** The engineer's own value; or the pile's stiffness alone in the layers; or, with no soil to go by, EA/L. */
export function springFinder(kernel: SoilKernel): (cap: PlacedCap, pile: PlacedPile) => AxialSpring {
  const shaftOf = shaftSolver(kernel, 1);
  return ({ strata }, pile) => {
    if (pile.stiffness !== undefined) return { stiffness: pile.stiffness, origin: 'given' };
    const inSoil = pile.tip > 0 && pile.tip < (strata.at(-1)?.bottom ?? 0);
    const stiffness = inSoil ? shaftOf(pile, strata).stiffness : NaN;
    return stiffness > 0
      ? { stiffness, origin: 'soil' }
      : { stiffness: axialRigidity(pile) / pile.length, origin: 'shaft' };
  };
}

/** Schiel's piles: each an axial spring that moves no other. */
export function axialOnSprings(caps: LinkedCap[], size: number, kernel: SoilKernel): AxialResponse {
  const springOf = springFinder(kernel);
  const heads = caps.flatMap((cap) =>
    cap.heads.map(({ pile, axial }) => ({ axial, k: springOf(cap, pile).stiffness })),
  );
  const stiffness = new Float64Array(size * size);
  for (const { axial, k } of heads) addSpring(stiffness, size, axial, axial, k);
  return {
    stiffness,
    isolated: Float64Array.from({ length: size }, (_, place) => stiffness[place * (size + 1)]),
    springs: heads.map(({ k }) => k),
    axial: (movements) => ({ loads: heads.map(({ axial, k }) => k * movementOf(axial, movements)) }),
  };
}
