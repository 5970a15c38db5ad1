/** kv·A, kv·Ix and kv·Iy of a rigid rectangle: its springs in uz, rx and ry. */
export function winklerSprings(lx: number, ly: number, kv: number): [number, number, number] {
  const vertical = kv * lx * ly;
  return [vertical, (vertical * ly * ly) / 12, (vertical * lx * lx) / 12];
}
