// What a project remembers besides its model and its runs. A note that cannot be read counts as absent.
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { LANGUAGES } from '../../core/text/language.ts';

export const memoOptionsSchema = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  without: z.array(z.string()).optional(),
});

const NOTES = {
  memo: memoOptionsSchema,
  /** The last edition whose replaced methods were told of, in each place. */
  toldInWindow: z.int(),
  toldOnCommandLine: z.int(),
};

export type Notes = { [Key in keyof typeof NOTES]: z.infer<(typeof NOTES)[Key]> };

export function readNote<Key extends keyof Notes>(database: Database, key: Key): Notes[Key] | undefined {
  const query = 'SELECT json FROM project_notes WHERE key = ? AND json_valid(json)';
  const json = database.prepare<[string], string>(query).pluck().get(key);
  return NOTES[key].safeParse(JSON.parse(json ?? 'null')).data as Notes[Key] | undefined;
}

export function writeNote<Key extends keyof Notes>(database: Database, key: Key, value: Notes[Key]): void {
  database.prepare('INSERT OR REPLACE INTO project_notes VALUES (?, ?)').run(key, JSON.stringify(value));
}
