<script lang="ts">
  import type { Run } from '../../core/analysis/results/results.ts';
  import { withMarkedNames } from '../../core/run/marks.ts';
  import { COMPARE } from '../locales/compare.ts';
  import { SHELL } from '../locales/shell.ts';
  import type { TableEntry, View } from '../results/entries.ts';
  import NoRuns from '../results/NoRuns.svelte';
  import OlderRuns from '../results/OlderRuns.svelte';
  import RunList from '../results/RunList.svelte';
  import { Tabbed } from '../results/tabbed.svelte.ts';
  import Tables from '../results/Tables.svelte';
  import Views from '../results/Views.svelte';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Panes from '../ui/Panes.svelte';
  import { COMPARISON_TABLES } from './table-list.ts';
  import { COMPARISON_VIEWS } from './view-list.ts';

  const views = new Tabbed<Run[], View<Run[]>>(COMPARISON_VIEWS);
  const tables = new Tabbed<Run[], TableEntry<Run[]>>(COMPARISON_TABLES);
  // The rounds of one sizing are a comparison in themselves.
  const enough = $derived(
    runs.chosen.length > 1 ||
      runs.chosen.some(({ settings, status }) => status === 'converged' && settings.sizing !== 'none'),
  );
  const compared = $derived(enough ? runs.whole(withMarkedNames(runs.chosen, preferences.language)) : undefined);
  $effect(() => runs.load(runs.chosen));
</script>

{#if runs.all.length}
  <Panes>
    {#snippet left()}<RunList several />{/snippet}
    {#if compared}
      <OlderRuns chosen={runs.chosen} />
      <Views tabbed={views} subject={compared} none={COMPARE.noFootings} />
    {:else}
      <Empty message={t(enough ? SHELL.loading : COMPARE.chooseTwo)} />
    {/if}
    {#snippet below()}{#if compared}<Tables tabbed={tables} subject={compared} />{/if}{/snippet}
  </Panes>
{:else}
  <NoRuns />
{/if}
