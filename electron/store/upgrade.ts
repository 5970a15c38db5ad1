import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf } from '../system/failures.ts';
import { migrate } from './migrate.ts';
import { reviewRuns } from './run-tables.ts';

const UNWRITABLE = /^SQLITE_(READONLY|CANTOPEN|PERM|FULL|IOERR)/;
const faults = new WeakMap<Database, unknown>();

function upgrade(database: Database): Database {
  migrate(database);
  reviewRuns(database);
  return database;
}

/** Brings a project to this version. One that cannot be written is left as it is, and read from a copy in memory. */
export function upgraded(file: Database): Database {
  try {
    return upgrade(file);
  } catch (cause) {
    if (!UNWRITABLE.test(codeOf(cause))) throw cause;
    const copy = new Sqlite(file.serialize());
    copy.pragma('trusted_schema = OFF');
    faults.set(upgrade(copy), cause);
    file.close();
    return copy;
  }
}

/** A copy in memory takes no writes, for the reason that its file took none. */
export function checkWritable(database: Database): void {
  if (faults.has(database)) throw faults.get(database);
}
