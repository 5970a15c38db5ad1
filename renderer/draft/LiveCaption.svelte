<!-- What the live diagram shows, or why there is none. -->
<script lang="ts">
  import { deformedCaption, TENSION_SIDE } from '../../core/figures/scene/captions.ts';
  import { deformedScene, DIAGRAM_NAMES, isBending, quantityOf } from '../../core/figures/scene/results.ts';
  import { describeSettings } from '../../core/model/names.ts';
  import { findById } from '../../core/model/lookup.ts';
  import { termsOf } from '../../core/analysis/system/loads.ts';
  import { DRAFT } from '../locales/draft.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { drafting } from './drafting.svelte.ts';

  const { solved, shown } = $derived(drafting);

  const lines = $derived.by(() => {
    if (!solved?.result) return [];
    const { model, result } = solved;
    const { format } = preferences;
    const weighs = termsOf(model, result.settings.load).some(({ loadCase }) => loadCase.selfWeight);
    const isOwn =
      findById(model.analyses, result.settings.id) && (model.footings.length || result.settings.order !== 'first');
    const notes = [
      isOwn && describeSettings(result.settings),
      weighs && DRAFT.withSelfWeight,
      result.problems.at(0)?.message,
    ];
    if (shown === 'loads' || shown === 'reactions') return [DRAFT[shown], ...notes];
    if (shown === 'deformed') return [deformedCaption(format, deformedScene(model, result).scale), ...notes];
    return [
      `${t(DIAGRAM_NAMES[shown])} (${format.unit(quantityOf(shown))})`,
      isBending(shown) && TENSION_SIDE,
      ...notes,
    ];
  });
</script>

{#if solved}
  <div class="muted" role="note" aria-busy={drafting.isStale}>
    {#if solved.fault}
      <strong>{t(DRAFT.noDiagrams)}</strong>
      <p>{t(solved.fault)}</p>
    {/if}
    {#each lines as line, place (place)}
      {#if line && place}<p>{t(line)}</p>{:else if line}<strong>{t(line)}</strong>{/if}
    {/each}
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: 8px;
    right: 10px;
    max-width: 220px;
    font-size: 11.5px;
    text-align: right;
    pointer-events: none;
  }
  strong {
    color: var(--ink);
    font-weight: 600;
  }
</style>
