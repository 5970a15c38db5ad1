<!-- From a file or a paste to the levelling readings, or to those of a curve, by way of a preview. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { readCurve } from '../../core/exchange/readings/curve.ts';
  import { readLevelling } from '../../core/exchange/readings/levelling.ts';
  import { curveSummary, levellingSummary } from '../../core/exchange/readings/summary.ts';
  import { COLUMN_ROLES, type Choices } from '../../core/exchange/readings/types.ts';
  import type { Sheet } from '../../core/exchange/sheets/types.ts';
  import { withReadings } from '../../core/model/monitoring.ts';
  import { spelledDate, writeCalendarDate } from '../../core/text/dates.ts';
  import type { Text } from '../../core/text/language.ts';
  import { isError } from '../../core/text/problem.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { MONITORING, READINGS_IMPORT as WORDS } from '../locales/monitoring.ts';
  import { readDate } from '../inputs/monitoring.ts';
  import { withValue } from '../inputs/input-table.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import RolePreview from '../ui/RolePreview.svelte';
  import SheetSource from '../ui/SheetSource.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Unused from '../ui/Unused.svelte';
  import Questions from './Questions.svelte';

  /** `curve` is a place in the model's curves. */
  const { curve, onclose }: { curve?: number; onclose: () => void } = $props();
  const { model } = project;
  let source = $state.raw<{ name: Text | string; sheets: Sheet[] }>();
  let choices = $state.raw<Choices>({});
  let typedZero = $state(writeCalendarDate(model.monitoring?.dayZero ?? '', preferences.language));

  const levelled = $derived(source && curve === undefined ? readLevelling(source.sheets, choices, model) : undefined);
  const curved = $derived(source && curve !== undefined ? readCurve(source.sheets, choices) : undefined);
  const read = $derived(levelled ?? curved);
  const errors = $derived(read?.problems.filter(isError) ?? []);
  const first = $derived(
    levelled?.readings
      .flatMap(({ date }) => date ?? [])
      .sort()
      .at(0),
  );
  const zero = $derived(typedZero.trim() ? readDate(typedZero, preferences.language) : { fault: WORDS.needsDayZero });
  const obstacle = $derived.by((): Text | undefined => {
    if (errors.length || !first) return errors.at(0)?.message;
    if ('fault' in zero) return zero.fault;
    return zero.value > first ? WORDS.lateDayZero(spelledDate(first)) : undefined;
  });
  const summary = $derived.by(() => {
    if (errors.length) return undefined;
    return levelled
      ? levellingSummary(levelled.readings, preferences.format)
      : curved && curveSummary(curved.readings, preferences.format);
  });

  function accept(): void {
    if (!read || obstacle) return;
    if (levelled) {
      const monitoring = withReadings(model.monitoring, levelled.readings);
      project.edit({
        ...model,
        monitoring: first && 'value' in zero ? { ...monitoring, dayZero: zero.value } : monitoring,
      });
    } else if (curve !== undefined) project.edit(withValue(model, ['clayCurves', curve, 'readings'], read.readings));
    notices.add('good', WORDS.done(read.readings.length));
    onclose();
  }
</script>

<Dialog
  wide
  full={!!source}
  title={source ? `${t(WORDS.title)} · ${t(source.name)}` : t(WORDS.title)}
  action={t(IMPORT.accept)}
  disabled={!read || !!obstacle}
  onaccept={accept}
  ondismiss={onclose}
>
  {#if source && read}
    {@const { sheet, header, start, roles } = read.layout}
    <div class="preview" {@attach (preview) => preview.querySelector('select')?.focus()}>
      <div class="fill">
        <RolePreview
          rows={source.sheets[sheet].rows.slice(header < 0 ? start : header)}
          titleRows={header < 0 ? 0 : start - header}
          {roles}
          names={COLUMN_ROLES}
          unread={errors.map(({ line }) => line)}
          onrole={(place, role) => (choices = { ...choices, sheet, roles: roles.with(place, role) })}
        />
      </div>
      <div class="stack review">
        {#if summary}<p role="status"><b>{t(summary)}</b></p>{/if}
        <Questions {read} sheets={source.sheets} names={levelled?.names} {model} bind:choices />
        {#if first}
          <label class="line">
            <span class="muted grow">{t(MONITORING.dayZero)}</span>
            <input bind:value={typedZero} aria-invalid={!!typedZero && 'fault' in zero} />
          </label>
        {/if}
        {#each read.problems as { severity, message } (message.en)}
          <p class="line note"><ToneIcon tone={severity} /><span>{t(message)}</span></p>
        {/each}
        <Unused unused={read.unused} />
        <button type="button" class="outlined" onclick={() => (source = undefined)}>
          <FolderOpen />{t(IMPORT.again)}
        </button>
      </div>
    </div>
  {:else}
    <SheetSource
      title={WORDS.title}
      extensions={['csv', 'xlsx', 'txt', 'tsv', 'xls']}
      formats={WORDS.formats}
      hint={curve === undefined ? WORDS.pasteLevelling : WORDS.pasteCurve}
      onread={(name, sheets) => ([source, choices] = [{ name, sheets }, {}])}
    />
  {/if}
  {#snippet aside()}
    {#if obstacle}
      <ToneIcon tone="warning" />
      <p class="clip" role="status" title={t(obstacle)}>{t(obstacle)}</p>
    {/if}
  {/snippet}
</Dialog>

<style>
  .preview {
    --choice-width: 180px;
    display: flex;
    height: min(520px, 100vh - 190px);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .review {
    flex: none;
    width: 350px;
    padding: 12px;
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  input {
    width: var(--choice-width);
  }
  b {
    font-weight: 600;
  }
  .note {
    align-items: start;
    font-size: 12px;
  }
  button {
    flex: none;
    align-self: start;
    margin-top: auto;
  }
</style>
