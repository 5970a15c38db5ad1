import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { readModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import { phrase } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';
import { fileRefusal, onFile, refusal } from './failures.ts';
import { whenFree } from './held-files.ts';

const SQLITE_MAGIC = 'SQLite format 3\0';
const SQLITE_HEADER_BYTES = 100;
const MOST_BYTES = 100e6;
const CHUNK_BYTES = 2 ** 20;

function tooLarge(path: string): InputError {
  const message = phrase(
    '“{0}” is larger than the {1} MB that can be read.',
    '“{0}” é maior que os {1} MB que podem ser lidos.',
    path,
    MOST_BYTES / 1e6,
  );
  return refusal('too-large', message);
}

/** A file's SQLite header, which may be cut short; undefined for any other kind of file. */
export function sqliteHeader(path: string): Buffer | undefined {
  return onFile(path, () => {
    const stats = statSync(path);
    // A pipe can be read only once, and only a model can come through one.
    if (stats.isFIFO() || stats.isSocket()) return undefined;
    if (!stats.isFile()) throw fileRefusal('not-a-file', path);
    const file = whenFree(() => openSync(path, 'r'));
    try {
      const buffer = Buffer.alloc(SQLITE_HEADER_BYTES);
      const header = buffer.subarray(0, readSync(file, buffer));
      return header.toString('latin1').startsWith(SQLITE_MAGIC) ? header : undefined;
    } finally {
      closeSync(file);
    }
  });
}

/** Whether a file is for the store to open. Its content tells, never its name. */
export function isDatabase(path: string): boolean {
  return existsSync(path) && sqliteHeader(path) !== undefined;
}

/** A model, a log, a drawing or an image. A pipe tells no size, so it is counted as it is read. */
export function readBytes(path: string): Buffer {
  return onFile(path, () => {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isDirectory()) throw fileRefusal('not-a-file', path);
    if (stats.size > MOST_BYTES) throw tooLarge(path);
    const file = whenFree(() => openSync(path, 'r'));
    try {
      const chunks: Buffer[] = [];
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      for (let total = 0; total <= MOST_BYTES;) {
        const length = readSync(file, buffer);
        if (!length) return Buffer.concat(chunks);
        chunks.push(Buffer.from(buffer.subarray(0, length)));
        total += length;
      }
      throw tooLarge(path);
    } finally {
      closeSync(file);
    }
  });
}

export function readModelFile(path: string): Model {
  const bytes = readBytes(path);
  try {
    return onFile(path, () => readModel(bytes));
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    if (/\.alicerce$/i.test(path) && !bytes.includes('alicerce-model')) throw fileRefusal('not-a-project', path);
    // A problem with no place in the model is about the file itself.
    const named = cause.problems.map((problem) =>
      problem.path?.length
        ? problem
        : { ...problem, message: phrase('“{0}”: {1}', '“{0}”: {1}', path, problem.message) },
    );
    throw new InputError(...named);
  }
}
