<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import type { ExportedTable } from '../../../core/exchange/sheets/write.ts';
  import { GRID } from '../../locales/editor.ts';
  import { EXPORTS } from '../../locales/exports.ts';
  import { attempt, notices } from '../../state/notices.svelte.ts';
  import { preferences, t } from '../../state/preferences.svelte.ts';
  import ExportMenu from '../ExportMenu.svelte';
  import IconButton from '../IconButton.svelte';
  import { copyTable } from './clipboard.ts';
  import { exportedTable } from './exported.ts';
  import type { GridState } from './grid.svelte.ts';
  import type { Column } from './types.ts';

  interface Props {
    label: string;
    grid: GridState;
    columns: Column[];
    count: number;
    hint: string | undefined;
    filter: string;
  }

  let { label, grid, columns, count, hint, filter = $bindable() }: Props = $props();

  const table = (): ExportedTable => exportedTable(label, grid.rows, columns, preferences.language);
  const makers = {
    xlsx: async () => (await import('../../../core/exchange/sheets/write.ts')).toXlsx([table()]),
    csv: async () => (await import('../../../core/exchange/sheets/write.ts')).toCsv(table(), preferences.language),
  };

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(copyTable(grid.rows, columns));
    notices.add('good', GRID.copied);
  }
</script>

<div class="bar" class:refused={grid.fault}>
  {#if grid.fault}
    <p class="grow error" role="alert">{t(grid.fault)}</p>
  {:else}
    <p class="grow clip muted" title={hint}>{hint}</p>
  {/if}
  <span class="muted">{t(GRID.rows(grid.rows.length, count))}</span>
  <input
    type="search"
    placeholder={t(GRID.filter)}
    aria-label={t(GRID.filter)}
    bind:value={filter}
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
  />
  <IconButton icon={ClipboardList} label={t(GRID.copy)} onclick={() => attempt(copy)} />
  <ExportMenu title={EXPORTS.table} name={label} {makers} />
</div>

<style>
  .bar {
    gap: 8px;
    min-height: 31px;
    padding: 0 4px 0 12px;
    border-top: 1px solid var(--line);
    border-bottom: 0;
    font-size: 12px;
  }
  .refused {
    background: var(--error-wash);
  }
  input {
    width: 130px;
    height: 24px;
  }
</style>
