<!-- What the engineer must confirm before a log is imported: soil classes, the survey's origin, and doubtful rows. -->
<script lang="ts">
  import { classifySoil } from '../../core/exchange/spt/soils.ts';
  import { ROLE_NAMES } from '../../core/exchange/spt/types.ts';
  import { SOIL_CLASSES, TEIXEIRA_GODOY } from '../../core/standards/literature/soil-classes.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import type { Axis, Draft } from './draft.svelte.ts';
  import { readLength } from './tables.ts';

  const { draft }: { draft: Draft } = $props();
  const MOST_NOTES = 200;
  const { log } = $derived(draft);
  const surveyed = $derived(
    (['x', 'y', 'level'] as const).filter((axis) => log.boreholes.some((hole) => hole[axis] !== undefined)),
  );
  /** Those that need the engineer come first, and stay there once chosen. */
  const descriptions = $derived(
    log.descriptions.toSorted((a, b) => Number(!!classifySoil(a.text)) - Number(!!classifySoil(b.text))),
  );
  const unread = $derived(log.problems.filter(({ severity, line }) => severity === 'error' && line).length);

  function setOrigin(axis: Axis, input: HTMLInputElement): void {
    const read = readLength(input.value, preferences.format);
    input.setCustomValidity('fault' in read ? t(read.fault) : '');
    input.ariaInvalid = String('fault' in read);
    draft.origin[axis] = 'value' in read ? read.value : undefined;
  }
</script>

<section class="block stack" aria-label={t(IMPORT.notes)}>
  <h3 class="caption">{t(IMPORT.notes)}</h3>
  {#if draft.found.length}
    <p class="line">
      <ToneIcon tone={unread ? 'error' : 'good'} /><strong>
        {t(unread ? IMPORT.leftOut(unread) : IMPORT.allRead)}
      </strong>
    </p>
  {/if}
  {#each draft.replaced as id, place (place)}
    <p class="line"><ToneIcon tone="warning" />{t(IMPORT.replaces(id))}</p>
  {/each}
  {#each log.problems.slice(0, MOST_NOTES) as { severity, message }, place (place)}
    <p class="line"><ToneIcon tone={severity} />{t(message)}</p>
  {/each}
  {#if log.problems.length > MOST_NOTES}<p class="muted">+{log.problems.length - MOST_NOTES}…</p>{/if}
</section>
{#if surveyed.length}
  <section class="block stack" aria-label={t(IMPORT.origin)}>
    <h3 class="caption">{t(IMPORT.origin)}</h3>
    <div class="line">
      {#each surveyed as axis (axis)}
        <label class="stack grow">
          {axis === 'level' ? 'Z = 0' : t(ROLE_NAMES[axis])} ({preferences.format.unit('length')})
          <input
            inputmode="decimal"
            onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
            oninput={({ currentTarget }) => setOrigin(axis, currentTarget)}
          />
        </label>
      {/each}
    </div>
    <p class="muted">{t(IMPORT.originHint)}</p>
  </section>
{/if}
{#if log.descriptions.length}
  <section class="block stack" aria-label={t(IMPORT.classes)}>
    <h3 class="caption">{t(IMPORT.classes)}</h3>
    {#each descriptions as { text, soil, readings } (text)}
      <label class="line">
        <span class="grow" title={text}>
          {text || t(IMPORT.noDescription)} <span class="muted">· {t(IMPORT.count(readings))}</span>
        </span>
        <select aria-invalid={!soil} bind:value={() => soil, (next) => next && draft.classes.set(text, next)}>
          {#if !soil}<option value={null}>{t(IMPORT.chooseClass)}</option>{/if}
          {#each SOIL_CLASSES as one (one)}<option value={one}>{t(TEIXEIRA_GODOY[one].name)}</option>{/each}
        </select>
      </label>
    {/each}
  </section>
{/if}

<style>
  section {
    gap: 8px;
    font-size: 12px;
  }
  section:last-child {
    border: 0;
  }
  label > span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    line-clamp: 4;
  }
  select {
    flex: none;
    width: 136px;
  }
  select[aria-invalid='true'] {
    border-color: var(--error);
    background: var(--error-wash);
  }
</style>
