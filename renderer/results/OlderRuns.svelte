<!-- Names those of the chosen runs that are out of date. -->
<script lang="ts">
  import type { RunSummary } from '../../core/analysis/results/results.ts';
  import { whyReplaced } from '../../core/run/editions.ts';
  import { hasOlderMethod, hasOlderModel, listRuns } from '../../core/run/marks.ts';
  import { RUNS } from '../locales/results.ts';
  import { t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { chosen }: { chosen: RunSummary[] } = $props();
  const ofModel = $derived(chosen.filter(hasOlderModel));
  const ofMethod = $derived(chosen.filter(hasOlderMethod));
</script>

{#if ofModel.length || ofMethod.length}
  <div class="banner warning">
    <ToneIcon tone="warning" />
    <div class="grow">
      {#if ofModel.length}<p>{t(RUNS.ofOlderModel(listRuns(ofModel)))}</p>{/if}
      {#if ofMethod.length}
        <p>{[RUNS.ofOlderMethod(listRuns(ofMethod)), ...whyReplaced(ofMethod)].map(t).join(' ')}</p>
      {/if}
    </div>
  </div>
{/if}
