<!-- How many of the combinations that a verdict depends on have a current run on this run's soil. -->
<script lang="ts">
  import type { Run } from '../../core/analysis/results/results.ts';
  import { coverageOf, describeCoverage, type Scope } from '../../core/design/coverage.ts';
  import { VERDICTS } from '../locales/verdicts.ts';
  import { t } from '../state/preferences.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { run, scope }: { run: Run; scope: Scope } = $props();
  const peers = $derived(
    run.current ? runs.all.filter(({ current, status }) => current && status === 'converged') : [run],
  );
  const solved = $derived(peers.map(({ settings }) => settings));
  const coverage = $derived(coverageOf(run.model, scope, run.settings.soil, solved));
  const words = $derived(describeCoverage(coverage));
  const { missing, relevant } = $derived(coverage);
</script>

{#if words && (missing.length || relevant.length > 1)}
  <p class="line muted" title={missing.length ? t(VERDICTS.notRun(missing.join(', '))) : undefined}>
    {#if missing.length}<ToneIcon tone="warning" />{/if}
    <span>{t(VERDICTS.alone(run.settings.load))} {t(words)}.</span>
  </p>
{/if}

<style>
  p {
    align-items: start;
    margin: 3px 0;
    font-size: 11.5px;
  }
</style>
