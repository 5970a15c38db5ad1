<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { writeCheck, CHECK_NAMES, WITHHELD_NAMES } from '../../core/analysis/results/names.ts';
  import type { Run } from '../../core/analysis/results/results.ts';
  import { withColumns } from '../../core/analysis/results/rafts/results.ts';
  import { foundationMark } from '../../core/foundations/site.ts';
  import { momentOf } from '../../core/analysis/time/life.ts';
  import { describeLoadKind, isService, limitStateOf } from '../../core/model/limit-state.ts';
  import { describeMethod } from '../../core/model/names.ts';
  import { isError } from '../../core/text/problem.ts';
  import { AT_THE_LIMIT, factorsOf, writeFactor } from '../../core/analysis/results/factors.ts';
  import FoundationFindings from '../studies/FoundationFindings.svelte';
  import { FRAMES } from '../locales/frames.ts';
  import { RESULTS, RUNS } from '../locales/results.ts';
  import { VERDICTS } from '../locales/verdicts.ts';
  import FitFindings from '../monitoring/FitFindings.svelte';
  import { attempt } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Coverage from './Coverage.svelte';
  import type { SolvedRun } from './entries.ts';
  import LifeFindings from './LifeFindings.svelte';
  import { deleteRuns, renameRun } from './run-actions.ts';
  import RunBadge from './RunBadge.svelte';
  import SlabFindings from './SlabFindings.svelte';
  import SwayFindings from './SwayFindings.svelte';
  import { originOf } from './time.svelte.ts';

  const { run }: { run: Run } = $props();
  const format = $derived(preferences.format);
  const result = $derived(run.result.status === 'converged' ? run.result : undefined);
  /** The time slider shows a run as it was on some day, with the loads of that day alone. */
  const origin = $derived(result && originOf(run as SolvedRun));
  const whole = $derived(origin?.whole ?? run);
  const loadKind = $derived(limitStateOf(whole.model, run.settings));
  const isJudged = $derived(isService(loadKind.state));
  const moment = $derived(result && momentOf(result, format, origin?.snapshot?.day));
  const warnings = $derived(run.result.problems.filter((problem) => !isError(problem)));

  /** A gain below this reads as 0.0 %. */
  const LEAST_GAIN = 5e-4;
  const gains = $derived(
    (result ? withColumns(result) : [])
      .filter(({ columns }) => !columns)
      .map((foundation) => ({ ...foundation, gain: foundation.loadChange ?? 0 }))
      .filter(({ gain }) => gain > LEAST_GAIN)
      .sort((a, b) => b.gain - a.gain)
      .slice(0, 3),
  );

  const showFootings = (ids: string[]): void => selection.selectMarks(ids.map((id) => foundationMark(run.model, id)));
</script>

<div class="block head">
  <div class="line">
    <h2 class="grow">{run.name}</h2>
    <span class="muted">#{run.id}</span>
    <IconButton icon={Pencil} label={t(RUNS.rename)} onclick={() => attempt(() => renameRun(run))} />
    <IconButton icon={Trash2} label={t(RUNS.delete)} onclick={() => attempt(() => deleteRuns([run]))} />
  </div>
  <p class="muted">{t(describeMethod(run.settings))} · {run.settings.load}</p>
  <p class="muted kind">{t(describeLoadKind(loadKind))}</p>
  <div class="line badges"><RunBadge {run} /></div>
</div>

{#if warnings.length}
  <div class="block">
    <h3 class="caption">{t(RESULTS.warnings)}</h3>
    <ul class="stack">
      {#each warnings as { message }, place (place)}
        <li class="line note"><ToneIcon tone="warning" /><span>{t(message)}</span></li>
      {/each}
    </ul>
  </div>
{/if}

{#if result && factorsOf(result).length}
  <div class="block">
    <h3 class="caption">{t(FRAMES.factors)}</h3>
    {#each factorsOf(result) as { name, factor } (name.en)}
      <p class="line"><span class="grow">{t(name)}</span><b>{writeFactor(format, factor)}</b></p>
    {/each}
    {#if result.limitFactor !== undefined}<small class="muted">{t(AT_THE_LIMIT)}</small>{/if}
  </div>
{/if}

{#if result?.fit}<FitFindings {run} fit={result.fit} />{/if}

{#if result?.sway}<SwayFindings {run} sway={result.sway} />{/if}

{#if result?.plates}<SlabFindings run={{ ...run, result }} {whole} />{/if}

{#if result?.timeline}<LifeFindings timeline={result.timeline} />{/if}

{#if result?.checks.length}
  <div class="block">
    <h3 class="caption">{t(RESULTS.checks)}{moment ? ` ${t(moment)}` : ''}</h3>
    {#if isJudged}
      <Coverage run={whole} scope="service" />
    {:else}
      <p class="muted kind">{t(VERDICTS.factored)}</p>
    {/if}
    {#each result.checks as { kind, value, at, limit, passed, withheld } (kind)}
      <button class="check" onclick={() => showFootings(at)}>
        <span>{t(CHECK_NAMES[kind])}</span>
        <span class="line">
          <strong class="grow">{writeCheck(kind, value, format)}</strong>
          {#if passed !== null}
            {@const tone = passed ? 'good' : 'error'}
            <span class="badge {tone}"><ToneIcon {tone} />{t(passed ? RESULTS.within : RESULTS.beyond)}</span>
          {/if}
        </span>
        <small class="muted">
          {at.join(' – ')}
          {#if isJudged}
            · {t(limit === null ? RESULTS.noLimit : RESULTS.limit(writeCheck(kind, limit, format)))}
          {/if}
        </small>
        {#if withheld && isJudged}<small class="muted">{t(WITHHELD_NAMES[withheld])}</small>{/if}
      </button>
    {/each}
  </div>
{/if}

{#if gains.length}
  <div class="block">
    <h3 class="caption">{t(RESULTS.gains)}</h3>
    {#each gains as { id, load, gain } (id)}
      <button class="gain" onclick={() => showFootings([id])}>
        <span class="grow clip">{id}</span>
        <span class="muted">{format.withUnit(load, 'force')}</span>
        <b>{format.signed(gain, 'percent')} %</b>
      </button>
    {/each}
  </div>
{/if}

{#if result?.foundations.length}<FoundationFindings run={{ ...run, result }} />{/if}

{#if result}
  <dl class="block">
    <dt>{t(RESULTS.unknowns)}</dt>
    <dd>{format.fixed(result.unknowns, 0)}</dd>
    {#if result.steps.length}
      <dt>{t(RESULTS.lastStep)}</dt>
      <dd>{result.steps.length - 1}</dd>
    {/if}
    <dt>{t(RESULTS.imbalance)}</dt>
    <dd>{format.scientific(result.equilibrium.error)}</dd>
  </dl>
{/if}

<style>
  .head {
    padding: 6px 8px 12px 14px;
  }
  .head .line:first-child {
    gap: 0;
  }
  h2 {
    font-size: 15px;
  }
  h3 {
    margin-bottom: 5px;
  }
  .kind {
    font-size: 11.5px;
  }
  .badges {
    margin-top: 6px;
  }
  .note {
    align-items: start;
    font-size: 12px;
  }
  .check,
  .gain {
    width: calc(100% + 16px);
    min-height: 24px;
    margin: 0 -8px;
    padding: 0 7px;
  }
  .check {
    display: grid;
    gap: 0;
    padding-block: 5px;
    font-size: 12px;
    line-height: 1.3;
  }
  strong {
    font-size: 17px;
    font-weight: 600;
  }
  small {
    font-size: 11.5px;
  }
  b {
    min-width: 62px;
    font-weight: 600;
    text-align: right;
  }
  .gain,
  dd {
    font-variant-numeric: tabular-nums;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px;
    border: 0;
    font-size: 12px;
  }
  dt {
    color: var(--muted);
  }
  dd {
    text-align: right;
  }
</style>
