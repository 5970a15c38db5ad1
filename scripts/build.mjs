// npm run build [-- kernels|node|window]: everything, or the parts named.
import { mkdirSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { buildKernels } from './build-kernels.mjs';
import { BUILD_STAMP, ROOT, sourcesDigest } from './checkout.mjs';

/** Native modules are loaded from node_modules. All the rest is bundled, since few files load faster than many. */
const EXTERNAL = ['electron', 'better-sqlite3', /^node:/, ...builtinModules];

/** The licences of the packages in a bundle, which NOTICES.md points to. */
const LICENCES = { fileName: 'licences.md' };

function bundle(input, output, isFirst) {
  return build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node22',
      outDir: 'dist/node',
      emptyOutDir: isFirst,
      license: isFirst && LICENCES,
      rolldownOptions: { input, output, external: EXTERNAL },
    },
  });
}

async function buildNode() {
  // The kernels are source for the bundle.
  await buildKernels();
  const entries = {
    cli: 'electron/cli/main.ts',
    worker: 'electron/solver/worker.ts',
    printer: 'electron/solver/printer.ts',
    assistant: 'electron/solver/assistant.ts',
    scribe: 'electron/cli/scribe.ts',
    main: 'electron/shell/main.ts',
    library: 'core/index.ts',
  };
  // Chunks stay beside the entries: electron/system/paths.ts counts on being two folders below the root.
  await bundle(entries, { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' }, true);
  // A sandboxed preload must be one CommonJS file.
  await bundle({ preload: 'electron/shell/preload.ts' }, { format: 'cjs', entryFileNames: '[name].cjs' }, false);
}

function buildWindow() {
  return build({
    root: join(ROOT, 'renderer'),
    configFile: join(ROOT, 'renderer/vite.config.js'),
    base: './',
    logLevel: 'warn',
    build: { outDir: join(ROOT, 'dist/renderer'), emptyOutDir: true, license: LICENCES },
  });
}

const PARTS = new Map(Object.entries({ kernels: buildKernels, node: buildNode, window: buildWindow }));
const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.has(part));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}" to build. The parts are ${[...PARTS.keys()].join(', ')}.`);
  process.exit(2);
}

const digest = sourcesDigest();
for (const part of asked.length ? asked : ['node', 'window']) await PARTS.get(part)();
if (!asked.length) {
  mkdirSync(dirname(BUILD_STAMP), { recursive: true });
  writeFileSync(BUILD_STAMP, digest);
}
