/**
 * Typst mathematics from our own source, in which `v0`, `v1`… stand for `values`. It is a class so that data read from a
 * project, whatever its shape, can never pass for one.
 */
export class Formula {
  declare private readonly nominal: never;
  readonly math: string;
  readonly values: string[];

  constructor(source: string, values: string[] = []) {
    this.math = source;
    this.values = values;
  }
}

/** What is put into a formula travels beside its source and never inside it, so `0,5` stays one number. */
export function math(source: TemplateStringsArray, ...values: string[]): Formula {
  return new Formula(
    source.raw.reduce((whole, part, place) => `${whole}#v${place - 1};${part}`),
    values.map((value) => value.replace(/^-/, '−')),
  );
}
