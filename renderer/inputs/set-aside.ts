/** What a form held when its box was unticked, for as long as the project is open. Ticking it brings that back. */
class SetAside {
  readonly #kept = new Map<string, object>();

  /** The form's item after a tick, or undefined after an untick. `item` is false while the form is off. */
  turn<Item extends object>(form: string, on: unknown, item: Item | false, first: Item): Item | undefined {
    if (item) this.#kept.set(form, item);
    return on ? ((this.#kept.get(form) as Item | undefined) ?? first) : undefined;
  }

  clear(): void {
    this.#kept.clear();
  }
}

export const setAside = new SetAside();
