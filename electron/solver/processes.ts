import { fork } from 'node:child_process';
import type { EventEmitter } from 'node:events';
import { serialize } from 'node:v8';
import type { PrintJob } from './jobs.ts';

/** A job goes serialised and in parts, since one message of 512 MB can crash Electron. */
export interface JobPart {
  bytes: Uint8Array;
  /** Its place in the whole, and the whole's length. */
  at: number;
  of: number;
}
const PART_BYTES = 2 ** 22;

export interface Child {
  /** Emits `spawn`, `message`, `error` and `exit`. */
  events: EventEmitter;
  send(part: JobPart): void;
  kill(): void;
}

let start = (script: string): Child => {
  // This serialisation carries bytes as they are.
  const child = fork(script, { serialization: 'advanced', execArgv: [], stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  return { events: child, send: (part) => child.send(part), kill: () => child.kill('SIGKILL') };
};

/** For a host whose program cannot be run as plain Node. */
export function startProcessesWith(starter: (script: string) => Child): void {
  start = starter;
}

/** Has a new process do a job, and gives the way to end it. */
export function startProcess(script: string, job: PrintJob): { events: EventEmitter; end(): void } {
  const { events, send, kill } = start(script);
  let ended = false;
  events.once('spawn', () => {
    try {
      // Electron cannot kill a process that has yet to start.
      if (ended) return kill();
      const whole = serialize(job);
      // Each is copied, as a view would take the whole buffer with it.
      for (let at = 0; at < whole.length; at += PART_BYTES)
        send({ bytes: new Uint8Array(whole.subarray(at, at + PART_BYTES)), at, of: whole.length });
    } catch (cause) {
      events.emit('error', cause);
    }
  });
  return {
    events,
    end() {
      ended = true;
      kill();
    },
  };
}
