import { factoriseDense } from '../../linalg/dense.ts';
import { contactStarts } from '../contacts.ts';
import type { Ground } from '../ground.ts';
import { springsAtNode } from '../own-axes.ts';

/** Moves the springs of turned and offset footings from their own axes to their nodes, in the ground's own matrices. */
export function withPlacedSprings(ground: Ground): Ground {
  const { contacts, size, carried, isolated, stiffness, flexibility } = ground;
  const starts = contactStarts(contacts);
  contacts.forEach(({ toOwn, directions }, place) => {
    if (!toOwn) return;
    const [start, count] = [starts[place], directions.length];
    const whole = springsAtNode(toOwn, isolated.subarray(start, start + count));
    const free = [...directions.keys()].filter((at) => carried[start + at]);
    if (!free.length) return;
    const block = Float64Array.from(free.flatMap((i) => free.map((j) => whole[i * count + j])));
    const inverse = factoriseDense(block, free.length).inverse();
    block.forEach((k, entry) => {
      const at = (start + free[Math.floor(entry / free.length)]) * size + start + free[entry % free.length];
      [stiffness[at], flexibility[at]] = [k, inverse[entry]];
    });
  });
  return ground;
}
