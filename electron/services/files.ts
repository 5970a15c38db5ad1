import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Caller, FileRequest, Folder } from '../../core/api.ts';
import { phrase, text } from '../../core/text/language.ts';
import { fileRefusal, onFile, refusal } from '../system/failures.ts';
import { readBytes } from '../system/input.ts';
import { writeOutput } from '../system/output.ts';
import { userFolder } from '../system/user.ts';
import { hasExtension, safeName } from './file-names.ts';
import type { Handlers } from './host.ts';
import type { Session } from './session.ts';

const NO_DIALOGS = text(
  'This window has no system file dialogs.',
  'Esta janela não tem os diálogos de arquivo do sistema.',
);

function places(projects: string): Folder['places'] {
  const roots = process.platform === 'win32' ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((drive) => `${drive}:\\`) : ['/'];
  return [
    { name: text('Projects', 'Projetos'), path: projects },
    { name: text('Home', 'Pasta pessoal'), path: homedir() },
    { name: text('Documents', 'Documentos'), path: userFolder('Documents') },
    { name: text('Desktop', 'Área de trabalho'), path: userFolder('Desktop') },
    ...roots.map((path) => ({ name: text(path, path), path })),
  ].filter(({ path }) => existsSync(path));
}

function listFolder(path: string, extensions: string[], projects: string): Folder {
  const byName = new Intl.Collator(undefined, { numeric: true }).compare;
  const entries = onFile(path, () => readdirSync(path, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => {
      const inner = join(path, entry.name);
      const folder = (entry.isSymbolicLink() && existsSync(inner) ? statSync(inner) : entry).isDirectory();
      return { name: entry.name, path: inner, folder };
    })
    .filter(({ name, folder }) => folder || (hasExtension(name, extensions) && hasExtension(name, DOCUMENTS)))
    .sort((a, b) => Number(b.folder) - Number(a.folder) || byName(a.name, b.name));
  const parent = dirname(path) === path ? null : dirname(path);
  return { path, parent, separator: sep, places: places(projects), entries };
}

async function choose(session: Session, caller: Caller, request: FileRequest): Promise<string | null> {
  const { host } = session;
  if (!host.choose) throw refusal('no-dialogs', NO_DIALOGS);
  const { mode, extensions } = request;
  const complete = (name: string): string => (hasExtension(name, extensions) ? name : `${name}.${extensions[0]}`);
  let suggestedName = request.suggestedName && complete(safeName(request.suggestedName, 'Alicerce'));
  let folder = session.folder(caller);
  for (;;) {
    const given = await host.choose({ ...request, suggestedName }, folder);
    if (given === null) return null;
    const path = mode === 'save' ? complete(given) : given;
    if (path === given || !existsSync(path)) {
      session.chosen[mode].add(path);
      return path;
    }
    // The dialog saw the name without its extension, so it has yet to ask about replacing this file.
    [folder, suggestedName] = [dirname(path), basename(path)];
  }
}

/** The window's own chooser runs in the page, so it is trusted only with these kinds of file, none of which the system runs. */
const DOCUMENTS = 'alicerce json pdf csv tsv txt xlsx xls ags dxf ifc svg png jpg jpeg webp'.split(' ');

function pick(session: Session, mode: FileRequest['mode'], path: string): void {
  if (session.host.choose) throw fileRefusal('not-chosen', path);
  // A link is judged by where it leads.
  const target = existsSync(path) ? onFile(path, () => realpathSync(path)) : path;
  if (!hasExtension(target, DOCUMENTS) || basename(target).startsWith('.')) {
    const message = phrase(
      '“{0}” is hidden, or is not a kind of file that this window uses ({1}). Rename it, or choose another.',
      '“{0}” está oculto ou não é um tipo de arquivo usado por esta janela ({1}). Renomeie-o ou escolha outro.',
      path,
      DOCUMENTS.join(', '),
    );
    throw refusal('not-a-document', message);
  }
  session.chosen[mode].add(path);
}

export function fileHandlers(session: Session): Handlers<'files'> {
  const { host } = session;
  return {
    'files.choose': (request, caller) => choose(session, caller, request),
    'files.pick'({ mode, path }) {
      pick(session, mode, path);
      return null;
    },
    'files.list'({ path, extensions }, caller) {
      const folder = resolve(session.folder(caller), path ?? '');
      if (host.choose) throw fileRefusal('not-chosen', folder);
      return listFolder(folder, extensions, host.folders.projects);
    },
    'files.read'({ path }) {
      session.checkChosen('open', path);
      if (!onFile(path, () => statSync(path)).isFile()) throw fileRefusal('not-a-file', path);
      return { name: basename(path), base64: readBytes(path).toString('base64') };
    },
    'files.write'({ path, base64 }, caller) {
      session.checkExport(caller, path);
      writeOutput(path, true, Buffer.from(base64, 'base64'));
      return null;
    },
    async 'files.show'({ path }) {
      // The system would run a file named as a program, whatever it holds.
      if (!session.exportedMemos.has(path) || !hasExtension(path, ['pdf'])) throw fileRefusal('not-chosen', path);
      if (!existsSync(path)) throw fileRefusal('not-found', path);
      await host.show(path);
      return null;
    },
  };
}
