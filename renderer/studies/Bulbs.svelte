<!-- The stress bulbs on a row of foundations, or between any two points typed. -->
<script lang="ts">
  import { BULBS, cutAlong, mainCuts, stressBulbs, type Cut } from '../../core/figures/bulbs.ts';
  import { sectionLines } from '../../core/figures/section.ts';
  import { parseQuantity } from '../../core/text/parse.ts';
  import { DECISIONS } from '../locales/decisions.ts';
  import type { SolvedRun } from '../results/entries.ts';
  import { pickInRun } from '../results/run-actions.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import Figure from '../ui/Figure.svelte';

  const { subject, chosen }: { subject: SolvedRun; chosen: string[] } = $props();
  const { model, result } = $derived(subject);
  const { format } = $derived(preferences);
  let cut = $derived.by(() => {
    const line = sectionLines(model).at(Number(chosen[0]));
    return line ? cutAlong(model, result, line) : mainCuts(model, result)[0];
  });

  function move(input: HTMLInputElement, end: number, axis: number): void {
    const read = parseQuantity(input.value, 'length', format);
    input.setCustomValidity('fault' in read ? t(read.fault) : '');
    if ('fault' in read) input.reportValidity();
    else cut = cut.with(end, cut[end].with(axis, read.value) as Cut[0]) as Cut;
  }
</script>

<Figure
  label={t(BULBS)}
  draw={(options) => stressBulbs(model, result, cut, options)}
  marks={selection.marks}
  onpick={pickInRun}
/>
<div class="line ends">
  {#each [DECISIONS.from, DECISIONS.to] as name, end (end)}
    <span class="muted">{t(name)}</span>
    {#each ['X', 'Y'] as letter, axis (letter)}
      <label class="line">
        {letter}{end + 1}
        <input
          value={format.exact(cut[end][axis], 'length')}
          onchange={({ currentTarget }) => move(currentTarget, end, axis)}
        />
      </label>
    {/each}
  {/each}
  <span class="muted">{format.unit('length')}</span>
</div>

<style>
  .ends {
    flex: none;
    padding: 4px 12px;
    border-top: 1px solid var(--line);
  }
  input {
    width: 72px;
    text-align: right;
  }
  input:invalid {
    outline: 2px solid var(--error);
  }
</style>
