// Seeded. ALICERCE_FUZZ multiplies the number of tries.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkModel } from '../../../core/run/check.ts';
import { readModel, writeModel } from '../../../core/exchange/model-file.ts';
import { InputError } from '../../../core/text/problem.ts';
import { createProject, Project } from '../../../electron/store/project.ts';
import { RESOURCES } from '../../../electron/system/paths.ts';
import { cantilever } from '../../support/back-end.js';
import { testFolder } from '../../support/folders.js';
import { example, referenceCase, resultsOf } from '../../support/models.js';

const tries = (count) => ({ seed: 8, numRuns: count * Number(process.env.ALICERCE_FUZZ ?? 1), endOnFailure: true });
const place = fc.noBias(fc.nat());

/** Bad input may be refused, in words; nothing else may be thrown. */
function refusedOr(work) {
  try {
    work();
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    expect(cause.problems[0].message['pt-BR']).not.toMatch(/undefined|\[object/);
  }
}

const ODD = [undefined, null, 0, -1, 0.5, 1e-300, 1e9, -1e300, '', '__proto__', true, [], {}, [[]], [null], [0]];

/** For each kind of place in a value, one place of that kind: all of a list's items count as one. */
function placesIn(value, path = [], found = new Map()) {
  if (path.length) found.set(path.map((key) => (/^\d+$/.test(key) ? '' : key)).join('/'), path);
  if (typeof value === 'object') for (const key of Object.keys(value)) placesIn(value[key], [...path, key], found);
  return found;
}

/** The files of models in which one value was replaced, or taken out. */
function mutants(models) {
  const files = models.map(writeModel);
  return fc.tuple(place, place, place).map(([which, where, what]) => {
    const model = JSON.parse(files[which % files.length]);
    const places = [...placesIn(model).values()];
    const [path, odd] = [places[where % places.length], ODD[what % ODD.length]];
    path.slice(0, -1).reduce((tree, key) => tree[key], model)[path.at(-1)] = odd;
    const bytes = Buffer.from(JSON.stringify(model));
    return { bytes, [fc.toStringMethod]: () => `${model.title}: ${path.join('.')} = ${JSON.stringify(odd)}` };
  });
}

const spoilt = (bytes, pieces) =>
  fc.array(fc.tuple(place, pieces), { minLength: 1, maxLength: 4 }).map((edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, piece] of edits) Buffer.from(piece).copy(copy, at % copy.length);
    return copy;
  });

test('a model with spoilt text is refused, or read exactly as JSON.parse reads it', () => {
  const pieces = fc.oneof(fc.constantFrom(...'"\\{}[],:-.e09 \n\0', '/*', '//'), fc.uint8Array({ maxLength: 3 }));
  function agrees(bytes) {
    const model = readModel(bytes);
    let strict;
    try {
      strict = JSON.stringify(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
    } catch {
      return;
    }
    // The comment sends it through the forgiving parser.
    expect(readModel(Buffer.from(`${strict} // end`))).toEqual(JSON.parse(JSON.stringify(model)));
  }
  fc.assert(
    fc.property(spoilt(writeModel(cantilever()), pieces), (bytes) => refusedOr(() => agrees(bytes))),
    tries(400),
  );
});

test('an example with an odd value is read and checked, or refused', () => {
  const examples = readdirSync(join(RESOURCES, 'examples')).map((name) => example(name.replace('.json', '')));
  fc.assert(
    fc.property(mutants(examples), ({ bytes }) => refusedOr(() => checkModel(readModel(bytes)))),
    tries(100),
  );
});

test('a small model with an odd value is refused, fails, or gives finite results', () => {
  const names = [
    'main/skew-space-frame',
    'main/rigid-square-footing',
    'frames/beam-column',
    'time/secondary-compression',
  ];
  const more = [
    'foundations/lift-off',
    'foundations/rigid-pile-cap',
    'foundations/half-plane-tee',
    'floors/t3af-simple-uniform-2x2',
  ];
  function solves(bytes) {
    for (const result of resultsOf(readModel(bytes)).filter(({ status }) => status === 'converged')) {
      const numbers = [
        ...result.displacements,
        ...result.memberForces,
        ...result.reactions.flatMap(({ force }) => force),
      ];
      expect(numbers.every(Number.isFinite)).toBe(true);
    }
  }
  const models = [...names, ...more].map((name) => referenceCase(name).model);
  fc.assert(
    fc.property(mutants(models), ({ bytes }) => refusedOr(() => solves(bytes))),
    tries(200),
  );
});

test('a project with spoilt bytes opens or is refused, and is left as it was', () => {
  const path = join(testFolder(), 'obra.alicerce');
  const [result] = resultsOf(cantilever());
  createProject(path, cantilever());
  const made = new Project(path);
  made.addRun(made.model, result);
  made.close();
  const whole = readFileSync(path);
  // Most of so small a file is empty space.
  const used = [...whole.keys()].filter((at) => whole[at]);
  function opens() {
    const project = new Project(path);
    try {
      // A byte in the model may rename the analysis, and its run then follows it.
      for (const { id, analysis } of project.runs()) {
        const expected = { ...result, settings: { ...result.settings, id: analysis } };
        expect(project.run(id).result).toEqual(JSON.parse(JSON.stringify(expected)));
      }
    } finally {
      project.close();
    }
  }
  fc.assert(
    fc.property(place, fc.noBias(fc.nat(255)), (at, byte) => {
      const bytes = Buffer.from(whole);
      bytes[used[at % used.length]] = byte;
      writeFileSync(path, bytes);
      refusedOr(opens);
      expect(readFileSync(path).equals(bytes)).toBe(true);
    }),
    tries(200),
  );
});
