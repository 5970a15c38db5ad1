import type { Result, Run } from '../analysis/results/results.ts';
import type { FigureOptions } from '../figures/options.ts';
import type { TitleBlock } from '../model/schema.ts';
import { createFormat, type Format } from '../text/format.ts';
import { phrase, text, type Language, type Text } from '../text/language.ts';
import type { DisplayUnits } from '../text/units.ts';
import { heading, topic, type Block, type Span } from './blocks.ts';
import { studyOf, type StudiedModel, type Study } from './study.ts';

export interface MemoInput {
  runs: Run[];
  language: Language;
  units: DisplayUnits;
  titleBlock: TitleBlock | undefined;
  title: string;
  version: string;
  date: Date;
}

/** What every section is written from. */
export interface Context extends Study {
  input: MemoInput;
  format: Format;
  language: Language;
  /** A phrase in the memo's language, with `{0}`, `{1}`… filled in. */
  t(en: string, portuguese: string, ...values: (string | Text)[]): string;
  /** The same, where the values are symbols or emphasis. */
  say(en: string, portuguese: string, ...values: Span[]): Span[];
  /** A caption that names its run, where the memo has more than one. */
  titled(caption: string, name: string): string;
  /** For a headline: its load, and its run where the memo has more than one. */
  under(run: { name: string; result: Result }): string;
  /** For a figure so many pixels high, with `across` of them filling the page's width. */
  canvas(height: number, across?: number): FigureOptions;
}

/** The text's 170 mm in pixels, at which a figure's labels come out near the size of a table's. */
const PAGE_WIDTH = 700;

export function contextOf(input: MemoInput): Context {
  const { language } = input;
  const format = createFormat(language, input.units);
  return {
    ...studyOf(input.runs, language),
    input,
    format,
    language,
    t: (en, portuguese, ...values) => phrase(en, portuguese, ...values)[language],
    say(en, portuguese, ...values) {
      const parts = text(en, portuguese)[language].split(/\{(\d+)\}/);
      return parts.map((part, place) => (place % 2 ? values[Number(part)] : part));
    },
    titled: (caption, name) => (input.runs.length > 1 ? `${caption} — ${name}` : caption),
    under({ name, result: { settings } }) {
      const { load } = settings;
      const named = input.runs.length > 1 && name !== load;
      return phrase('under {0}{1}', 'sob {0}{1}', load, named ? ` (${name})` : '')[language];
    },
    canvas: (height, across = 1) => ({ format, width: PAGE_WIDTH / across, height, theme: 'light' }),
  };
}

export const modelName = ({ t, format }: Context, { number }: StudiedModel): string =>
  t('Model {0}', 'Modelo {0}', format.fixed(number, 0));

/** One topic for each model, leaving out what an earlier model has printed already. */
export function modelTopic(context: Context, title: string, write: (studied: StudiedModel) => Block[]): Block[] {
  if (context.models.length === 1) return topic(title, write(context.models[0]));
  const versions = new Map<string, { blocks: Block[]; names: string[] }>();
  for (const studied of context.models) {
    const blocks = write(studied);
    const key = JSON.stringify(blocks);
    if (blocks.length)
      versions.set(key, { blocks, names: [...(versions.get(key)?.names ?? []), modelName(context, studied)] });
  }
  return [...versions.values()].flatMap(({ blocks, names }) => [
    heading(names.length === context.models.length ? title : `${title} — ${names.join(', ')}`),
    ...blocks,
  ]);
}
