<!-- The worst deflection of the slabs, and how much the mesh matters. -->
<script lang="ts">
  import { deflectionsOf } from '../../core/analysis/plates/deflections.ts';
  import { MEASURES, SETTLED } from '../../core/analysis/plates/refinement.ts';
  import type { Run } from '../../core/analysis/results/results.ts';
  import { findById } from '../../core/model/lookup.ts';
  import { MAPS } from '../locales/maps.ts';
  import { RESULTS } from '../locales/results.ts';
  import { solve } from '../state/commands.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { solver } from '../state/solver.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Coverage from './Coverage.svelte';
  import type { SolvedRun } from './entries.ts';

  const { run, whole }: { run: SolvedRun; whole: Run } = $props();
  const format = $derived(preferences.format);
  const worst = $derived(deflectionsOf(run.model, run.result).at(0));
  const refinement = $derived(run.result.refinement);
  const analysis = $derived(findById(project.model.analyses, run.analysis));

  async function refine(): Promise<void> {
    if (!analysis) return;
    const checked = { ...analysis, meshCheck: true };
    project.edit({
      ...project.model,
      analyses: project.model.analyses.map((one) => (one === analysis ? checked : one)),
    });
    await solve([checked]);
    if (navigation.step === 'analyses' && solver.progress && !solver.cancelled) navigation.go('results');
  }
</script>

{#if worst}
  {@const { slab, deflection, span, allowed, passed } = worst}
  <div class="block">
    <h3 class="caption">{t(MAPS.deflection)}</h3>
    <p class="line">
      <strong class="grow">{format.withUnit(deflection, 'displacement')}</strong>
      {#if passed !== null}
        {@const tone = passed ? 'good' : 'error'}
        <span class="badge {tone}"><ToneIcon {tone} />{t(passed ? RESULTS.within : RESULTS.beyond)}</span>
      {/if}
    </p>
    <p class="muted">
      {slab} · {t(MAPS.span)}
      {format.withUnit(span, 'length')} · {t(
        passed === null ? MAPS.ultimate : RESULTS.limit(format.withUnit(allowed, 'displacement')),
      )}
    </p>
    <p class="muted">{t(run.model.limits?.creep ? MAPS.withCreep(run.model.limits.creep) : MAPS.immediate)}</p>
    {#if passed !== null}<Coverage run={whole} scope="service" />{/if}
  </div>
{/if}

{#if refinement}
  <div class="block">
    <h3 class="caption">{t(MAPS.refinement)}</h3>
    <dl>
      {#each refinement.movements as { measure, value, finer, change } (measure)}
        {@const { name, quantity } = MEASURES[measure]}
        <dt title="{format.value(value, quantity)} → {format.withUnit(finer, quantity)}">{t(name)}</dt>
        <dd class="line">
          {#if Math.abs(change) > SETTLED}<ToneIcon tone="warning" />{/if}{format.signed(change, 'percent')} %
        </dd>
      {/each}
    </dl>
    <p class="muted">{t(MAPS.plates(format.fixed(refinement.plates[0], 0), format.fixed(refinement.plates[1], 0)))}</p>
  </div>
{:else if run.model.mesh && analysis}
  <div class="block">
    <button class="outlined" disabled={solver.busy} onclick={() => attempt(refine)}>{t(MAPS.refine)}</button>
  </div>
{/if}

<style>
  h3 {
    margin-bottom: 5px;
  }
  strong {
    font-size: 17px;
    font-weight: 600;
  }
  .muted {
    font-size: 11.5px;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px 6px;
    margin-bottom: 4px;
    font-size: 12px;
  }
  dd {
    justify-content: end;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  button {
    width: 100%;
    justify-content: center;
  }
</style>
