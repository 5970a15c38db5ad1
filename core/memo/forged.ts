import { text } from '../text/language.ts';
import { error, InputError } from '../text/problem.ts';

const FORGED = text(
  'A run holds data that Alicerce did not write, so it cannot be printed. Delete it and run the analysis again.',
  'Um cálculo contém dados que não foram gravados pelo Alicerce e não pode ser impresso. Exclua-o e calcule de novo.',
);

/** A run's data comes from the project's file, where a word or a number may have been replaced by something else. */
export const forgedRun = (): InputError => new InputError(error('forged-run', FORGED));
