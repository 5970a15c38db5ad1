// A parallel camera whose frustum is the view in pixels, so that its zoom is pixels to the metre.
import { extent } from 'd3';
import { Matrix4, Vector3, type OrthographicCamera } from 'three';
import type { Vector } from '../../core/geometry/vectors.ts';
import type { Projector } from './types.ts';

/** Kept clear for labels and the legend on each side of a fitted model, pixels. */
const BORDER = 44;
/** What a view of a single point spans, m. */
const EMPTY_SPAN = 10;

export function projectorOf(camera: OrthographicCamera): Projector {
  camera.updateMatrixWorld();
  const m = new Matrix4().copy(camera.matrixWorldInverse).elements;
  const { zoom, right, top } = camera;
  return ([x, y, z]) => [
    right + zoom * (m[0] * x + m[4] * y + m[8] * z + m[12]),
    top - zoom * (m[1] * x + m[5] * y + m[9] * z + m[13]),
    m[2] * x + m[6] * y + m[10] * z + m[14],
  ];
}

/** Looks from `direction` at the middle of the points, as close as they all fit, and moves `target` there. */
export function frame(camera: OrthographicCamera, target: Vector3, direction: Vector3, points: Vector[]): void {
  camera.position.copy(direction);
  camera.lookAt(0, 0, 0);
  const turned = camera.quaternion.clone().invert();
  const local = points.map((point) => new Vector3(...point).applyQuaternion(turned).toArray());
  const [across, up, deep] = [0, 1, 2].map((axis) => {
    const [least = 0, most = 0] = extent(local, (point) => point[axis]);
    return { middle: (least + most) / 2, size: most - least };
  });
  target.set(across.middle, up.middle, deep.middle).applyQuaternion(camera.quaternion);
  camera.position.copy(target).addScaledVector(direction, 1 + across.size + up.size + deep.size);
  const least = Math.max(across.size, up.size) > 1e-3 ? 1e-6 : EMPTY_SPAN;
  const fitting = (half: number, size: number): number => Math.max(half, 2 * (half - BORDER)) / Math.max(size, least);
  camera.zoom = Math.min(fitting(camera.right, across.size), fitting(camera.top, up.size));
  camera.updateProjectionMatrix();
}
