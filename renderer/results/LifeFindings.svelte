<script lang="ts">
  import { CHECK_NAMES, writeCheck } from '../../core/analysis/results/names.ts';
  import { lastDayOf, lifeVerdict } from '../../core/analysis/time/life.ts';
  import type { Timeline } from '../../core/analysis/time/results.ts';
  import { writeDate } from '../../core/analysis/time/words.ts';
  import { TIME_RESULTS } from '../locales/time.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { timeline }: { timeline: Timeline } = $props();
  const format = $derived(preferences.format);
  const judged = $derived(
    timeline.checks.flatMap((check) => {
      const { words, tone = 'none' } = lifeVerdict(check, timeline, format) ?? {};
      return words && tone !== 'none' ? { ...check, words, tone } : [];
    }),
  );
</script>

{#if judged.length}
  <div class="block">
    <h3 class="caption">{t(TIME_RESULTS.upTo(writeDate(lastDayOf(timeline), format)))}</h3>
    <ul class="stack">
      {#each judged as { kind, value, day, words, tone } (kind)}
        <li class="line">
          <ToneIcon {tone} />
          <span>
            {t(CHECK_NAMES[kind])}: <b>{writeCheck(kind, value, format)}</b>, {writeDate(day, format)}<br />
            <span class="muted">{t(words)}</span>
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
