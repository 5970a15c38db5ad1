<!-- The project's runs: to pick one, or to tick several. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { describeMethod } from '../../core/model/names.ts';
  import { hasOlderModel } from '../../core/run/marks.ts';
  import { RUNS } from '../locales/results.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { t, when } from '../state/preferences.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { deleteRuns } from './run-actions.ts';
  import RunBadge from './RunBadge.svelte';

  const { several = false }: { several?: boolean } = $props();
  const older = $derived(runs.all.filter((run) => !run.current));
</script>

<div role="group" aria-label={t(RUNS.runs)}>
  <header class="line">
    <h2 class="caption grow">{t(RUNS.runs)}</h2>
    {#if several && runs.all.length > 3}
      <button class="muted" onclick={() => runs.choose(runs.chosen.length ? [] : undefined)}>
        {t(runs.chosen.length ? RUNS.tickNone : RUNS.tickLatest)}
      </button>
    {/if}
  </header>
  {#each [...runs.all.filter((run) => run.current), ...older] as run (run.id)}
    {@const checked = several ? runs.chosen.includes(run) : runs.shown === run}
    <label class:shown={checked && !several}>
      <input
        type={several ? 'checkbox' : 'radio'}
        name="run"
        {checked}
        onchange={() => (several ? runs.toggle(run.id) : runs.show(run.id))}
      />
      <span class="about">
        <span><strong>{run.name}</strong> <small class="muted">#{run.id}</small></span>
        <small class="muted">{t(describeMethod(run.settings))}</small>
        {#if !run.current || runs.all.some((other) => other !== run && other.name === run.name)}
          <small class="muted clip">{when(run.createdAt)}</small>
        {/if}
        <span class="badges"><RunBadge {run} quiet /></span>
      </span>
    </label>
  {/each}
  {#if older.length}
    <button class="entry muted" onclick={() => attempt(() => deleteRuns(older))}>
      <Trash2 />{t(older.every(hasOlderModel) ? RUNS.deleteOlder : RUNS.deleteOutdated)}
    </button>
  {/if}
</div>

<style>
  div {
    padding: 0 6px 10px;
  }
  header {
    height: 36px;
    padding-left: 10px;
  }
  header button {
    margin: 0;
  }
  label {
    display: flex;
    gap: 9px;
    padding: 7px 9px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  label.shown {
    background: var(--chosen);
  }
  label input {
    margin-top: 2px;
  }
  .about {
    display: grid;
  }
  strong {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  small {
    font-size: 11.5px;
  }
  .badges {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  button {
    margin-top: 8px;
    font-size: 12px;
  }
</style>
