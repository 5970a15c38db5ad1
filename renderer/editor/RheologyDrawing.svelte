<script lang="ts">
  import { rheologyFigure } from '../../core/figures/rheology.ts';
  import type { Model } from '../../core/model/schema.ts';
  import { TIME_SHEETS } from '../locales/time.ts';
  import { rheology } from '../inputs/time.ts';
  import { t } from '../state/preferences.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import Figure from '../ui/Figure.svelte';

  const { model }: { model: Model } = $props();
  const place = $derived(
    Math.min(model.rheology.length - 1, (selection.sheet === rheology ? selection.places.at(-1) : undefined) ?? 0),
  );
</script>

<div class="pair">
  {#each ['creep', 'cycle'] as const as test (test)}
    <div><Figure label={t(TIME_SHEETS[test])} draw={(options) => rheologyFigure(model, place, test, options)} /></div>
  {/each}
</div>

<style>
  .pair,
  .pair > div {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
</style>
