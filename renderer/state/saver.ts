import type { ModelChange } from '../../core/api.ts';
import { GENERATED_LISTS, withoutGenerated } from '../../core/building/generate.ts';
import { withPartsOf } from '../../core/model/parts.ts';
import type { Model } from '../../core/model/schema.ts';

export type SaveState = { status: 'saved' | 'saving' } | { status: 'failed'; cause: unknown };

/** Edits share what they leave alone, so identity tells which keys changed. */
export function changeBetween(before: Model, after: Model): ModelChange {
  const keys = Object.keys({ ...before, ...after }) as (keyof Model)[];
  const changed = keys.filter((key) => before[key] !== after[key]);
  const set = changed.filter((key) => after[key] !== undefined).map((key) => [key, after[key]]);
  // What a tall building generates runs to megabytes. Sent without it, a building is generated again by the back end.
  const bare = after.building && after.building !== before.building && withoutGenerated(after);
  return {
    set: Object.fromEntries([...set, ...(bare ? GENERATED_LISTS.map((list) => [list, bare[list]]) : [])]),
    unset: changed.filter((key) => after[key] === undefined),
  };
}

/** Sends one change at a time. Edits made meanwhile, or after a failure, travel together in the next. */
export class Saver {
  #stored: Model;
  #latest: Model;
  #running: Promise<void> | undefined;
  readonly #send: (change: ModelChange) => Promise<void>;
  readonly #report: (state: SaveState) => void;

  constructor(stored: Model, send: (change: ModelChange) => Promise<void>, report: (state: SaveState) => void) {
    this.#stored = this.#latest = stored;
    this.#send = send;
    this.#report = report;
  }

  /** A failure goes to `report`. */
  save(model: Model): void {
    this.#latest = model;
    this.flush().catch(() => {});
  }

  /** Goes on in another file, which holds this model. */
  moveTo(stored: Model): void {
    this.#stored = withPartsOf(this.#latest, stored);
  }

  /** Settles once the latest model is stored, trying again after an earlier failure. */
  async flush(): Promise<void> {
    while (this.#running || this.#stored !== this.#latest) await (this.#running ??= this.#sendLatest());
    this.#report({ status: 'saved' });
  }

  async #sendLatest(): Promise<void> {
    const model = this.#latest;
    this.#report({ status: 'saving' });
    try {
      await this.#send(changeBetween(this.#stored, model));
      this.#stored = model;
    } catch (cause) {
      this.#report({ status: 'failed', cause });
      throw cause;
    } finally {
      this.#running = undefined;
    }
  }
}
