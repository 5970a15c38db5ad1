import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { phrase } from '../../core/text/language.ts';
import { codeOf, fileRefusal, refusal } from '../system/failures.ts';
import { removeFile } from '../system/held-files.ts';
import { sqliteHeader } from '../system/input.ts';
import { MIGRATIONS, versionOf } from './migrate.ts';
import { isInert } from './schema-check.ts';
import { upgraded } from './upgrade.ts';

/** “ALIC” in ASCII. */
const APPLICATION_ID = 0x414c4943;
/** Byte offsets in the header (SQLite's “Database File Format”, 1.3). */
const USER_VERSION_AT = 60;
const APPLICATION_ID_AT = 68;

function checkVersion(version: number, path: string): void {
  if (version < 1) throw fileRefusal('damaged', path);
  if (version <= MIGRATIONS.length) return;
  const message = phrase(
    'The project “{0}” has format version {1}, newer than the version {2} that this program reads. Update Alicerce.',
    'O projeto “{0}” tem a versão de formato {1}, mais nova que a versão {2} lida por este programa. Atualize o Alicerce.',
    path,
    version,
    MIGRATIONS.length,
  );
  throw refusal('newer-format', message);
}

/** Read as plain bytes, because SQLite may write to a file merely by opening it: it replays journals. */
function checkHeader(path: string): void {
  const header = sqliteHeader(path);
  if (!header) throw fileRefusal('not-a-project', path);
  if (header.length < APPLICATION_ID_AT + 4) throw fileRefusal('damaged', path);
  if (header.readUInt32BE(APPLICATION_ID_AT) !== APPLICATION_ID) throw fileRefusal('foreign-database', path);
  checkVersion(header.readInt32BE(USER_VERSION_AT), path);
}

/** SQLite notices missing pages, but reads a last page that was cut short as if it ended in zeros. */
function checkLength(database: Database, path: string): void {
  const [pages, pageSize] = ['page_count', 'page_size'].map(
    (name) => database.pragma(name, { simple: true }) as number,
  );
  if (statSync(path).size < pages * pageSize) throw fileRefusal('damaged', path);
}

/** The rollback journal is kept, rather than WAL: between writes a project is one file, safe to copy or to sync. */
function connect(path: string, fileMustExist: boolean, prepare: (database: Database) => void): Database {
  const database = new Sqlite(resolve(path), { fileMustExist });
  try {
    database.pragma('foreign_keys = ON');
    // A transaction commits when its journal is deleted, and only EXTRA waits for that to reach the disk.
    database.pragma('synchronous = EXTRA');
    // On macOS, an ordinary sync stops at the drive's cache.
    database.pragma('fullfsync = ON');
    database.pragma('trusted_schema = OFF');
    prepare(database);
    return upgraded(database);
  } catch (cause) {
    database.close();
    throw cause;
  }
}

export function createDatabase(path: string): Database {
  return connect(path, false, (database) => {
    // Deleting runs gives their space back.
    database.pragma('auto_vacuum = FULL');
    database.pragma(`application_id = ${APPLICATION_ID}`);
  });
}

export function openDatabase(path: string): Database {
  checkHeader(path);
  return connect(path, true, (database) => {
    database.transaction(() => {
      checkVersion(versionOf(database), path);
      checkLength(database, path);
      if (!isInert(database)) throw fileRefusal('foreign-database', path);
    })();
  });
}

/**
 * Makes way for a new file at `path`, into which SQLite would replay a journal that a crash left there. The old file
 * is first restored from that journal, so that it is whole if the new one cannot take its place.
 */
export function settleJournal(path: string): void {
  const journals = [`${path}-journal`, `${path}-wal`].filter((journal) => existsSync(journal));
  if (journals.length && existsSync(path)) {
    const database = new Sqlite(path, { fileMustExist: true, timeout: 1000 });
    try {
      // Taking the lock replays the journal. It fails while that belongs to a write in progress.
      database.exec('PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE; ROLLBACK');
    } catch (cause) {
      if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(cause))) throw cause;
    } finally {
      database.close();
    }
  }
  journals.forEach(removeFile);
}
