<script lang="ts">
  import { STATUS_NAMES } from '../../core/analysis/results/names.ts';
  import type { RunSummary } from '../../core/analysis/results/results.ts';
  import { hasOlderMethod, hasOlderModel } from '../../core/run/marks.ts';
  import { RUNS } from '../locales/results.ts';
  import { t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';

  /** `quiet`: say nothing of a current run that converged. */
  const { run, quiet = false }: { run: RunSummary; quiet?: boolean } = $props();
  const tone = $derived(run.status === 'converged' ? 'good' : 'error');
</script>

{#if tone === 'error' || (run.current && !quiet)}
  <span class="badge {tone}"><ToneIcon {tone} />{t(STATUS_NAMES[run.status])}</span>
{/if}
{#if hasOlderModel(run)}<span class="badge warning"><ToneIcon tone="warning" />{t(RUNS.older)}</span>{/if}
{#if hasOlderMethod(run)}<span class="badge warning"><ToneIcon tone="warning" />{t(RUNS.olderMethod)}</span>{/if}
