// Enlarges footings away from the window's thread.
import type { Model } from '../../core/model/schema.ts';
import { InputError, type Problem } from '../../core/text/problem.ts';
import type { Enlarged } from '../../core/design/enlarge.ts';
import { enlargeFootings } from '../../core/run/enlarge.ts';

export type EnlargeReply = Enlarged | { problem: Problem };

function reply(model: Model): EnlargeReply {
  try {
    return enlargeFootings(model);
  } catch (failure) {
    if (failure instanceof InputError) return { problem: failure.problems[0] };
    throw failure;
  }
}

self.onmessage = ({ data }: MessageEvent<Model>) => self.postMessage(reply(data));
