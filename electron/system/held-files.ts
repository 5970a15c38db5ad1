// Antivirus, indexing and synchronising programs open each new file for a moment, and Windows then refuses it to others.
import fs from 'node:fs';
import { codeOf } from './failures.ts';

/** Milliseconds between tries. They add up to about three seconds. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 800, 1000];

/** Windows reports a held file as it does a lack of permission. Elsewhere only a network disk holds files. */
const isHeld = (code: string): boolean =>
  code === 'EBUSY' || (process.platform === 'win32' && (code === 'EPERM' || code === 'EACCES'));

/** Does one step on a file, and tries again while another program holds it. */
export function whenFree<Value>(step: () => Value): Value {
  for (const pause of PAUSES) {
    try {
      return step();
    } catch (cause) {
      if (!isHeld(codeOf(cause))) throw cause;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  return step();
}

/** Removes a file, if it is there. On Windows, `rmSync` of Node 24 up to 24.13 passes over a path with an accent. */
export function removeFile(path: string): void {
  try {
    whenFree(() => fs.unlinkSync(path));
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT') throw cause;
  }
}
