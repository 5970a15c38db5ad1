import type { SparsePattern } from '../../linalg/types.ts';

/** The free directions come first, node by node; then the contact directions, which are retained. */
export interface Numbering {
  /** For each of the six directions of each node; −1 where it has no equation. */
  equationOf: Int32Array;
  dofOf: Int32Array;
  retained: number;
}

export function numberingOf(dofs: number, free: number[], retained: number[]): Numbering {
  const dofOf = Int32Array.from(free.concat(retained));
  const equationOf = new Int32Array(dofs).fill(-1);
  dofOf.forEach((dof, equation) => (equationOf[dof] = equation));
  return { equationOf, dofOf, retained: retained.length };
}

/** For each node, the elements that hold it: those in `items` from `start[node]` to `start[node + 1]`. */
function elementsAt(nodes: number, elements: (readonly number[])[]): { start: Int32Array; items: Int32Array } {
  const start = new Int32Array(nodes + 1);
  for (const own of elements) for (const node of own) start[node + 1]++;
  for (let node = 0; node < nodes; node++) start[node + 1] += start[node];
  const [items, next] = [new Int32Array(start[nodes]), start.slice()];
  elements.forEach((own, place) => own.forEach((node) => (items[next[node]++] = place)));
  return { start, items };
}

/** Two equations are coupled when an element holds both their nodes. */
export function patternOf({ equationOf, dofOf }: Numbering, elements: (readonly number[])[]): SparsePattern {
  const [nodes, size] = [equationOf.length / 6, dofOf.length];
  const { start, items } = elementsAt(nodes, elements);
  const seenBy = new Int32Array(nodes).fill(-1);
  const coupled = new Int32Array(size);
  const columnStart = new Int32Array(size + 1);
  // For each node, its own equations and the later ones that are coupled to them, in order.
  const lists = Array.from({ length: nodes }, (_, node) => {
    let [count, first] = [0, size];
    for (let dof = 6 * node; dof < 6 * node + 6; dof++)
      if (equationOf[dof] >= 0) first = Math.min(first, equationOf[dof]);
    const add = (other: number): void => {
      if (seenBy[other] === node) return;
      seenBy[other] = node;
      for (let dof = 6 * other; dof < 6 * other + 6; dof++)
        if (equationOf[dof] >= first) coupled[count++] = equationOf[dof];
    };
    add(node);
    for (let at = start[node]; at < start[node + 1]; at++) elements[items[at]].forEach(add);
    return coupled.slice(0, count).sort();
  });
  dofOf.forEach((dof, equation) => {
    const list = lists[Math.floor(dof / 6)];
    columnStart[equation + 1] = columnStart[equation] + list.length - list.indexOf(equation);
  });
  const rows = new Int32Array(columnStart[size]);
  dofOf.forEach((dof, equation) => {
    const list = lists[Math.floor(dof / 6)];
    for (let at = list.length, entry = columnStart[equation + 1]; entry > columnStart[equation];)
      rows[--entry] = list[--at];
  });
  return { size, columnStart, rows };
}

/** Values by equation as six for each node, with zero where there is no equation. */
export function atNodes({ equationOf, dofOf }: Numbering, values: Float64Array): Float64Array {
  const spread = new Float64Array(equationOf.length);
  for (let equation = 0; equation < dofOf.length; equation++) spread[dofOf[equation]] = values[equation];
  return spread;
}

/** The reverse of `atNodes`, times `sign`. */
export function byEquation({ dofOf }: Numbering, values: Float64Array, sign = 1): Float64Array {
  const picked = new Float64Array(dofOf.length);
  for (let equation = 0; equation < dofOf.length; equation++) picked[equation] = sign * values[dofOf[equation]];
  return picked;
}
