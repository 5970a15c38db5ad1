// A thread that writes tables as JSON, in the order in which they are sent.
import { parentPort } from 'node:worker_threads';
import { tabulate, type FlatTable } from '../../core/run/report/tables.ts';
import { harmless } from './terminal.ts';

parentPort?.on('message', (table: FlatTable) => {
  const bytes = new TextEncoder().encode(harmless(JSON.stringify(tabulate(table))));
  parentPort?.postMessage(bytes, [bytes.buffer]);
});
