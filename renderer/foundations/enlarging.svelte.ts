import { withSides } from '../../core/design/sizing.ts';
import type { Model } from '../../core/model/schema.ts';
import { FOOTING_SIZES } from '../locales/building.ts';
import { messagesOf, notices } from '../state/notices.svelte.ts';
import { project } from '../state/project.svelte.ts';
import type { EnlargeReply } from './enlarge-worker.ts';

/** Names in a notice. */
const MOST_NAMED = 12;

/** One enlargement at a time. Nothing is stored, and what goes wrong becomes a notice. */
class Enlarging {
  #stop = $state<() => void>();
  readonly busy = $derived(!!this.#stop);

  cancel(): void {
    this.#stop?.();
  }

  /** Undefined if it was cancelled, or the model cannot be solved. */
  async of(model: Model): Promise<{ model: Model; grown: number; passes: boolean } | undefined> {
    const reply = await this.#ask(model);
    if (!reply) return undefined;
    if ('problem' in reply) return void notices.add('error', FOOTING_SIZES.unsolved, reply.problem.message);
    const { sides, failing } = reply;
    const names = failing.slice(0, MOST_NAMED).join(', ') + (failing.length > MOST_NAMED ? '…' : '');
    if (failing.length) notices.add('error', FOOTING_SIZES.failing(names));
    return { model: sides.size ? withSides(model, sides) : model, grown: sides.size, passes: !failing.length };
  }

  /** As one edit, which can be undone. */
  async ofProject(): Promise<void> {
    const { model } = project;
    if (model.limits?.pressure === undefined || !model.analyses.length)
      return notices.add('warning', FOOTING_SIZES.needs);
    const found = await this.of(model);
    if (!found) return;
    if (project.model !== model || !project.path) return notices.add('warning', FOOTING_SIZES.overtaken);
    if (found.grown) project.edit(found.model);
    if (found.passes) notices.add('good', found.grown ? FOOTING_SIZES.grown(found.grown) : FOOTING_SIZES.allPass);
  }

  #ask(model: Model): Promise<EnlargeReply | undefined> {
    this.cancel();
    const worker = new Worker(new URL('./enlarge-worker.ts', import.meta.url), { type: 'module' });
    return new Promise((resolve) => {
      const finish = (reply?: EnlargeReply): void => {
        worker.terminate();
        this.#stop = undefined;
        resolve(reply);
      };
      this.#stop = finish;
      worker.onmessage = ({ data }: MessageEvent<EnlargeReply>) => finish(data);
      worker.onerror = (event) => {
        event.preventDefault();
        notices.add('error', ...messagesOf(event.message));
        finish();
      };
      worker.postMessage(model);
    });
  }
}

export const enlarging = new Enlarging();
