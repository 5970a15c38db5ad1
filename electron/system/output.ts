import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileRefusal, onFile } from './failures.ts';
import { removeFile, whenFree } from './held-files.ts';

/** True also through links, and where the disk ignores case. */
export function isSameFile(first: string, second: string): boolean {
  if (resolve(first) === resolve(second)) return true;
  if (!fs.existsSync(first) || !fs.existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
  // Some network disks number no files.
  if (a.ino === 0n) return fs.realpathSync.native(first) === fs.realpathSync.native(second);
  return a.dev === b.dev && a.ino === b.ino;
}

/** Refuses an output that could not be written, before any long work is spent on it. */
export function checkOutput(path: string, replace: boolean): void {
  onFile(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (/[/\\]$/.test(path) || (existing && !existing.isFile())) throw fileRefusal('not-a-file', path);
    if (existing && !replace) throw fileRefusal('exists', path);
    if (!fs.existsSync(dirname(path))) throw fileRefusal('no-folder', path);
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  });
}

/** Writes an open file through to the disk, and closes it. */
function flush(file: number): void {
  try {
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

function discard(path: string): void {
  try {
    removeFile(path);
  } catch {
    // This must neither fail a write that succeeded nor hide why one failed. A later write removes a draft.
  }
}

/** Fails if another program has taken the name meanwhile. A link does that in one step, where the disk has links. */
function placeNew(draft: string, target: string): void {
  try {
    fs.linkSync(draft, target);
  } catch {
    fs.writeFileSync(target, '', { flag: 'wx' });
    try {
      whenFree(() => fs.renameSync(draft, target));
    } catch (cause) {
      discard(target);
      throw cause;
    }
  }
}

/** Milliseconds after which a draft is taken as left by a program that was killed. */
const DRAFT_LIFE = 24 * 3600_000;
const DRAFT = /^\.alicerce-[\da-f-]{36}\.tmp(-journal)?$/;

/** Removes abandoned drafts, and makes the new name survive a power cut. */
function tidyFolder(folder: string): void {
  try {
    const drafts = fs.readdirSync(folder).flatMap((name) => (DRAFT.test(name) ? join(folder, name) : []));
    for (const draft of drafts) if (Date.now() - fs.statSync(draft).mtimeMs > DRAFT_LIFE) fs.unlinkSync(draft);
    flush(fs.openSync(folder, 'r'));
  } catch {
    // The file is in place already. Windows and some network disks cannot flush a folder.
  }
}

/** Has a file made beside its place, then renames it in, so that a failure leaves an earlier file as it was. */
export function placeFile(path: string, replace: boolean, make: (draft: string, target: string) => void): void {
  checkOutput(path, replace);
  onFile(path, () => {
    const existed = fs.existsSync(path);
    const target = existed ? fs.realpathSync(path) : resolve(path);
    const draft = join(dirname(target), `.alicerce-${randomUUID()}.tmp`);
    try {
      make(draft, target);
      flush(whenFree(() => fs.openSync(draft, 'r+')));
      if (existed) whenFree(() => fs.chmodSync(draft, fs.statSync(target).mode));
      if (replace) whenFree(() => fs.renameSync(draft, target));
      else placeNew(draft, target);
    } finally {
      discard(draft);
    }
    tidyFolder(dirname(target));
  });
}

export function writeOutput(path: string, replace: boolean, content: string | Uint8Array): void {
  placeFile(path, replace, (draft) => fs.writeFileSync(draft, content));
}
