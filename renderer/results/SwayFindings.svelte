<!-- γz, α and the drifts of a run, on fixed supports and on its soil. -->
<script lang="ts">
  import { NO_VERDICT } from '../../core/analysis/results/names.ts';
  import type { Run } from '../../core/analysis/results/results.ts';
  import type { Sway } from '../../core/analysis/sway/results.ts';
  import {
    bracingNote,
    supportsOf,
    SWAY_CHECK_NAMES,
    SWAY_NAME,
    swayVerdict,
    writeSwayCheck,
  } from '../../core/analysis/sway/summary.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Coverage from './Coverage.svelte';

  const { run, sway }: { run: Run; sway: Sway } = $props();
  const format = $derived(preferences.format);
  const [fixed] = $derived(supportsOf(sway));
</script>

<div class="block">
  <h3 class="caption">{t(SWAY_NAME)}</h3>
  {#each (sway.soil ?? sway.fixed).checks as check, place (check.kind)}
    {@const { kind, value, passed } = check}
    {@const tone = passed ? 'good' : kind === 'gammaZ' || kind === 'alpha' ? 'warning' : 'error'}
    <div class="check">
      <span>{t(SWAY_CHECK_NAMES[kind])}{bracingNote(check, format)}</span>
      <span class="line">
        <strong class="grow">{writeSwayCheck(kind, value, format)}</strong>
        {#if passed !== null}<span class="badge {tone}"><ToneIcon {tone} />{swayVerdict(check, format)}</span>{/if}
      </span>
      {#if passed === null}
        <small class="muted">{t(NO_VERDICT)}: {swayVerdict(check, format)}</small>
      {:else}
        {#if sway.soil}
          <small class="muted">{t(fixed.name)}: {writeSwayCheck(kind, fixed.on.checks[place].value, format)}</small>
        {/if}
        <Coverage {run} scope={kind} />
      {/if}
    </div>
  {/each}
</div>

<style>
  .check {
    display: grid;
    padding-top: 8px;
    font-size: 12px;
    line-height: 1.3;
  }
  strong {
    font-size: 17px;
    font-weight: 600;
  }
</style>
