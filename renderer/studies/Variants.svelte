<!-- The settlement plan of one of several variants, which a slider chooses. All share one colour scale. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Variant } from '../../core/analysis/results/studies.ts';
  import { variantPlan } from '../../core/figures/studies.ts';
  import type { Text } from '../../core/text/language.ts';
  import { RESULT_VIEWS } from '../locales/results.ts';
  import type { SolvedRun } from '../results/entries.ts';
  import { pickInRun } from '../results/run-actions.ts';
  import { t } from '../state/preferences.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import Figure from '../ui/Figure.svelte';

  interface Props {
    run: SolvedRun;
    variants: Variant[];
    first: number;
    label: Text;
    name: (place: number) => string;
    actions?: Snippet<[number]>;
  }

  const { run, variants, first, label, name, actions }: Props = $props();
  let place = $derived(first);
  const scale = $derived(variants.flatMap(({ settlements }) => settlements));
</script>

<Figure
  label={t(RESULT_VIEWS.plan)}
  draw={(options) => variantPlan(run.model, run.result, variants[place], options, scale)}
  marks={selection.marks}
  onpick={pickInRun}
/>
<div class="line slider">
  <label class="line grow">
    {t(label)}
    <input
      class="grow"
      type="range"
      min="0"
      max={variants.length - 1}
      aria-valuetext={name(place)}
      bind:value={place}
    />
  </label>
  <output>{name(place)}</output>
  {@render actions?.(place)}
</div>

<style>
  .slider {
    flex: none;
    padding: 4px 12px;
    border-top: 1px solid var(--line);
  }
  input {
    accent-color: var(--accent);
  }
  output {
    min-width: 56px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
</style>
