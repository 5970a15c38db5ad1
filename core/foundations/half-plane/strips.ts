// Rigid strips bonded to a half-plane, by constant boundary elements in Galerkin's form, which keeps them symmetric.
import { factoriseDense } from '../../linalg/dense.ts';
import type { Model } from '../../model/schema.ts';
import { surfaceFlexibility, type HalfPlane, type Segment, type Traction } from '../../soil/half-plane.ts';
import { gradedSide } from '../footings/rigid.ts';
import { siteOf } from '../site.ts';

/** ux, uz and ry. */
export const STRIP_DIRECTIONS = [0, 2, 4];

/** All elements are solved together, so many strips take fewer each. */
export const MOST_STRIPS = 120;
export const elementsOn = (strips: number): number => (strips <= 30 ? 32 : 16);

export interface Strip {
  /** Of its centre. */
  x: number;
  width: number;
  /** Where its movements and forces count, if not at its centre. */
  node?: number;
}

export interface Strips {
  /** In ux, uz and ry of each strip; full and symmetric. */
  stiffness: Float64Array;
  /** On the soil under each strip, when the strips move so. */
  tractions(movements: ArrayLike<number>): Traction[][];
}

/** Throws NotPositiveDefinite where the reference distance is too short for the strips. */
export function solveStrips(soil: HalfPlane, strips: Strip[], elements = elementsOn(strips.length)): Strips {
  const meshes = strips.map(({ x, width }) => {
    const { edges } = gradedSide(width, elements);
    return edges.slice(1).map((edge, place): Segment => ({ from: x + edges[place], to: x + edge }));
  });
  const segments = meshes.flat();
  const factor = factoriseDense(surfaceFlexibility(soil, segments), 2 * segments.length);
  const nodes = strips.map(({ x, node = x }) => node);
  const arms = segments.map(({ from, to }, place) => (from + to) / 2 - nodes[Math.floor(place / elements)]);

  function forcesUnder(movements: ArrayLike<number>): Float64Array {
    const imposed = new Float64Array(2 * segments.length);
    arms.forEach((arm, place) => {
      const first = 3 * Math.floor(place / elements);
      imposed[2 * place] = movements[first];
      imposed[2 * place + 1] = movements[first + 1] - arm * movements[first + 2];
    });
    return factor.solve(imposed);
  }

  const size = 3 * strips.length;
  const stiffness = new Float64Array(size * size);
  for (let cause = 0; cause < size; cause++) {
    const forces = forcesUnder(Float64Array.from({ length: size }, (_, place) => Number(place === cause)));
    arms.forEach((arm, place) => {
      const first = cause * size + 3 * Math.floor(place / elements);
      stiffness[first] += forces[2 * place];
      stiffness[first + 1] += forces[2 * place + 1];
      stiffness[first + 2] -= arm * forces[2 * place + 1];
    });
  }
  return {
    stiffness,
    tractions(movements) {
      const forces = forcesUnder(movements);
      return meshes.map((mesh, strip) =>
        mesh.map(({ from, to }, element) => {
          const at = 2 * (strip * elements + element);
          return { from, to, pressure: -forces[at + 1] / (to - from), shear: forces[at] / (to - from) };
        }),
      );
    },
  };
}

export function halfPlaneOf({ soil }: Model): HalfPlane {
  const { E = NaN, nu = NaN } = soil?.layers?.[0] ?? {};
  return { E, nu, referenceDistance: soil?.referenceDistance ?? NaN };
}

export const stripsOf = (model: Model): Strip[] =>
  siteOf(model).footings.map(({ footprint: { x, lx }, offset }) => ({ x, width: lx, node: x - offset[0] }));

/** The strips' flexibility, and each one's springs at its centre with no neighbours. */
export function stripFlexibility(model: Model): { flexibility: Float64Array; isolated: Float64Array } {
  const [soil, strips] = [halfPlaneOf(model), stripsOf(model)];
  const isolated = strips.flatMap(({ x, width }) => {
    const { stiffness } = solveStrips(soil, [{ x, width }]);
    return [stiffness[0], stiffness[4], stiffness[8]];
  });
  const flexibility = factoriseDense(solveStrips(soil, strips).stiffness, isolated.length).inverse();
  return { flexibility, isolated: Float64Array.from(isolated) };
}
