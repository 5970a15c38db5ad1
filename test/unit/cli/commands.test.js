import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../core/run/analyse.ts';
import { writeModel } from '../../../core/exchange/model-file.ts';
import { Project } from '../../../electron/store/project.ts';
import { ROOT } from '../../../scripts/checkout.mjs';
import { cantilever, pdfText, stiffFrame } from '../../support/back-end.js';
import { runCli } from '../../support/cli.js';
import { testFolder } from '../../support/folders.js';
import { member, node } from '../../support/models.js';
import { png } from '../../support/png.js';

/** A folder with the model as m.json. Commands are split at spaces. */
function desk(model = cantilever()) {
  const folder = testFolder();
  const at = (name) => join(folder, name);
  writeFileSync(at('m.json'), writeModel(model));
  const run = (line, env) => runCli(folder, line.split(' '), env);
  const runsIn = (name) => JSON.parse(run(`runs ${name} --json`).stdout).runs;
  return { folder, at, run, runsIn };
}

const TWO = { analyses: ['a', 'b'].map((id) => ({ id, load: 'G' })) };

describe('solve', () => {
  test('prints only JSON, whole, however long', () => {
    const nodes = Array.from({ length: 3000 }, (_, place) => node(String(place), place, 0, 0));
    nodes[7].id = 'a "7"\u202e';
    const model = cantilever(10, {
      kind: 'plane-frame',
      nodes,
      members: nodes.slice(1).map(({ id }, place) => member(nodes[place].id, id)),
      supports: nodes.map(({ id }) => ({ node: id, fixed: ['ux', 'uz'] })),
      loadCases: [{ id: 'G', selfWeight: true }],
    });
    const { status, stdout } = desk(model).run('solve m.json --json');
    expect(stdout).not.toContain('\u202e');
    expect(JSON.parse(stdout).runs).toEqual(JSON.parse(JSON.stringify(analyse(model))));
    expect([status, stdout.length > 500_000]).toEqual([0, true]);
    // Far from its ends, each support of a continuous beam carries one span: 0.2 × 0.5 × 25 kN.
    expect(JSON.parse(stdout).runs.run.reactions[1500].fz).toBeCloseTo(2.5, 9);
  });

  test('summarises in the language of the locale, or of --lang', () => {
    const { run } = desk(cantilever(12.5));
    expect(run('solve m.json').stdout).toMatch(/Fz \(kN\).*\n +A +0\.0 +0\.0 +12\.5 +0\.00 +-25\.00/);
    expect(run('solve m.json', { LC_ALL: 'pt_BR.UTF-8' }).stdout).toMatch(/Convergiu[^]*12,5/);
    expect(run('solve absent.json --lang pt-BR').stderr).toContain('não foi encontrado');
  });

  test('keeps any id in JSON, and lets none drive the terminal', () => {
    const ids = ['__proto__', '', '\x1b[2J\r\x9b\u202e'];
    const { run } = desk(cantilever(10, { analyses: ids.map((id) => ({ id, load: 'G' })) }));
    const [json, summary] = [run('solve m.json --json'), run('solve m.json')];
    expect(Object.keys(JSON.parse(json.stdout).runs)).toEqual(ids);
    expect(summary.stdout).toContain('\\u001b[2J');
    expect((json.stdout + summary.stdout + summary.stderr).replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  });

  test('exits 3 with every status, and no results for the run that failed', () => {
    const { status, stdout, stderr } = desk(stiffFrame()).run('solve m.json --json');
    const { direct, plain } = JSON.parse(stdout).runs;
    expect([status, direct.status, plain.status]).toEqual([3, 'converged', 'diverged']);
    for (const key of ['displacements', 'reactions', 'members', 'foundations']) expect(plain).not.toHaveProperty(key);
    expect(stderr).toMatch(/Error: .*“plain”/);
  });

  test('exits 3 on a mechanism', () => {
    const { status, stdout } = desk(cantilever(10, { supports: [{ node: 'A', fixed: ['uz'] }] })).run(
      'solve m.json --json',
    );
    expect([status, JSON.parse(stdout).runs.run.status]).toEqual([3, 'unstable']);
  });

  test('keeps a project’s runs, and tells a file’s kind by its content', () => {
    const { at, run, runsIn } = desk(cantilever(10, TWO));
    run('import m.json -o project.json');
    run('solve project.json');
    expect(Object.keys(JSON.parse(run('solve project.json --only b --json').stdout).runs)).toEqual(['b']);
    expect(runsIn('project.json')).toEqual(
      ['a', 'b', 'b'].map((analysis, place) => ({ id: place + 1, analysis, status: 'converged' })),
    );
    expect(run('runs project.json').stdout).toMatch(/3 +b +b +Converged +current/);
    writeFileSync(at('model.alicerce'), Buffer.from(`\ufeff${writeModel(cantilever())}`, 'utf16le'));
    expect(run('solve model.alicerce').status).toBe(0);
  });
});

describe('import and export', () => {
  const cases = join(ROOT, 'resources/verification/main');
  test.each(readdirSync(cases).filter((name) => name.endsWith('.model.json')))('give back %s', (name) => {
    const { at, run } = desk();
    copyFileSync(join(cases, name), at('m.json'));
    run('import m.json -o p.alicerce');
    run('export p.alicerce -o back.json');
    expect(JSON.parse(readFileSync(at('back.json')))).toEqual(JSON.parse(readFileSync(at('m.json'))));
  });

  test.each(['import m.json', 'export p.alicerce'])(
    '%s replaces a file only with --force, and never its input',
    (command) => {
      const { at, run } = desk();
      run('import m.json -o p.alicerce');
      writeFileSync(at('out'), 'precious');
      expect(run(`${command} -o out`)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
      expect(readFileSync(at('out'), 'utf8')).toBe('precious');
      expect(run(`${command} -o ./${command.split(' ')[1]} --force`).status).toBe(2);
      expect(run(`${command} -o out --force`).status).toBe(0);
      expect(readFileSync(at('out'), 'utf8')).toContain('Cantilever');
    },
  );

  test('a model with errors makes no project', () => {
    const { folder, run } = desk(cantilever(10, { members: [member('A', 'Z9')] }));
    expect(run('import m.json -o p.alicerce')).toMatchObject({ status: 2, stderr: expect.stringContaining('Z9') });
    expect(readdirSync(folder)).toEqual(['m.json']);
  });
});

describe('memo', () => {
  test('prints a model in the language asked for', async () => {
    const { at, run } = desk(cantilever(123.4));
    expect(run('memo m.json -o memo.pdf --lang pt-BR')).toMatchObject({ status: 0, stdout: '' });
    expect(await pdfText(readFileSync(at('memo.pdf')))).toMatch(/Cantilever.*246,8/);
  });

  test('leaves out the sections named, but never the findings', async () => {
    const { at, run } = desk();
    expect(run('memo m.json -o memo.pdf --without inputs,method').status).toBe(0);
    const text = await pdfText(readFileSync(at('memo.pdf')));
    expect(text).toContain('Sections left out of this copy: Inputs; Method and assumptions.');
    expect(text).toContain('Equilibrium check');
    expect(text).not.toMatch(/Materials and sections|References/);
    expect(run('memo m.json -o other.pdf --without findings')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('“findings” is not a section that can be left out'),
    });
    expect(existsSync(at('other.pdf'))).toBe(false);
  });

  test('puts a logo on the cover, and refuses a file that is no picture', () => {
    const { at, run } = desk();
    writeFileSync(at('logo.png'), png(37, 11));
    expect(run('memo m.json -o memo.pdf --logo logo.png').status).toBe(0);
    const before = readFileSync(at('memo.pdf'), 'latin1');
    expect(before).toMatch(/\/Width 37\b/);
    expect(run('memo m.json -o memo.pdf --logo m.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('PNG or JPEG'),
    });
    expect(readFileSync(at('memo.pdf'), 'latin1')).toBe(before);
  });

  test('solves only what has no current run', async () => {
    const { at, run, runsIn } = desk(cantilever(10, TWO));
    run('import m.json -o p.alicerce');
    run('solve p.alicerce');
    const project = new Project(at('p.alicerce'));
    project.setModel(cantilever(432.1, TWO));
    project.close();
    run('solve p.alicerce --only b');
    expect(run('memo p.alicerce -o memo.pdf').status).toBe(0);
    expect(runsIn('p.alicerce').map(({ analysis }) => analysis)).toEqual(['a', 'b', 'b', 'a']);
    expect(await pdfText(readFileSync(at('memo.pdf')))).toContain('864.2');
    expect(run('memo p.alicerce -o memo.pdf --runs 1')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('older model'),
    });
  });

  test('writes nothing if an analysis failed, unless that run is named beside a good one', async () => {
    const { at, run, runsIn } = desk(stiffFrame());
    run('import m.json -o p.alicerce');
    for (const choice of ['', '', ' --runs 2']) expect(run(`memo p.alicerce -o memo.pdf${choice}`).status).toBe(3);
    expect([existsSync(at('memo.pdf')), runsIn('p.alicerce').length]).toEqual([false, 2]);
    expect(run('memo p.alicerce -o memo.pdf --only direct').status).toBe(0);
    expect(run('memo p.alicerce -o memo.pdf --runs 1,2').status).toBe(0);
    expect(await pdfText(readFileSync(at('memo.pdf')))).toMatch(/diverged/i);
    expect(run('memo p.alicerce -o memo.pdf --runs 1,9')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no run 9'),
    });
    expect(run('memo m.json -o p.alicerce').status).toBe(2);
  });
});

test.each([
  ['slove m.json', '“solve”'],
  ['constructor', 'no command'],
  ['solve', 'Name the file to read'],
  ['solve m.json other.json', 'other.json'],
  ['solve m.json --jsno', '“--json”'],
  ['solve m.json --only', 'needs a value'],
  ['solve m.json --only --json', 'needs a value'],
  ['solve m.json --only wind --json', '“wind”'],
  ['solve m.json --lang fr', '“fr”'],
  ['solve absent.json --json', 'absent.json'],
  ['solve .', 'folder'],
  ['solve broken.json', 'broken.json'],
  ['solve idle.json --json', 'no analyses'],
  ['runs m.json --json', 'not an Alicerce project'],
  ['runs absent.alicerce', 'not found'],
  ['open absent.alicerce', 'not found'],
  ['import m.json', '-o'],
  ['import m.json -o absent/p.alicerce', 'folder does not exist'],
  ['memo m.json -o m.json', 'would be lost'],
  ['memo m.json -o memo.pdf --runs 1', '--runs'],
  ['memo idle.json -o memo.pdf', 'no analyses'],
])('`%s` exits 2 with one line, and writes nothing', (line, cause) => {
  const { folder, at, run } = desk();
  writeFileSync(at('broken.json'), '{ "format": ');
  writeFileSync(at('idle.json'), writeModel(cantilever(10, { analyses: [] })));
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^Error: .*\n$/)]);
  expect(stderr).toContain(cause);
  expect(readdirSync(folder)).toEqual(['broken.json', 'idle.json', 'm.json']);
});

test('--help and --version', () => {
  const { run } = desk();
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync(join(ROOT, 'package.json'))).version);
  expect(run('solve --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('alicerce memo FILE') });
  expect(run('--help --lang pt-BR').stdout).toContain('memória de cálculo');
});
