<!-- The first page of an import: a file to choose, or cells to paste. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { sheetsFromText } from '../../core/exchange/sheets/delimited.ts';
  import { readSheets } from '../../core/exchange/sheets/read.ts';
  import type { Sheet } from '../../core/exchange/sheets/types.ts';
  import type { Text } from '../../core/text/language.ts';
  import { IMPORT } from '../locales/boreholes.ts';
  import { readChosenFile } from '../state/files.ts';
  import { messagesOf } from '../state/notices.svelte.ts';
  import { t } from '../state/preferences.svelte.ts';

  interface Props {
    /** Of the file chooser. */
    title: Text;
    extensions: string[];
    formats: Text;
    hint: Text;
    onread: (name: Text | string, sheets: Sheet[]) => void;
  }

  const { title, extensions, formats, hint, onread }: Props = $props();
  let fault = $state.raw<Text>();

  async function choose(): Promise<void> {
    try {
      const file = await readChosenFile(title, extensions);
      fault = undefined;
      if (file) onread(file.name, await readSheets(file.bytes));
    } catch (failure) {
      fault = messagesOf(failure)[0];
    }
  }

  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain');
    if (!pasted?.trim() || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    onread(IMPORT.pasted, sheetsFromText(pasted));
  }
</script>

<svelte:document {onpaste} />

<div class="line">
  <button type="button" class="outlined large" onclick={choose}><FolderOpen />{t(IMPORT.choose)}</button>
  <span class="muted">{t(formats)}</span>
</div>
<textarea aria-label={t(hint)} placeholder={t(hint)} readonly></textarea>
{#if fault}<p class="error" role="alert">{t(fault)}</p>{/if}

<style>
  textarea {
    height: 150px;
    padding: 12px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    font: inherit;
    resize: none;
  }
  textarea::placeholder {
    color: var(--muted);
  }
</style>
