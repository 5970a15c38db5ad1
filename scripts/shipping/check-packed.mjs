// npm run check:packed: packs the app around a placeholder for Electron, and runs what was packed under Node.
import { join } from 'node:path';
import { buildAll, isBuilt, ROOT, stop } from '../checkout.mjs';
import { exerciseWindow, scratchFolder } from './exercise.mjs';
import { pack } from './pack.mjs';

const node = process.execPath;
if (!isBuilt() && !buildAll(node)) stop('The build failed.');

const scratch = scratchFolder();
const app = join(scratch, 'app');
pack('linux', ROOT, app);
await exerciseWindow(node, [join(app, 'dist/node/cli.js')], {
  cwd: scratch,
  env: { ...process.env, ALICERCE_HOME: scratch },
});
console.log('The fuses are set, and the window, the store, the solver and the PDF engine work from the packed files.');
