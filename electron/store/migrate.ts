import type { Database } from 'better-sqlite3';
import { modelAndRuns } from './migrations/001-model-and-runs.ts';
import { editionsAndNotes } from './migrations/002-editions-and-notes.ts';

export type Migration = (database: Database) => void;

/** The nth brings a file to version n. A released migration never changes. */
export const MIGRATIONS: Migration[] = [modelAndRuns, editionsAndNotes];

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** All the pending migrations, or none. */
export function migrate(database: Database, migrations: Migration[] = MIGRATIONS): void {
  if (versionOf(database) >= migrations.length) return;
  const applyPending = database.transaction(() => {
    // Read again under the lock: another process may have got there first.
    for (let version = versionOf(database); version < migrations.length; version++) {
      migrations[version](database);
      database.pragma(`user_version = ${version + 1}`);
    }
  });
  applyPending.immediate();
}
