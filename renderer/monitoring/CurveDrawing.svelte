<!-- A consolidation curve with its fit, and the way from the fitted values to a layer. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { FIT_WORDS, threeDigits } from '../../core/run/fit/words.ts';
  import { clayCurveChart, type CurvePlot } from '../../core/figures/clay-curve.ts';
  import { FITTED_QUANTITIES, FITTED_SYMBOLS } from '../../core/model/monitoring.ts';
  import { ITEM_NAMES } from '../../core/model/names.ts';
  import type { Model } from '../../core/model/schema.ts';
  import { loggedClay } from '../../core/soil/consolidation/deposits.ts';
  import { withClay, withLoggedClay } from '../../core/soil/adopt.ts';
  import { fitCurve, type FittedClay } from '../../core/soil/consolidation/curve-fit.ts';
  import { add } from '../editor/actions.ts';
  import { CURVES, READINGS_IMPORT } from '../locales/monitoring.ts';
  import { SHELL } from '../locales/shell.ts';
  import { clayCurves } from '../inputs/monitoring.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import Figure from '../ui/Figure.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import FittedValues from './FittedValues.svelte';

  const { model }: { model: Model } = $props();
  const PLOTS = ['logarithm', 'root', 'slope'] as const;
  let plot = $state<CurvePlot>('logarithm');
  let importing = $state(false);
  let wanted = $state<number>();

  const format = $derived(preferences.format);
  const place = $derived(navigation.table?.owner?.place ?? selection.placesIn(clayCurves).at(-1) ?? 0);
  const curve = $derived(model.clayCurves.at(place));
  const fit = $derived(curve && fitCurve(curve));
  const layers = $derived(model.soil?.layers ?? []);
  const layer = $derived(
    wanted !== undefined && layers[wanted]
      ? wanted
      : Math.max(
          0,
          layers.findIndex((one) => one.consolidation),
        ),
  );

  function adopt(clay: FittedClay): void {
    project.edit(withClay(project.model, layer, clay));
    notices.add('good', CURVES.adopted(layer + 1));
  }

  function adoptForLogs(clay: FittedClay): void {
    project.edit(withLoggedClay(project.model, clay));
    notices.add('good', CURVES.adoptedForLogs);
  }
</script>

{#if curve && fit}
  <div class="bar">
    <Tabs label={t(SHELL.views)} tabs={PLOTS.map((key) => ({ key, name: t(CURVES[key]) }))} bind:value={plot} />
    <button onclick={() => (importing = true)}><FileUp />{t(READINGS_IMPORT.start)}</button>
  </div>
  <div class="fill both">
    <Figure label={curve.id} draw={(options) => clayCurveChart(curve, plot, options)} />
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="stack side" tabindex="0">
      <h2 class="clip">{curve.id}</h2>
      {#if 'fault' in fit}
        <p class="warning">{t(fit.fault)}</p>
      {:else}
        <FittedValues
          rows={fit.parameters.map((one) => ({
            ...one,
            label: FITTED_SYMBOLS[one.name],
            quantity: FITTED_QUANTITIES[one.name],
          }))}
        />
        <p class="muted">
          {t(FIT_WORDS.scatter)}: {threeDigits(fit.scatter, 'displacement', format)}
          {format.unit('displacement')}
        </p>
        {#if fit.doubt}
          <p class="warning">{t(fit.doubt)}</p>
        {:else if loggedClay(model).length}
          <button class="outlined" onclick={() => adoptForLogs(fit.clay)}>{t(CURVES.adoptForLogs)}</button>
        {:else if layers.length}
          <div class="line">
            <Choice
              label={t(ITEM_NAMES.layers)}
              value={layer}
              options={layers.map((_, at) => [at, String(at + 1)] as const)}
              onchange={(at) => (wanted = at)}
            />
            <button class="outlined" onclick={() => adopt(fit.clay)}>{t(CURVES.adopt)}</button>
          </div>
        {:else}
          <p class="muted">{t(CURVES.noLayers)}</p>
        {/if}
        {#each fit.notes as note (note)}<p class="muted">{t(note)}</p>{/each}
      {/if}
    </div>
  </div>
  {#if importing}
    {#await import('./ImportReadings.svelte') then { default: Import }}
      <Import curve={place} onclose={() => (importing = false)} />
    {/await}
  {/if}
{:else}
  <Empty message={t(CURVES.none)}>
    <button class="outlined" onclick={() => add(clayCurves)}>{t(CURVES.add)}</button>
  </Empty>
{/if}

<style>
  .both {
    flex-direction: row;
  }
  .side {
    flex: none;
    width: 290px;
    padding: 10px 12px;
    overflow: auto;
    border-left: 1px solid var(--line);
  }
  .side > * {
    flex: none;
  }
  p {
    font-size: 12px;
  }
</style>
