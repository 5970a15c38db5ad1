<!-- The parts of an imported file that no result depends on. -->
<script lang="ts">
  import type { Problem } from '../../core/text/problem.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { t } from '../state/preferences.svelte.ts';

  const { unused }: { unused: Problem[] } = $props();
  /** A few are shown at once. More would push the doubts out of sight. */
  const FEW = 4;
  let open = $derived(unused.length <= FEW);
</script>

{#if unused.length}
  <details bind:open>
    <summary>{t(IMPORT.unused(unused.length))}</summary>
    {#if open}
      {#each unused as { message }, place (place)}<p class="muted">{t(message)}</p>{/each}
    {/if}
  </details>
{/if}

<style>
  details {
    font-size: 12px;
  }
  summary {
    cursor: pointer;
  }
  p {
    margin: 4px 0 0 12px;
  }
</style>
