import { constants } from 'node:buffer';
import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { Result, Run, RunSummary } from '../../core/analysis/results/results.ts';
import { inputsHash } from '../../core/model/hash.ts';
import { cached } from '../../core/model/lookup.ts';
import { meshed } from '../../core/building/mesh/meshed.ts';
import { parseModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Settings } from '../../core/model/settings.ts';
import { phrase } from '../../core/text/language.ts';
import type { InputError } from '../../core/text/problem.ts';
import { refusal } from '../system/failures.ts';
import { VERSION } from '../system/paths.ts';

type Row = Pick<RunSummary, 'id' | 'name' | 'status' | 'createdAt' | 'program'> & { settings: string; hash: string };
const SUMMARY = 'runs.id, name, status, settings, inputs_hash AS hash, created_at AS createdAt, program';

/** The fastest level: digits gain little from the others. gzip's checksum catches a damaged blob. */
const pack = (json: string): Buffer => gzipSync(json, { level: 1 });
const unpack = (blob: Buffer): unknown =>
  JSON.parse(gunzipSync(blob, { maxOutputLength: constants.MAX_STRING_LENGTH }).toString());

/** What a run's row says of it, against the current model. Most runs share their settings with others. */
function summariser(model: Model): (row: Row) => RunSummary {
  const known = new Map<string, { settings: Settings; hash: string | undefined }>();
  return ({ id, name, status, createdAt, program, hash, settings: json }) => {
    let read = known.get(json);
    if (!read) {
      const settings = JSON.parse(json) as Settings | null;
      if (typeof settings?.id !== 'string') throw new SyntaxError('A run has no analysis.');
      known.set(json, (read = { settings, hash: inputsHash(model, settings.id) }));
    }
    const { settings } = read;
    return { id, name, status, createdAt, program, analysis: settings.id, settings, current: hash === read.hash };
  };
}

function noSuchRun(id: number): InputError {
  return refusal('unknown-run', phrase('The project has no run {0}.', 'O projeto não tem o cálculo {0}.', id));
}

export function listRuns(database: Database, current: Model): RunSummary[] {
  const rows = database.prepare<[], Row>(`SELECT ${SUMMARY} FROM runs ORDER BY id`).all();
  return rows.map(summariser(current));
}

export function readRun(database: Database, id: number, current: Model): Run {
  const found = database
    .prepare<[number], Row & { model: Buffer; result: Buffer }>(
      `SELECT ${SUMMARY}, model, result FROM runs
       JOIN snapshots ON snapshots.id = snapshot JOIN results ON run = runs.id WHERE runs.id = ?`,
    )
    .get(id);
  if (!found) throw noSuchRun(id);
  const { model, result, ...row } = found;
  // Section cuts only look at results, so those drawn since apply too.
  const solved = { ...parseModel(unpack(model)), cuts: current.cuts };
  return { ...summariser(current)(row), model: solved, result: unpack(result) as Result };
}

/** The runs of one job share their model, which is then written out only once. */
const snapshotHashes = new WeakMap<Model, string>();

function snapshotOf(database: Database, model: Model): number | bigint {
  let written: string | undefined;
  const json = (): string => (written ??= JSON.stringify(model));
  const sha256 = cached(snapshotHashes, model, () => createHash('sha256').update(json()).digest('hex'));
  const known = database.prepare<[string], number>('SELECT id FROM snapshots WHERE sha256 = ?').pluck().get(sha256);
  if (known !== undefined) return known;
  return database.prepare('INSERT INTO snapshots (sha256, model) VALUES (?, ?)').run(sha256, pack(json()))
    .lastInsertRowid;
}

export function insertRun(database: Database, solved: Model, result: Result): number {
  const { settings, status } = result;
  const { lastInsertRowid: id } = database
    .prepare(
      `INSERT INTO runs (name, status, settings, inputs_hash, snapshot, created_at, program)
       VALUES (?, ?, ?, ?, ?, ?, ?)`,
    )
    .run(
      settings.id,
      status,
      JSON.stringify(settings),
      inputsHash(solved, settings.id),
      snapshotOf(database, meshed(solved)),
      new Date().toISOString(),
      VERSION,
    );
  database.prepare('INSERT INTO results VALUES (?, ?)').run(id, pack(JSON.stringify(result)));
  return Number(id);
}

export function renameRun(database: Database, id: number, name: string): void {
  if (!database.prepare('UPDATE runs SET name = ? WHERE id = ?').run(name, id).changes) throw noSuchRun(id);
}

export function deleteRuns(database: Database, ids: number[]): void {
  const remove = database.prepare('DELETE FROM runs WHERE id = ?');
  for (const id of new Set(ids)) if (!remove.run(id).changes) throw noSuchRun(id);
  database.exec('DELETE FROM snapshots WHERE id NOT IN (SELECT snapshot FROM runs)');
}
