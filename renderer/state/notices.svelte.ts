import type { Text } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';
import { SHELL } from '../locales/shell.ts';

export interface Notice {
  tone: 'good' | 'warning' | 'error';
  messages: Text[];
}

/** Milliseconds. Errors stay until dismissed. */
const LIFETIME = 6000;
const MOST_SHOWN = 3;

class Notices {
  shown = $state.raw<Notice[]>([]);

  add(tone: Notice['tone'], ...messages: Text[]): void {
    const notice = this.pin(tone, ...messages);
    if (tone !== 'error') setTimeout(() => this.dismiss(notice), LIFETIME);
  }

  /** One that stays until it is dismissed. */
  pin(tone: Notice['tone'], ...messages: Text[]): Notice {
    const notice = { tone, messages };
    const others = this.shown.filter((other) => other.messages[0]?.en !== messages[0]?.en);
    this.shown = [...others, notice].slice(-MOST_SHOWN);
    return notice;
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function messagesOf(failure: unknown): Text[] {
  if (failure instanceof InputError) return failure.problems.map((problem) => problem.message);
  return [SHELL.unexpected(failure instanceof Error ? failure.message : String(failure))];
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (failure) {
    notices.add('error', ...messagesOf(failure));
  }
}
