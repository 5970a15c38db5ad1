// Loads Typst. Never do so on a worker thread: when that ends, Windows unloads the addon under the addon's own threads.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Typst from '@myriaddreamin/typst-ts-node-compiler';
import { phrase } from '../../core/text/language.ts';
import { refusal } from '../system/failures.ts';
import { writeOutput } from '../system/output.ts';
import { cacheFolder } from '../system/user.ts';
import { withSystemRuntime } from '../system/windows-binary.ts';

type Engine = Pick<typeof Typst, 'NodeCompiler'>;

const PACKAGE = '@myriaddreamin/typst-ts-node-compiler';
const require = createRequire(import.meta.url);

/**
 * As npm installs it, the addon needs Visual C++'s runtime, which a clean PC lacks. The installer holds one that does
 * not. For the other ways to install, such a copy is made once for each user.
 */
function loadCopyForCleanWindows(): Engine {
  const addon = `${PACKAGE}-win32-${process.arch}-msvc`;
  const { version } = require(`${addon}/package.json`) as { version: string };
  const copy = join(cacheFolder(), `typst-${version}-${process.arch}.node`);
  try {
    return require(copy) as Engine;
  } catch {
    mkdirSync(dirname(copy), { recursive: true });
  }
  try {
    writeOutput(copy, true, withSystemRuntime(readFileSync(require.resolve(addon))));
  } catch (cause) {
    // Another memo may have made the copy meanwhile, and Windows replaces no library that is in use.
    if (!existsSync(copy)) throw cause;
  }
  return require(copy) as Engine;
}

function load(): Engine {
  try {
    return require(PACKAGE) as Engine;
  } catch (cause) {
    if (process.platform === 'win32') return loadCopyForCleanWindows();
    throw cause;
  }
}

let engine: Engine | undefined;

export function pdfEngine(): Engine {
  try {
    return (engine ??= load());
  } catch (cause) {
    const message = phrase(
      'The part of Alicerce that writes PDFs could not be loaded ({0}). See whether an antivirus has blocked it, or install Alicerce again.',
      'Não foi possível carregar a parte do Alicerce que gera PDFs ({0}). Verifique se um antivírus a bloqueou ou reinstale o Alicerce.',
      (cause as Error).message.split(/\r?\n/)[0],
    );
    throw refusal('no-pdf-engine', message);
  }
}
