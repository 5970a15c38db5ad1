// The only file of the window that reaches the back end.
import type { AppEvent, Bridge, Caller, Calls } from '../core/api.ts';
import { error, InputError } from '../core/text/problem.ts';
import { SHELL } from './locales/shell.ts';

const overHttp: Bridge = {
  async call(name, input) {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) });
    return response.json();
  },
  listen(listener) {
    const events = new EventSource('api/events');
    events.onmessage = (message) => listener(JSON.parse(message.data));
    return () => events.close();
  },
};

const bridge = (window as { alicerce?: Bridge }).alicerce ?? overHttp;

const KEPT_PROJECT = 'project';

/** Several pages may share one back end, so every call says whose it is. A reloaded page goes on in its own project. */
const caller: Caller = { page: crypto.randomUUID(), project: sessionStorage.getItem(KEPT_PROJECT) ?? undefined };

/** The project that this page's calls are for from now on. */
export function nameProject(path: string | null): void {
  caller.project = path;
  if (path === null) sessionStorage.removeItem(KEPT_PROJECT);
  else sessionStorage.setItem(KEPT_PROJECT, path);
}

/** Throws an InputError with the back end's problems. */
export async function call<Name extends keyof Calls>(
  name: Name,
  input: Calls[Name]['input'],
): Promise<Calls[Name]['output']> {
  const reply = await bridge.call(name, { ...input, ...caller }).catch(() => {
    throw new InputError(error('unreachable', SHELL.unreachable));
  });
  if (!reply.ok) throw new InputError(...reply.problems);
  return reply.value;
}

export function listen(listener: (event: AppEvent) => void): () => void {
  return bridge.listen((event) => {
    if (!('project' in event) || event.project === caller.project) listener(event);
  });
}
