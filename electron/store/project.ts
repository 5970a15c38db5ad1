import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { Result, Run, RunSummary } from '../../core/analysis/results/results.ts';
import { parseModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import { fileRefusal, onFile } from '../system/failures.ts';
import { placeFile } from '../system/output.ts';
import { createDatabase, openDatabase } from './database.ts';
import { readParts, readRevision, writeParts } from './model-table.ts';
import { deleteRuns, insertRun, listRuns, readRun, renameRun } from './run-tables.ts';

/** Makes a project file from a draft database and a model. The file appears whole or not at all. */
function placeProject(path: string, replace: boolean, model: Model, start: (draft: string) => Database): void {
  placeFile(path, replace, (draft) => {
    const database = start(draft);
    try {
      database.transaction(() => writeParts(database, model))();
    } finally {
      database.close();
    }
    // SQLite would replay into the new file a journal that a crash left beside the old one.
    rmSync(`${path}-journal`, { force: true });
  });
}

export function createProject(path: string, model: Model, { replace = false } = {}): void {
  placeProject(path, replace, model, createDatabase);
}

/** An open project file. Every write is one transaction, on disk when it returns; one that fails changes nothing. */
export class Project {
  readonly path: string;
  readonly #database: Database;
  #model: Model;
  #revision: number;

  constructor(path: string) {
    this.path = resolve(path);
    this.#database = onFile(path, () => openDatabase(path));
    try {
      [this.#model, this.#revision] = this.#read(
        (database) => [parseModel(readParts(database)), readRevision(database)] as const,
      );
    } catch (cause) {
      this.close();
      throw cause;
    }
  }

  get model(): Model {
    return this.#model;
  }

  #transact<Value>(lock: 'deferred' | 'immediate', work: (database: Database) => Value): Value {
    try {
      return onFile(this.path, () => this.#database.transaction(work)[lock](this.#database));
    } catch (cause) {
      throw cause instanceof SyntaxError ? fileRefusal('damaged', this.path) : cause;
    }
  }

  #read<Value>(work: (database: Database) => Value): Value {
    return this.#transact('deferred', work);
  }

  #write<Value>(work: (database: Database) => Value): Value {
    return this.#transact('immediate', work);
  }

  /** Refused if another process has changed the model since this one read it. */
  setModel(model: Model): void {
    this.#revision = this.#write((database) => {
      if (readRevision(database) !== this.#revision) throw fileRefusal('conflict', this.path);
      writeParts(database, model, this.#model);
      return readRevision(database);
    });
    this.#model = model;
  }

  /** Oldest first. */
  runs(): RunSummary[] {
    return this.#read((database) => listRuns(database, this.#model));
  }

  run(id: number): Run {
    return this.#read((database) => readRun(database, id, this.#model));
  }

  /** `solved` is the model that gave the result; the project's may have changed since. */
  addRun(solved: Model, result: Result): number {
    return this.#write((database) => insertRun(database, solved, result));
  }

  renameRun(id: number, name: string): void {
    this.#write((database) => renameRun(database, id, name));
  }

  deleteRuns(ids: number[]): void {
    this.#write((database) => deleteRuns(database, ids));
  }

  /** The copy has every run, and the model as this process knows it. */
  copyTo(path: string): void {
    placeProject(path, true, this.#model, (draft) => {
      this.#database.prepare('VACUUM INTO ?').run(draft);
      return openDatabase(draft);
    });
  }

  close(): void {
    this.#database.close();
  }
}
