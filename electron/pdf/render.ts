import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import type { Memo } from '../../core/memo/blocks.ts';
import { text } from '../../core/text/language.ts';
import { error, InputError } from '../../core/text/problem.ts';
import { pdfEngine } from './engine.ts';
import { memoFonts } from './fonts.ts';
import { layOut } from './layout.ts';

const SIGNATURES = { png: [0x89, 0x50, 0x4e, 0x47], jpg: [0xff, 0xd8, 0xff] };

function toPdf(compiler: NodeCompiler, source: string, inputs: Record<string, string>): Uint8Array {
  const compiled = compiler.compile({ mainFileContent: source, inputs });
  const document = compiled.result;
  if (!document) throw new Error(`The memo did not compile: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`);
  // Tagging every cell of the long tables would double the time and the size.
  const pdf = compiler.pdf(document, { pdfStandard: 'a-2b', pdfTags: false });
  // A copy, as some readers refuse a Node buffer.
  return new Uint8Array(pdf);
}

/** Hands the logo to the compiler, and gives the name under which the template finds it. */
function addLogo(compiler: NodeCompiler, workspace: string, logo: Uint8Array): string {
  const refusal = new InputError(
    error(
      'bad-logo',
      text(
        'The logo is not a readable PNG or JPEG image. Save it again in one of those formats.',
        'O logotipo não é uma imagem PNG ou JPEG legível. Salve-o de novo em um desses formatos.',
      ),
    ),
  );
  const kind = Object.entries(SIGNATURES).find(([, bytes]) => bytes.every((byte, at) => logo[at] === byte));
  if (!kind) throw refusal;
  const name = `/logo.${kind[0]}`;
  compiler.mapShadow(join(workspace, name), Buffer.from(logo));
  // Trying it alone tells a damaged image from a fault of the memo.
  try {
    toPdf(compiler, '#set document(date: datetime(year: 2000, month: 1, day: 1))\n#image(sys.inputs.logo)', {
      logo: name,
    });
  } catch {
    throw refusal;
  }
  return name;
}

/** The memo as PDF/A-2b. Throws `InputError` when the logo, a PNG or JPEG, cannot be read. */
export function typeset(content: Memo, logo: Uint8Array | undefined, resourcesDir: string): Uint8Array {
  const memo = layOut(content);
  const workspace = resolve(resourcesDir, 'memo');
  // Node reads the template and the fonts, because the compiler cannot see into Electron's archive.
  const template = readFileSync(join(workspace, 'memo.typ'), 'utf8');
  const compiler = pdfEngine().NodeCompiler.create({ workspace, fontArgs: [{ fontBlobs: memoFonts().files }] });
  try {
    return toPdf(compiler, template, { memo, logo: logo ? addLogo(compiler, workspace, logo) : '' });
  } finally {
    compiler.evictCache(0);
  }
}
