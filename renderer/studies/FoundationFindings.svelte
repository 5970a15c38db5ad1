<script lang="ts">
  import { relativeStiffnessOf } from '../../core/analysis/results/checks.ts';
  import { foundationSheets } from '../../core/run/listings/workbook.ts';
  import { loadPlanDxf } from '../../core/figures/load-plan.ts';
  import { drawnModel } from '../../core/model/drawn.ts';
  import { DECISIONS } from '../locales/decisions.ts';
  import type { SolvedRun } from '../results/entries.ts';
  import { saveChosenFile } from '../state/files.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';

  const { run }: { run: SolvedRun } = $props();
  const { model, result } = $derived(run);
  const { format } = $derived(preferences);
  const found = $derived(relativeStiffnessOf(drawnModel(model), result.foundations));
  const write = (value: number): string => format.exact(Number(value.toPrecision(3)), 'number');

  async function workbook(): Promise<Uint8Array> {
    const { toXlsx } = await import('../../core/exchange/sheets/write.ts');
    return toXlsx(foundationSheets(model, [result], format));
  }
  const exports = [
    { name: DECISIONS.workbook, extension: 'xlsx', make: workbook },
    { name: DECISIONS.loadPlan, extension: 'dxf', make: () => loadPlanDxf(model, result, format) },
  ];
</script>

{#if found}
  <div class="block">
    <h3 class="caption">{t(DECISIONS.stiffness)}</h3>
    <p class="line"><span class="grow">{t(DECISIONS.typicalBeam)}</span><b>{write(found.typical)}</b></p>
    <p class="line"><span class="grow">{t(DECISIONS.allBeams)}</span><b>{write(found.whole)}</b></p>
  </div>
{/if}
<div class="block stack">
  <h3 class="caption">{t(DECISIONS.exports)}</h3>
  {#each exports as { name, extension, make } (extension)}
    <button
      class="outlined"
      onclick={() => attempt(() => saveChosenFile(DECISIONS.exports, run.name, extension, make))}
    >
      {t(name)}
    </button>
  {/each}
</div>
