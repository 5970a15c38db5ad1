<script lang="ts">
  import type { SoilFit } from '../../core/analysis/results/fit.ts';
  import { deepestOf, isAdopted, whichSoil, writeForecast } from '../../core/run/fit/words.ts';
  import type { Run } from '../../core/analysis/results/results.ts';
  import { writeDate } from '../../core/analysis/time/words.ts';
  import { FITTED_SYMBOLS } from '../../core/model/monitoring.ts';
  import { toFourDigits, withFactors } from '../../core/soil/adopt.ts';
  import { MONITORING } from '../locales/monitoring.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import FittedValues from './FittedValues.svelte';

  const { run, fit }: { run: Run; fit: SoilFit } = $props();
  const format = $derived(preferences.format);
  const deepest = $derived(deepestOf(fit));

  function adopt(): void {
    const factors = Object.fromEntries(fit.factors.map(({ name, value }) => [name, value]));
    project.edit(withFactors(project.model, factors, toFourDigits));
    adoptedRun = run.id;
    notices.add('good', MONITORING.adopted);
  }
  /** The factors are on the run's soil, and the run is marked as outdated only once the edit is saved. */
  let adoptedRun = $derived.by((): number | undefined => void run.current);
</script>

<div class="block stack">
  <h3 class="caption">{t(MONITORING.fitted)}</h3>
  <FittedValues
    rows={fit.factors.map((one) => ({ ...one, label: `${FITTED_SYMBOLS[one.name]} ×`, quantity: 'number' }))}
  />
  {#if deepest.last}
    <p>
      {deepest.id}, {writeDate(fit.days[fit.days.length - 1], format)}:<br />
      <b>{writeForecast(deepest.last, format)} {format.unit('displacement')}</b>
    </p>
  {/if}
  {#if run.current && !isAdopted(fit) && fit.factors.every(({ determined }) => determined)}
    <button class="outlined" disabled={adoptedRun === run.id} onclick={adopt}>{t(MONITORING.adopt)}</button>
  {/if}
  <p class="muted">{t(isAdopted(fit) ? whichSoil(fit) : MONITORING.restIsModel)}</p>
</div>

<style>
  p {
    font-size: 12px;
  }
  b {
    font-size: 14px;
    font-weight: 600;
  }
  button {
    justify-content: center;
  }
</style>
