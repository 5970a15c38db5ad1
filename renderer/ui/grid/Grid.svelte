<!-- The one table of the window. Only the rows in view exist in the page. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Check from '@lucide/svelte/icons/check';
  import { untrack } from 'svelte';
  import { shorten } from '../../../core/figures/drawing/labels.ts';
  import { GRID } from '../../locales/editor.ts';
  import { t } from '../../state/preferences.svelte.ts';
  import CellEntry from './CellEntry.svelte';
  import './grid.css';
  import { GridState, type GridSource } from './grid.svelte.ts';
  import GridFooter from './GridFooter.svelte';
  import { widthOf } from './order.ts';
  import type { Cell } from './types.ts';

  interface Props extends Omit<GridSource, 'filter'> {
    label: string;
    hint?: string;
  }

  const { label, hint, count, columns, selected, onselect, onedit }: Props = $props();

  /** In pixels, as in grid.css. */
  const [ROW, HEAD, GUTTER] = [25, 38, 44];
  const SPARE_ROWS = 4;
  /** As `shorten` measures it, which keeps the end of a run's name in the widest column. */
  const LONGEST_HEADING = 190;
  const id = $props.id();
  let filter = $state('');
  const grid = new GridState(() => ({ count, columns, filter, selected, onselect, onedit }));
  let element: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let dragging = false;

  const page = $derived(Math.ceil(height / ROW));
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / ROW), grid.rows.length - page) - SPARE_ROWS));
  const visible = $derived(grid.rows.slice(first, first + page + 2 * SPARE_ROWS));
  const widths = $derived(columns.map((column) => widthOf(column, count)));
  const cursorInView = $derived(grid.cursor.line >= first && grid.cursor.line < first + visible.length);

  function scrollToCursor(): void {
    const { line, column } = grid.cursor;
    const left = widths.slice(0, column).reduce((sum, width) => sum + width, 0);
    const keep = (now: number, start: number, end: number): number => Math.min(start, Math.max(now, end));
    element.scrollTop = keep(element.scrollTop, line * ROW, (line + 1) * ROW + HEAD - element.clientHeight);
    element.scrollLeft = keep(element.scrollLeft, left, left + widths[column] + GUTTER - element.clientWidth);
    scrollTop = element.scrollTop;
  }

  const followed = $derived(selected);
  $effect(() => {
    const rows = followed;
    untrack(() => {
      // What was selected elsewhere, or has just been added, must be seen.
      if (onedit && grid.hides(rows)) filter = '';
      grid.follow(rows);
      if (rows.length) scrollToCursor();
    });
  });

  $effect(() => {
    void grid.rows;
    untrack(() => onedit && grid.dropHidden());
  });

  export function focus(): void {
    element.focus();
  }

  function cellAt(event: MouseEvent): Cell | undefined {
    const target = event.target as HTMLElement;
    const { line, column } = target.closest<HTMLElement>('[data-line]')?.dataset ?? {};
    return line && !target.matches('input, select, option')
      ? { line: Number(line), column: Number(column) }
      : undefined;
  }

  function onmousedown(event: MouseEvent): void {
    const cell = cellAt(event);
    // A right click brings Copy and Paste, which act on the range if it is inside one, and otherwise on its own cell.
    const keepsRange = event.button === 2 && (event.target as Element).closest('.range');
    if (!cell || event.button === 1 || keepsRange) return;
    element.focus();
    dragging = !event.button;
    if (event.ctrlKey || event.metaKey) grid.toggle(cell);
    else grid.moveTo(cell, event.shiftKey);
    if (cell.column < 0) grid.widen();
    else if (!event.button && (event.target as Element).closest('.tick')) grid.begin();
  }

  function onmousemove(event: MouseEvent): void {
    const cell = dragging && event.buttons === 1 && !event.ctrlKey ? cellAt(event) : undefined;
    const { line, column } = grid.cursor;
    if (cell && (cell.line !== line || Math.max(0, cell.column) !== column)) grid.moveTo(cell, true);
  }

  function ondblclick(event: MouseEvent): void {
    if (columns[cellAt(event)?.column ?? -1]?.kind.match(/text|number/)) grid.begin();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== element || !grid.press(event, Math.max(1, page - 2))) return;
    event.preventDefault();
    scrollToCursor();
  }

  function onclipboard(event: ClipboardEvent): void {
    if (document.activeElement !== element) return;
    event.preventDefault();
    if (event.type === 'copy') event.clipboardData?.setData('text/plain', grid.copy());
    else grid.paste(event.clipboardData?.getData('text/plain') ?? '');
  }
</script>

<svelte:document oncopy={onclipboard} onpaste={onclipboard} onmouseup={() => (dragging = false)} />

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={grid.rows.length + 1}
  aria-multiselectable="true"
  aria-readonly={!onedit}
  aria-activedescendant={cursorInView ? `${id}-${grid.cursor.line}-${grid.cursor.column}` : undefined}
  style:--columns={[`${GUTTER}px`, ...widths.map((width) => `minmax(${width}px, ${width * 1.5}px)`)].join(' ')}
  style:--least="{widths.reduce((sum, width) => sum + width, GUTTER)}px"
  bind:this={element}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = element.scrollTop)}
  {onmousedown}
  {onmousemove}
  {ondblclick}
  {onkeydown}
>
  <div class="head" role="row" aria-rowindex="1">
    <div class="gutter" role="columnheader"><span class="unseen">{t(GRID.row)}</span></div>
    {#each columns as column (column.key)}
      {@const sorted =
        grid.sorting?.key === column.key ? (grid.sorting.descending ? 'descending' : 'ascending') : undefined}
      <div role="columnheader" class={column.kind} aria-sort={sorted}>
        <button
          type="button"
          tabindex="-1"
          title={column.title ?? column.label}
          onclick={() => grid.sortBy(column.key)}
        >
          <span class="line">
            <span class="clip" class:wraps={!column.unit}>
              {column.unit ? shorten(column.label, LONGEST_HEADING) : column.label}
            </span>
            {#if sorted === 'ascending'}<ArrowUp />{:else if sorted}<ArrowDown />{/if}
          </span>
          {#if column.unit}<small>{column.unit}</small>{/if}
        </button>
      </div>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{grid.rows.length * ROW}px" style:padding-top="{first * ROW}px">
    {#each visible as row, offset (row)}
      {@const line = first + offset}
      {@const chosen = grid.selected.has(row)}
      <div role="row" aria-rowindex={line + 2} aria-selected={chosen}>
        <div class="gutter" role="rowheader" data-line={line} data-column="-1">{row + 1}</div>
        {#each columns as column, place (column.key)}
          {@const text = column.text(row)}
          {@const editable = !!column.editable?.(row)}
          <div
            role="gridcell"
            id="{id}-{line}-{place}"
            class={[column.kind, column.tone?.(row), { implied: !text || column.secondary, typable: editable }]}
            class:range={chosen && place >= grid.firstColumn && place <= grid.lastColumn}
            class:cursor={line === grid.cursor.line && place === grid.cursor.column}
            aria-readonly={!editable}
            data-line={line}
            data-column={place}
            data-key={column.key}
          >
            {#if column.kind === 'flag'}
              <span class="tick" class:on={column.value?.(row)}><Check /></span><span class="unseen">{text}</span>
            {:else}{text ||
                column.placeholder?.(row)}{/if}{#if grid.entry?.row === row && grid.entry.key === column.key}
              <CellEntry {grid} {column} onend={focus} />
            {/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>
{#if !grid.rows.length}
  <p class="muted grid-empty">{t(count ? GRID.noMatch : onedit ? GRID.emptyEditable : GRID.empty)}</p>
{/if}
<GridFooter {label} {grid} {columns} {count} {hint} bind:filter />
