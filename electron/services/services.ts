import { resolve } from 'node:path';
import { z } from 'zod';
import type { Calls, Preferences, Reply } from '../../core/api.ts';
import { isRecord } from '../../core/model/names.ts';
import { phrase } from '../../core/text/language.ts';
import type { InputError } from '../../core/text/problem.ts';
import { problemsOf, refusal } from '../system/failures.ts';
import { appHandlers } from './app.ts';
import { fileHandlers } from './files.ts';
import type { Handlers, Host } from './host.ts';
import { callerSchema, INPUTS } from './inputs.ts';
import { memoHandlers } from './memo.ts';
import { projectHandlers } from './project.ts';
import { runHandlers } from './runs.ts';
import { Session } from './session.ts';
import { verifyHandlers } from './verify.ts';

export interface Services {
  /** Takes anything, and never rejects. */
  call(name: unknown, input: unknown): Promise<Reply<unknown>>;
  /** A file from the command line, a double click or a drop. */
  offerFile(path: string): void;
  preferences(): Preferences;
  close(): void;
}

export function badRequest(detail: string): InputError {
  const message = phrase(
    'The window made a request that could not be understood ({0}). Nothing was changed.',
    'A janela fez um pedido que não pôde ser entendido ({0}). Nada foi alterado.',
    detail,
  );
  return refusal('bad-request', message);
}

const isCall = (name: unknown): name is keyof Calls => typeof name === 'string' && Object.hasOwn(INPUTS, name);

/** A call's input, split into who asks and what is asked. */
function apart(name: keyof Calls, given: unknown): [caller: unknown, input: unknown] {
  if (!isRecord(given) || !('project' in given || 'page' in given)) return [{}, given ?? null];
  const { project, page, ...input } = given;
  const takesNothing = INPUTS[name] instanceof z.ZodNull && !Object.keys(input).length;
  return [{ project, page }, takesNothing ? null : input];
}

function checked<Schema extends z.ZodType>(name: string, schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw badRequest(`${[name, ...path].join(' › ')}: ${message}`);
}

export function createServices(host: Host): Services {
  const session = new Session(host);
  const handlers: Handlers = {
    ...appHandlers(session),
    ...fileHandlers(session),
    ...projectHandlers(session),
    ...runHandlers(session),
    ...memoHandlers(session),
    ...verifyHandlers(session),
  };

  function handle(name: unknown, given: unknown): unknown {
    if (!isCall(name)) throw badRequest(String(name));
    const [named, input] = apart(name, given);
    const caller = checked(name, callerSchema, named);
    session.hasPages ||= caller.page !== undefined;
    return handlers[name](checked(name, INPUTS[name], input) as never, caller);
  }

  return {
    async call(name, input) {
      try {
        return { ok: true, value: await handle(name, input) };
      } catch (cause) {
        return { ok: false, problems: problemsOf(cause) };
      }
    },
    offerFile(given) {
      const path = resolve(given);
      session.chosen.open.add(path);
      if (session.started) host.emit({ type: 'openFile', path });
      else session.waitingFile = path;
    },
    preferences: () => session.user.preferences(),
    close: () => session.close(),
  };
}
