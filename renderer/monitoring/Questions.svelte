<!-- What a sheet of readings says of its dates, units, sign and names, or leaves for the engineer to say. -->
<script lang="ts">
  import type { ReadLevelling } from '../../core/exchange/readings/levelling.ts';
  import {
    SENSES,
    TIME_UNIT_NAMES,
    VALUE_UNITS,
    type Choices,
    type Question,
    type Read,
  } from '../../core/exchange/readings/types.ts';
  import type { Sheet } from '../../core/exchange/sheets/types.ts';
  import { levelledIds } from '../../core/foundations/levelled.ts';
  import type { Model } from '../../core/model/schema.ts';
  import type { Text } from '../../core/text/language.ts';
  import { READINGS_IMPORT as WORDS } from '../locales/monitoring.ts';
  import { t } from '../state/preferences.svelte.ts';
  import Choice from '../ui/Choice.svelte';

  interface Props {
    read: Read<unknown>;
    sheets: Sheet[];
    names: ReadLevelling['names'] | undefined;
    model: Model;
    choices: Choices;
  }

  let { read, sheets, names, model, choices = $bindable() }: Props = $props();
  const ANSWERS: Record<Question, Record<string, Text | string>> = {
    order: { dmy: WORDS.dmy, mdy: WORDS.mdy },
    unit: Object.fromEntries(VALUE_UNITS.map((unit) => [unit, unit])),
    timeUnit: TIME_UNIT_NAMES,
    sense: SENSES,
  };
  /** Places stand for the foundations, so that no id can be taken for one of the other choices. */
  const [OPEN, LEFT_OUT] = [-2, -1];
  const ids = $derived(levelledIds(model));
  const unknownFirst = $derived([...(names ?? [])].sort(([, a], [, b]) => Number(!!a) - Number(!!b)));

  function name(written: string, place: number): void {
    if (place !== OPEN)
      choices = { ...choices, names: new Map([...(choices.names ?? []), [written, ids[place] ?? null]]) };
  }
</script>

{#if sheets.length > 1}
  <Choice
    label={t(WORDS.sheet)}
    value={read.layout.sheet}
    options={sheets.map((sheet, place) => [place, sheet.name] as const)}
    onchange={(sheet) => (choices = { sheet })}
  />
{/if}
{#each read.questions as question (question)}
  <Choice
    label={t(WORDS[question])}
    value={read.taken[question] ?? ''}
    options={[
      ...(read.taken[question] ? [] : [['', t(WORDS.choose)] as const]),
      ...Object.entries(ANSWERS[question]).map(([key, words]) => [key, t(words)] as const),
    ]}
    onchange={(answer) => (choices = { ...choices, [question]: answer || undefined })}
  />
{/each}
{#if unknownFirst.length}
  <details open>
    <summary>{t(WORDS.names)} ({unknownFirst.length})</summary>
    <div class="stack">
      {#each unknownFirst.slice(0, 200) as [written, id] (written)}
        <Choice
          label={written}
          value={id === undefined ? OPEN : id === null ? LEFT_OUT : ids.indexOf(id)}
          options={[
            ...(id === undefined ? [[OPEN, t(WORDS.choose)] as const] : []),
            [LEFT_OUT, t(WORDS.leaveOut)],
            ...ids.map((one, place) => [place, one] as const),
          ]}
          onchange={(place) => name(written, place)}
        />
      {/each}
    </div>
  </details>
{/if}

<style>
  summary {
    cursor: pointer;
  }
  .stack {
    gap: 4px;
    max-height: 140px;
    margin-top: 6px;
    overflow: auto;
  }
</style>
