// Where the depths in a table start again, another borehole has begun, whatever its name says.
import { phrase, text } from '../../text/language.ts';
import type { Collector } from './collector.ts';
import type { Place } from './types.ts';

/** A row with a depth. `name` is empty where the row itself gives none. */
export interface Step {
  line: number;
  name: string;
  depth: number;
}

const UPWARD = text(
  'the depths decrease down the table. Check that they are depths, and not levels.',
  'as profundidades diminuem ao longo da tabela. Confira se são profundidades, e não cotas.',
);

export class Restarts {
  readonly #log: Collector;
  /** From a name in the sheet to the borehole that its rows now go to. */
  readonly #aliases = new Map<string, string>();
  #steps: Step[] = [];
  /** −1 in a table that runs from the bottom up. */
  #sign = 1;

  constructor(log: Collector) {
    this.#log = log;
  }

  begin(steps: Step[], place: Place): void {
    const signs = steps.slice(1).map(({ name, depth }, at) => {
      const before = steps[at];
      return name && name !== before.name ? 0 : Math.sign(depth - before.depth);
    });
    [this.#steps, this.#sign] = [steps, signs.reduce((sum, sign) => sum + sign, 0) < 0 ? -1 : 1];
    if (this.#sign < 0) this.#log.note('depth-order', place, UPWARD);
  }

  /** Rows that each carry the name may simply be out of order, unless they run down the same depths a second time. */
  #runsAgain({ line, name, depth }: Step, depths: number[]): boolean {
    const after = this.#steps.filter((step) => step.line > line && (!step.name || step.name === name));
    const end = after.findIndex((step, at) => this.#sign * (step.depth - (after[at - 1]?.depth ?? depth)) <= 0);
    const last = after.slice(0, end < 0 ? undefined : end).at(-1);
    const [first, latest] = [depths[0], depths[depths.length - 1]].map((one) => this.#sign * one);
    const ordered = depths.every((one, at) => !at || this.#sign * (one - depths[at - 1]) > 0);
    return ordered && !!last && this.#sign * last.depth > first && 2 * this.#sign * depth <= first + latest;
  }

  /** The borehole for a row of `id`. `fresh` names a new one. */
  boreholeFor(id: string, step: Step, place: Place, fresh: () => string): string {
    const current = this.#aliases.get(id) ?? id;
    const depths = this.#log.boreholes.get(current)?.readings.map(({ depth }) => depth) ?? [];
    const last = depths.at(-1);
    if (last === undefined || this.#sign * (step.depth - last) >= 0) return current;
    if (step.name && !this.#runsAgain(step, depths)) {
      const cause = phrase(
        '{0} m comes after {1} m in {2}. If this is another borehole, name it.',
        '{0} m vem depois de {1} m em {2}. Se este é outro furo, dê-lhe um nome.',
        step.depth,
        last,
        current,
      );
      if (!depths.includes(step.depth)) this.#log.note('depth-order', place, cause);
      return current;
    }
    const next = fresh();
    this.#aliases.set(id, next);
    const cause = phrase(
      'the depths of {0} start again, at {1} m after {2} m. From here on it is another borehole, called {3}.',
      'as profundidades de {0} recomeçam, em {1} m depois de {2} m. Daqui em diante é outro furo, chamado de {3}.',
      current,
      step.depth,
      last,
      next,
    );
    this.#log.note('restarted-depths', place, cause);
    return next;
  }
}
