// Writing numbers out is a quarter of the time of a large model. Another thread does it, while this one solves.
import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { tabulate, type FlatTable, type Tabulate } from '../../core/run/report/tables.ts';
import { NODE_BUILD } from '../system/paths.ts';
import { harmless } from './terminal.ts';

/** Rows. A shorter table is written before a thread has started. */
const LONG = 2000;

export class LongJson {
  /** With a number after it, it holds a table's place. No text of a model can be the same. */
  readonly #mark = randomUUID();
  #sent = 0;
  #scribe: Worker | undefined;

  /** A long table comes back empty, and is whole only in what `print` prints. */
  readonly tabulate: Tabulate = (table) => {
    if (table.ids.length < LONG || availableParallelism() < 2) return tabulate(table);
    const place = this.#send(table);
    return Object.defineProperty({}, 'toJSON', { value: () => `${this.#mark}${place}` });
  };

  #send(table: FlatTable): number {
    this.#scribe ??= new Worker(join(NODE_BUILD, 'scribe.js'));
    this.#scribe.unref();
    this.#scribe.postMessage({ ...table, values: new Float64Array(table.values) });
    return this.#sent++;
  }

  /** Prints nothing unless it can print all. */
  async print(value: unknown): Promise<void> {
    const parts = harmless(JSON.stringify(value)).split(new RegExp(`"${this.#mark}(\\d+)"`));
    const written: Uint8Array[] = [];
    const scribe = this.#scribe;
    if (scribe) {
      await new Promise<void>((resolve, reject) => {
        scribe.on('error', reject).on('message', (bytes) => written.push(bytes) === this.#sent && resolve());
        scribe.ref();
      });
      scribe.unref();
    }
    parts.forEach((part, at) => process.stdout.write(at % 2 ? written[Number(part)] : part));
    process.stdout.write('\n');
  }
}
