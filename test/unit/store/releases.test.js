// Files as each version wrote them. They are never edited: the readers keep up with them.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkModel } from '../../../core/run/check.ts';
import { hasOlderModel } from '../../../core/run/marks.ts';
import { buildMemo } from '../../../core/memo/memo.ts';
import { readModel, writeModel } from '../../../core/exchange/model-file.ts';
import { isError } from '../../../core/text/problem.ts';
import { DEFAULT_UNITS } from '../../../core/text/units.ts';
import { Project } from '../../../electron/store/project.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { testFolder } from '../../support/folders.js';
import { interfaceOf } from '../../support/interface.js';

const RELEASES = join(ROOT, 'test/fixtures/releases');

describe.each(readdirSync(RELEASES))('from version %s', (version) => {
  const file = readFileSync(join(RELEASES, version, 'model.json'));

  test('a model file opens with no error, and loses nothing', () => {
    const model = readModel(file);
    expect(checkModel(model).filter(isError)).toEqual([]);
    expect(JSON.parse(writeModel(model))).toMatchObject(JSON.parse(file));
  });

  test('a project gives back its model and every run, its last of the same inputs, and they make a memo', () => {
    const path = join(testFolder(), 'project.alicerce');
    copyFileSync(join(RELEASES, version, 'project.alicerce'), path);
    const raw = new Sqlite(path);
    const written = raw.prepare('SELECT result FROM results ORDER BY run').pluck().all();
    raw.close();
    const project = new Project(path);
    onTestFinished(() => project.close());
    expect(JSON.parse(writeModel(project.model))).toMatchObject(JSON.parse(file));
    const runs = project.runs().map(({ id }) => project.run(id));
    expect(runs.map(({ result }) => result)).toMatchObject(written.map((blob) => JSON.parse(gunzipSync(blob))));
    expect(runs.filter((run) => !hasOlderModel(run))).toEqual([runs.at(-1)]);
    for (const run of runs) {
      const memo = buildMemo({
        runs: [run],
        language: 'en',
        units: DEFAULT_UNITS,
        title: '',
        version,
        date: new Date(),
      });
      expect(JSON.stringify(memo), run.model.title).not.toMatch(/\bundefined\b|\bNaN\b/);
    }
  });
});

test('every export, command, flag, status, JSON key, sheet and route that a version offered is still there', async () => {
  const today = await interfaceOf(ROOT, testFolder());
  for (const version of readdirSync(RELEASES)) {
    const offered = JSON.parse(readFileSync(join(RELEASES, version, 'interface.json'), 'utf8'));
    const lost = Object.entries(offered).flatMap(([part, lines]) =>
      lines.filter((line) => !today[part]?.includes(line)).map((line) => `${part} › ${line}`),
    );
    expect(lost, version).toEqual([]);
  }
}, 600_000);
