<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { MemoChoice } from '../../core/api.ts';
  import { LANGUAGES } from '../../core/text/language.ts';
  import { call } from '../bridge.ts';
  import Form from '../editor/Form.svelte';
  import { MEMO } from '../locales/memo.ts';
  import { LANGUAGE_NAMES, SHELL } from '../locales/shell.ts';
  import NoRuns from '../results/NoRuns.svelte';
  import OlderRuns from '../results/OlderRuns.svelte';
  import RunList from '../results/RunList.svelte';
  import { titleBlock } from '../inputs/structure.ts';
  import { chooseTarget } from '../state/commands.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import Panes from '../ui/Panes.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Logo from './Logo.svelte';
  import { Preview } from './preview.svelte.ts';

  const language = $derived(project.memo.language ?? preferences.language);
  const without = $derived(project.memo.without ?? ['working']);
  let writing = $state(false);
  let written = $state<string>();
  let logoChanges = $state(0);
  const preview = new Preview();
  const ready = $derived(runs.chosen.some(({ status }) => status === 'converged'));
  const choice: MemoChoice = $derived({ language, runs: runs.chosen.map(({ id }) => id), without });

  $effect(() => {
    // The back end reads these by itself.
    void [project.model, preferences.units, logoChanges];
    if (ready) return preview.ask(choice);
  });

  function keepSection(id: string, kept: boolean): void {
    const others = without.filter((other) => other !== id);
    void attempt(() => project.chooseForMemo({ without: kept ? others : [...others, id] }));
  }

  async function exportMemo(): Promise<void> {
    const path = await chooseTarget(MEMO.exportTitle, 'pdf');
    if (path === null) return;
    written = undefined;
    writing = true;
    await call('memo.export', { path, ...choice }).finally(() => (writing = false));
    written = path;
  }
</script>

{#if runs.all.length}
  <Panes>
    {#snippet left()}<RunList several />{/snippet}
    <div class="bar">
      <Choice
        label={t(MEMO.language)}
        value={language}
        options={LANGUAGES.map((one) => [one, LANGUAGE_NAMES[one]] as const)}
        onchange={(one) => attempt(() => project.chooseForMemo({ language: one }))}
      />
      <p class="line grow muted" role="status">
        {#if ready && preview.busy}<LoaderCircle class="spin" />{t(MEMO.updating)}{/if}
      </p>
      <button class="primary" disabled={!ready || writing} onclick={() => attempt(exportMemo)}>
        {#if writing}<LoaderCircle class="spin" />{t(MEMO.writing)}{:else}<FileText />{t(MEMO.export)}{/if}
      </button>
    </div>
    <OlderRuns chosen={runs.chosen} />
    {#if written}
      {@const path = written}
      <div class="banner good" role="status">
        <ToneIcon tone="good" />
        <p class="grow clip" title={path}>{t(SHELL.written(path))}</p>
        <button class="outlined" onclick={() => attempt(() => call('files.show', { path }))}>{t(MEMO.show)}</button>
      </div>
    {/if}
    <div class="fill desk">
      {#if !ready}
        <Empty message={t(MEMO.needsRun)} />
      {:else if preview.bytes}
        {#await import('./Pages.svelte') then { default: Pages }}<Pages bytes={preview.bytes} />{/await}
      {:else}
        <Empty message={t(preview.fault ?? MEMO.about)} />
      {/if}
    </div>
    {#snippet right()}
      <Form sheet={titleBlock} />
      <Logo onchange={() => logoChanges++} />
      {#if preview.sections.length}
        <div class="block stack sections" role="group" aria-label={t(MEMO.sections)}>
          <h2>{t(MEMO.sections)}</h2>
          {#each preview.sections as { id, title, required } (id)}
            <label class="line" title={required ? t(MEMO.required) : undefined}>
              <input
                type="checkbox"
                disabled={required}
                bind:checked={() => !without.includes(id), (kept) => keepSection(id, kept)}
              />
              {t(title)}
            </label>
          {/each}
        </div>
      {/if}
    {/snippet}
  </Panes>
{:else}
  <NoRuns />
{/if}

<style>
  .bar {
    gap: 14px;
    padding-left: 14px;
  }
  .desk {
    background: var(--canvas);
  }
  .sections {
    gap: 6px;
  }
</style>
