<!-- From a file or a paste to the model's boreholes, by way of a preview that the engineer can correct. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { belowLogOf } from '../../core/soil/log-strata.ts';
  import { usesBoreholes } from '../../core/soil/profile.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { SHELL } from '../locales/shell.ts';
  import ResultTable from '../results/ResultTable.svelte';
  import { readingsTables } from '../inputs/soil.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Grid from '../ui/grid/Grid.svelte';
  import SheetSource from '../ui/SheetSource.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Columns from './Columns.svelte';
  import { Draft } from './draft.svelte.ts';
  import Review from './Review.svelte';
  import { editPlaces, placeColumns, readingsTable } from './tables.ts';

  const { onclose }: { onclose: () => void } = $props();
  let draft = $state.raw<Draft>();
  let adopt = $state(true);
  let wanted = $state<'columns' | 'readings'>('columns');
  let selected = $state.raw<number[]>([]);
  const tabs = $derived(draft?.tables.length ? (['columns', 'readings'] as const) : (['readings'] as const));
  const tab = $derived(tabs.find((key) => key === wanted) ?? tabs[0]);

  function accept(): void {
    if (!draft || draft.obstacle) return;
    const { model, ids } = draft.into(project.model, adopt);
    project.edit(model);
    const place = model.boreholes.findIndex(({ id }) => id === ids[0]);
    const { path } = readingsTables(place)[0];
    const readings = navigation.sheets.find((sheet) => sheet.path.join() === path.join());
    if (readings) navigation.open(readings);
    notices.add('good', IMPORT.done(ids.length));
    const continued = model.boreholes.filter((one) => ids.includes(one.id) && belowLogOf(model.soil, one) !== 'rock');
    if (continued.length) notices.add('warning', IMPORT.continued(continued.map(({ id }) => id).join(', ')));
    onclose();
  }
</script>

<Dialog
  wide
  full={!!draft}
  title={draft ? `${t(IMPORT.title)} · ${t(draft.name)}` : t(IMPORT.title)}
  action={t(IMPORT.accept)}
  disabled={!draft || !!draft.obstacle}
  onaccept={accept}
  ondismiss={onclose}
>
  {#if draft}
    {@const open = draft}
    <div class="preview" {@attach (preview) => preview.querySelector('button')?.focus()}>
      <div class="fill">
        <div class="bar">
          <Tabs
            label={t(SHELL.tables)}
            tabs={tabs.map((key) => ({ key, name: t(IMPORT[key]) }))}
            bind:value={() => tab, (key) => (wanted = key)}
          />
          <button type="button" onclick={() => (draft = undefined)}><FolderOpen />{t(IMPORT.again)}</button>
        </div>
        {#if tab === 'columns'}
          <Columns {draft} />
        {:else}
          <ResultTable table={readingsTable(draft, preferences.format)} label={t(IMPORT.readings)} />
        {/if}
        <div class="fill places" style:height="{76 + 25 * Math.min(5, Math.max(2, draft.found.length))}px">
          <Grid
            label={t(IMPORT.boreholes)}
            hint={t(IMPORT.placeHint)}
            count={draft.found.length}
            columns={placeColumns(draft, preferences.format)}
            {selected}
            onselect={(rows) => (selected = rows)}
            onedit={(edits) => editPlaces(open, edits, preferences.format)}
          />
        </div>
      </div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div class="review" tabindex="0"><Review {draft} /></div>
    </div>
  {:else}
    <SheetSource
      title={IMPORT.chooseTitle}
      extensions={['csv', 'xlsx', 'ags', 'txt', 'tsv', 'xls']}
      formats={IMPORT.formats}
      hint={IMPORT.paste}
      onread={(name, sheets) => (draft = new Draft(name, sheets, project.model))}
    />
  {/if}
  {#snippet aside()}
    {#if draft?.obstacle}
      <ToneIcon tone="warning" />
      <p class="clip" role="status" title={t(draft.obstacle)}>{t(draft.obstacle)}</p>
    {:else if draft && !usesBoreholes(project.model.soil)}
      <label class="line"><input type="checkbox" bind:checked={adopt} />{t(IMPORT.adopt)}</label>
    {/if}
  {/snippet}
</Dialog>

<style>
  .preview {
    display: flex;
    height: min(560px, 100vh - 190px);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .places {
    flex: none;
    border-top: 1px solid var(--line-strong);
  }
  .review {
    flex: none;
    width: 350px;
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
