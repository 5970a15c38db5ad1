import { toGlobal, toLocal, tripleAt, type Axes } from '../../geometry/vectors.ts';

export interface Term {
  dof: number;
  weight: number;
}

/** A direction that moves as a weighted sum of others, which may be tied in their turn. */
export interface Tie {
  dof: number;
  terms: Term[];
}

/**
 * The exact map u = T·q from the unknowns to the nodes' global displacements. Both have six places for each node: q is
 * u, but in a support's own axes where it is inclined, and with nothing at a tied direction.
 */
export class Links {
  /** The rows of T that are not those of the identity. */
  readonly rows = new Map<number, Term[]>();
  readonly #turned: Map<number, Axes>;

  constructor(turned: Map<number, Axes>, ties: Tie[]) {
    this.#turned = turned;
    for (const [node, axes] of turned) {
      for (let i = 0; i < 6; i++) {
        const first = 6 * node + (i < 3 ? 0 : 3);
        this.rows.set(
          6 * node + i,
          axes.map((axis, own) => ({ dof: first + own, weight: axis[i % 3] })),
        );
      }
    }
    const tied = new Map(ties.map(({ dof, terms }) => [dof, terms]));
    const resolve = ({ dof, weight }: Term): Term[] => {
      const deeper = tied.get(dof)?.flatMap(resolve) ?? this.rows.get(dof);
      return deeper?.map((term) => ({ dof: term.dof, weight: weight * term.weight })) ?? [{ dof, weight }];
    };
    for (const { dof, terms } of ties) this.rows.set(dof, terms.flatMap(resolve));
  }

  /** T·q. */
  expand(unknowns: Float64Array): Float64Array {
    if (!this.rows.size) return unknowns;
    const displacements = unknowns.slice();
    for (const [dof, terms] of this.rows) {
      displacements[dof] = terms.reduce((sum, term) => sum + term.weight * unknowns[term.dof], 0);
    }
    return displacements;
  }

  /** Tᵀ·f. */
  gather(forces: Float64Array): Float64Array {
    if (!this.rows.size) return forces;
    const gathered = forces.slice();
    for (const dof of this.rows.keys()) gathered[dof] = 0;
    for (const [dof, terms] of this.rows) for (const term of terms) gathered[term.dof] += term.weight * forces[dof];
    return gathered;
  }

  /** Turns the values at inclined supports, in place, into their own axes or back. */
  turn(values: Float64Array, to: 'own' | 'global'): Float64Array {
    for (const [node, axes] of this.#turned) {
      for (const at of [6 * node, 6 * node + 3])
        values.set((to === 'own' ? toLocal : toGlobal)(axes, tripleAt(values, at)), at);
    }
    return values;
  }

  /** The nodes whose unknowns move these. */
  nodesBehind(nodes: readonly number[]): readonly number[] {
    if (!this.rows.size) return nodes;
    const behind = new Set(nodes);
    for (const node of nodes) {
      for (let dof = 6 * node; dof < 6 * node + 6; dof++) {
        for (const term of this.rows.get(dof) ?? []) behind.add(Math.floor(term.dof / 6));
      }
    }
    return [...behind];
  }
}
