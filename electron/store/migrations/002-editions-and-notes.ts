import type { Database } from 'better-sqlite3';

export function editionsAndNotes(database: Database): void {
  database.exec(`
    ALTER TABLE runs ADD edition INTEGER NOT NULL DEFAULT 1 /* of the methods that made it */;
    ALTER TABLE runs ADD reviewed INTEGER NOT NULL DEFAULT 1 /* the edition that wrote inputs_hash and superseded */;
    ALTER TABLE runs ADD superseded TEXT NOT NULL DEFAULT '[]' /* JSON: the replacements that change its answer */;

    CREATE TABLE project_notes (
      key TEXT PRIMARY KEY, -- what the project remembers besides its model
      json TEXT NOT NULL
    ) STRICT;
  `);
}
