/** Strata from [thickness, E, nu] rows. A last thickness of Infinity is a half-space; otherwise rock lies beneath. */
export function strataOf(...layers) {
  let bottom = 0;
  return layers.map(([thickness, E, nu]) => ({ top: bottom, bottom: (bottom += thickness), E, nu }));
}

/** The settlement at one depth from a load at another, against their distance in plan. */
export const influence = (kernel, strata, depth = 0, loadDepth = depth) =>
  kernel.between(kernel.flat(strata, depth), kernel.flat(strata, loadDepth))[0];
