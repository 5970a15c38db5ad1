import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { cached, findById } from './lookup.ts';
import { drawnModel } from './drawn.ts';
import type { Model } from './schema.ts';
import { settingsOf } from './settings.ts';

/** An edit keeps most of a model's long lists, and with them their text. */
const written = new WeakMap<unknown[], string>();
const LONG = 1000;

/** JSON with sorted keys and no empty lists, so that equal models give equal text. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) {
    const write = (): string => `[${value.map(canonical).join(',')}]`;
    return value.length > LONG ? cached(written, value, write) : write();
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined && !(Array.isArray(item) && item.length === 0))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${canonical(item)}`).join(',')}}`;
}

const digest = (value: unknown): string => bytesToHex(sha256(utf8ToBytes(canonical(value))));
const hashes = new WeakMap<Model, string>();

/** SHA-256 of all that can change a result: the model without its title, title block, underlay, cuts and analyses. */
export function modelHash(model: Model): string {
  let hash = hashes.get(model);
  if (!hash) {
    const { $schema, title, titleBlock, underlay, analyses, cuts, ...inputs } = drawnModel(model);
    hashes.set(model, (hash = digest(inputs)));
  }
  return hash;
}

/** A run is current while this is what it was when the run was made. Undefined once the analysis is gone. */
export function inputsHash(model: Model, analysisId: string): string | undefined {
  const analysis = findById(model.analyses, analysisId);
  if (!analysis) return undefined;
  // Only what departs from the defaults counts, so that a setting added by a later version outdates no stored run.
  const defaults: Record<string, unknown> = settingsOf({ id: '', load: '' });
  const chosen = Object.entries(settingsOf(analysis)).filter(
    ([key, value]) => canonical(value) !== canonical(defaults[key]),
  );
  return digest([modelHash(model), Object.fromEntries(chosen)]);
}
