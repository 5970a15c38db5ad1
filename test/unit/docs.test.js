// The manual names everything that the product accepts, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { MEMO_SECTIONS } from '../../core/memo/memo.ts';
import { modelSchema } from '../../core/model/schema.ts';
import { COMMANDS, OPTIONS } from '../../electron/cli/commands.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DOCS = join(ROOT, 'docs');
const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const PAGES = [join(ROOT, 'README.md'), ...pagesIn(DOCS)];
const inPortuguese = (page) => page.endsWith('.pt-BR.md');
const twinOf = (page) =>
  inPortuguese(page) ? page.replace(/\.pt-BR\.md$/, '.md') : page.replace(/\.md$/, '.pt-BR.md');
const GUIDE = [
  ...['tutorial.md', 'user-guide.md'].map((name) => join(DOCS, name)).flatMap((page) => [page, twinOf(page)]),
  ...pagesIn(join(DOCS, 'guide')),
];

const read = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
const linksOf = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );
const codeOf = (page) => [...read(page).matchAll(/`([^`]+)`/g)].map(([, code]) => code);
const missing = (names, ...pages) => {
  const known = new Set(pages.flatMap(codeOf).flatMap((code) => code.match(/[\w$-]+/g)));
  return [...new Set(names)].filter((name) => !known.has(name));
};

test('every link leads to a file and a heading', () => {
  const leads = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(PAGES.flatMap(linksOf).filter((link) => !leads(link))).toEqual([]);
});

test('every path named is in the tree', () => {
  const paths = PAGES.flatMap(codeOf).filter((code) => /^(core|electron|renderer|test|bench)\/[\w./-]+$/.test(code));
  expect(paths.filter((path) => !/vN/.test(path) && !/NNN/.test(path) && !existsSync(join(ROOT, path)))).toEqual([]);
});

test.each([
  ['user-guide.md', 'guide'],
  ['user-guide.pt-BR.md', 'guide'],
  ['methods.md', 'methods'],
])('%s leads to every page of its topics', (hub, folder) => {
  const linked = linksOf(join(DOCS, hub)).map(({ file }) => file);
  const topics = pagesIn(join(DOCS, folder)).filter((page) => inPortuguese(page) === inPortuguese(hub));
  expect(topics.filter((page) => !linked.includes(page))).toEqual([]);
});

test('the tutorial and every page of the guide have a twin with as many headings', () => {
  const matched = (page) => existsSync(twinOf(page)) && anchorsOf(twinOf(page)).length === anchorsOf(page).length;
  expect(GUIDE.filter((page) => !matched(page))).toEqual([]);
});

test('a page of the guide links first to its twin, and then keeps to its own language', () => {
  const keepsTo = (page) => {
    const [first, ...rest] = linksOf(page).map(({ file }) => file);
    const strays = (file) => GUIDE.includes(file) && inPortuguese(file) !== inPortuguese(page);
    return first === twinOf(page) && !rest.some(strays);
  };
  expect(GUIDE.filter((page) => !keepsTo(page))).toEqual([]);
});

test('every key of the model is named', () => {
  const keysOf = (part) =>
    part && typeof part === 'object'
      ? [...Object.keys(part.properties ?? {}), ...Object.values(part).flatMap(keysOf)]
      : [];
  const keys = keysOf(z.toJSONSchema(modelSchema.omit({ mesh: true }), { unrepresentable: 'any' }));
  expect(keys).toContain('yieldMoment');
  expect(missing(keys, join(DOCS, 'model-file.md'), ...pagesIn(join(DOCS, 'methods')))).toEqual([]);
});

test('every command and option is named', () => {
  const names = [...COMMANDS.keys(), ...Object.keys(OPTIONS).map((name) => `--${name}`)];
  expect(missing(names, join(DOCS, 'command-line.md'))).toEqual([]);
});

test('every section of the memo is named', () => {
  const ids = MEMO_SECTIONS.map(({ id }) => id);
  expect(missing(ids, join(DOCS, 'memo.md'))).toEqual([]);
});
