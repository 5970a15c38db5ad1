<script lang="ts">
  import { CHECK_NAMES, writeCheck } from '../../core/analysis/results/names.ts';
  import type { LifeCheck } from '../../core/analysis/time/results.ts';
  import { writeDate } from '../../core/analysis/time/words.ts';
  import { TIME_RESULTS } from '../locales/time.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { checks }: { checks: LifeCheck[] } = $props();
  const format = $derived(preferences.format);
  const limited = $derived(checks.filter(({ limit, withheld }) => limit !== null && !withheld));
</script>

{#if limited.length}
  <div class="block">
    <h3 class="caption">{t(TIME_RESULTS.overLife)}</h3>
    <ul class="stack">
      {#each limited as { kind, value, day, firstPassed } (kind)}
        <li class="line">
          <ToneIcon tone={firstPassed === null ? 'good' : 'error'} />
          <span>
            {t(CHECK_NAMES[kind])}: <b>{writeCheck(kind, value, format)}</b>, {writeDate(day, format)}<br />
            <span class="muted">
              {t(firstPassed === null ? TIME_RESULTS.never : TIME_RESULTS.passedOn(writeDate(firstPassed, format)))}
            </span>
          </span>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  h3 {
    margin-bottom: 5px;
  }
  li {
    align-items: start;
    font-size: 12px;
  }
</style>
