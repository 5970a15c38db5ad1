<script lang="ts">
  import type { Run } from '../../core/analysis/results/results.ts';
  import { SHELL } from '../locales/shell.ts';
  import { t } from '../state/preferences.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Panes from '../ui/Panes.svelte';
  import { isSolved, type SolvedRun, type TableEntry, type View } from './entries.ts';
  import Findings from './Findings.svelte';
  import NoRuns from './NoRuns.svelte';
  import RunList from './RunList.svelte';
  import RunState from './RunState.svelte';
  import { Tabbed } from './tabbed.svelte.ts';
  import { FAILED_RUN_TABLES, RUN_TABLES } from './table-list.ts';
  import Tables from './Tables.svelte';
  import { dial } from './time.svelte.ts';
  import TimeSlider from './TimeSlider.svelte';
  import { RUN_VIEWS } from './view-list.ts';
  import Views from './Views.svelte';

  const views = new Tabbed<SolvedRun, View<SolvedRun>>(RUN_VIEWS);
  const tables = new Tabbed<SolvedRun, TableEntry<SolvedRun>>(RUN_TABLES);
  const failedTables = new Tabbed<Run, TableEntry<Run>>(FAILED_RUN_TABLES);
  const asked = $derived(runs.shown ? [runs.shown] : []);
  const whole = $derived(runs.whole(asked)?.at(0));
  const run = $derived(whole && isSolved(whole) ? dial.shown(whole) : whole);
  $effect(() => runs.load(asked));
</script>

{#if runs.shown}
  <Panes>
    {#snippet left()}<RunList />{/snippet}
    {#if run}
      <RunState {run} />
      {#if isSolved(run)}<Views tabbed={views} subject={run} />{/if}
      {#if whole && isSolved(whole) && whole.result.timeline}
        <TimeSlider run={whole} snapshots={whole.result.timeline.snapshots} />
      {/if}
    {:else}
      <Empty message={t(SHELL.loading)} />
    {/if}
    {#snippet below()}
      {#if run && isSolved(run)}
        <Tables tabbed={tables} subject={run} />
      {:else if run}
        <Tables tabbed={failedTables} subject={run} />
      {/if}
    {/snippet}
    {#snippet right()}{#if run}<Findings {run} />{/if}{/snippet}
  </Panes>
{:else}
  <NoRuns />
{/if}
