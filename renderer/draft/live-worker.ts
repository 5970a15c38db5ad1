// Solves one analysis of a small model away from the window's thread.
import type { Result } from '../../core/analysis/results/results.ts';
import { solve } from '../../core/run/solve.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Text } from '../../core/text/language.ts';
import { InputError } from '../../core/text/problem.ts';

export type LiveReply = { result: Result } | { fault: Text | string };

function reply(model: Model): LiveReply {
  try {
    const [result] = solve(model, [model.analyses[0].id]);
    return { result };
  } catch (failure) {
    return { fault: failure instanceof InputError ? failure.problems[0].message : String(failure) };
  }
}

self.onmessage = ({ data }: MessageEvent<Model>) => self.postMessage(reply(data));
