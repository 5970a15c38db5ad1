// For `npm install --global` from a git URL, npm 11 puts a link to its temporary clone in place of the folder that it
// has filled with our dependencies. It then unpacks us through the link and deletes the clone, which leaves nothing.
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../checkout.mjs';

/** Puts that folder back, with the dependencies that the clone has installed. In any other case it does nothing. */
export function mendGlobalInstall() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
  if (isGlobal !== 'true' || !prefix || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'alicerce');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (!path || dev || !existsSync(join(ROOT, path))) continue;
    // With a filter, Node avoids its native copy, which on Windows can lose the files of a path with an accent.
    cpSync(join(ROOT, path), join(place, path), { recursive: true, filter: () => true });
  }
}
