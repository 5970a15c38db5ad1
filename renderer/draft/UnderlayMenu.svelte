<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Drawing } from '../../core/exchange/dxf/types.ts';
  import { UNDERLAY } from '../locales/underlay.ts';
  import { withValue } from '../inputs/input-table.ts';
  import { readChosenFile } from '../state/files.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Popover from '../ui/Popover.svelte';
  import UnderlayDialog from './UnderlayDialog.svelte';

  let read = $state.raw<{ name: string; drawing: Drawing }>();
  const { underlay } = $derived(project.model);

  const choose = (): Promise<void> =>
    attempt(async () => {
      const file = await readChosenFile(UNDERLAY.title, ['dxf']);
      const { readDrawing } = await import('../../core/exchange/dxf/drawing.ts');
      if (file) read = { name: file.name, drawing: readDrawing(file.bytes) };
    });

  function show(place: number, shown: boolean): void {
    project.edit(withValue(project.model, ['underlay', 'layers', place, 'hidden'], shown ? undefined : true));
  }
</script>

{#if underlay}
  <Popover kind="icon" label={t(UNDERLAY.title)}>
    {#snippet trigger()}<small>DXF</small>{/snippet}
    {#snippet children(id)}
      <h3 class="caption clip">{underlay.name}</h3>
      <div>
        {#each underlay.layers as { name, hidden }, place (place)}
          <label class="line">
            <input type="checkbox" bind:checked={() => !hidden, (shown) => show(place, shown)} />
            <span class="clip">{name}</span>
          </label>
        {/each}
      </div>
      <button class="entry" popovertarget={id} onclick={choose}>{t(UNDERLAY.replace)}</button>
      <button class="entry" onclick={() => project.edit(withValue(project.model, ['underlay'], undefined))}>
        {t(UNDERLAY.remove)}
      </button>
    {/snippet}
  </Popover>
{:else}
  <button title={t(UNDERLAY.title)} onclick={choose}><FileUp />{t(UNDERLAY.import)}</button>
{/if}
{#if read}<UnderlayDialog {...read} onclose={() => (read = undefined)} />{/if}

<style>
  small {
    color: var(--accent);
    font-weight: 700;
  }
  div {
    max-height: 260px;
    overflow: auto;
  }
  h3,
  label {
    padding: 4px 9px;
  }
</style>
