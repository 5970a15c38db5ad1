<!-- What the engineer must confirm before a log is imported: soil classes, the survey's origin, and doubtful rows. -->
<script lang="ts">
  import { classifySoil } from '../../core/exchange/spt/soils.ts';
  import { ROLE_NAMES } from '../../core/exchange/spt/types.ts';
  import { SOIL_CLASSES, TEIXEIRA_GODOY } from '../../core/standards/literature/soil-classes.ts';
  import type { Problem } from '../../core/text/problem.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Unused from '../ui/Unused.svelte';
  import type { Axis, Draft } from './draft.svelte.ts';
  import { readLength } from './tables.ts';

  const { draft }: { draft: Draft } = $props();
  /** More at first would push the soil classes out of sight. */
  const FIRST_NOTES = 6;
  let whole = $state(false);
  const { log } = $derived(draft);
  /** Rows that were left out come first, and notes on single readings last. */
  const rank = ({ severity, code }: Problem): number =>
    severity === 'error' ? 0 : ['interpreted-n', 'remark'].includes(code) ? 2 : 1;
  const doubts = $derived(draft.doubts.toSorted((a, b) => rank(a) - rank(b)));
  const shown = $derived(whole || doubts.length <= FIRST_NOTES + 2 ? doubts : doubts.slice(0, FIRST_NOTES));
  const surveyed = $derived(
    (['x', 'y', 'level'] as const).filter((axis) => log.boreholes.some((hole) => hole[axis] !== undefined)),
  );
  /** Those that need the engineer come first, and stay there once chosen. */
  const descriptions = $derived(
    log.descriptions.toSorted((a, b) => Number(!!classifySoil(a.text)) - Number(!!classifySoil(b.text))),
  );
  const unread = $derived(log.problems.filter(({ severity, line }) => severity === 'error' && line).length);

  function setKeep(keep: boolean): void {
    draft.keep = keep;
  }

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
      <ToneIcon tone={unread ? 'error' : doubts.length ? 'warning' : 'good'} /><strong>
        {t(unread ? IMPORT.leftOut(unread) : doubts.length ? IMPORT.doubts(doubts.length) : IMPORT.allRead)}
      </strong>
    </p>
  {/if}
  {#each shown as { severity, message }, place (place)}
    <p class="line note"><ToneIcon tone={severity} /><span>{t(message)}</span></p>
  {/each}
  {#if shown.length < doubts.length}
    <button type="button" class="outlined" onclick={() => (whole = true)}>{t(IMPORT.showAll(doubts.length))}</button>
  {/if}
  <Unused unused={log.unused} />
</section>
{#if draft.replaced.length}
  <section class="block stack" aria-label={t(IMPORT.inProject)}>
    <h3 class="caption">{t(IMPORT.inProject)}</h3>
    <label class="line"><input type="checkbox" bind:checked={() => draft.keep, setKeep} />{t(IMPORT.keep)}</label>
    {#each draft.replaced as { id, changes }, place (place)}
      <p class="line note">
        <ToneIcon tone="warning" /><span>{t(IMPORT.replaces(id))} {changes.map(t).join(' ')}</span>
      </p>
    {/each}
  </section>
{/if}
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
  .note {
    align-items: start;
  }
  button {
    align-self: start;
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
