<!-- One of the core's SVG figures, drawn to fill its place, with picking, values under the pointer and export. -->
<script lang="ts">
  import type { FigureOptions } from '../../core/figures/options.ts';
  import { ID_LISTS } from '../../core/model/schema.ts';
  import { EXPORTS } from '../locales/exports.ts';
  import type { Mark } from '../inputs/input-table.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import Tooltip from '../viewer/Tooltip.svelte';
  import ExportMenu from './ExportMenu.svelte';

  interface Props {
    label: string;
    draw: (options: FigureOptions) => string;
    marks?: Mark[];
    onpick?: (mark: Mark | null, additive: boolean) => void;
  }

  const { label, draw, marks = [], onpick }: Props = $props();
  let width = $state(0);
  let height = $state(0);
  const svg = $derived(
    width && height ? draw({ width, height, format: preferences.format, theme: preferences.theme, live: true }) : '',
  );
  let tip = $state.raw<{ lines: string[]; x: number; y: number; svg: string }>();

  const forPaper = (): string => draw({ width, height, format: preferences.format, theme: 'light' });
  const makers = { svg: forPaper, png: async () => (await import('./picture.ts')).svgToPng(forPaper()) };

  /** The browser would show each title a second time, and late. */
  function takeTitles(figure: HTMLElement): void {
    if (!svg) return;
    for (const title of figure.querySelectorAll('title')) {
      title.parentElement?.setAttribute('data-tip', title.textContent);
      title.remove();
    }
  }

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const text = (event.target as Element).closest('[data-tip]')?.getAttribute('data-tip');
    const { left, top } = event.currentTarget.getBoundingClientRect();
    tip = text ? { lines: text.split('\n'), x: event.clientX - left, y: event.clientY - top, svg } : undefined;
  }

  function markOf(element: Element | null): Mark | null {
    const list = ID_LISTS.find((name) => name === element?.getAttribute('data-list'));
    return list ? { list, id: element?.getAttribute('data-id') ?? '' } : null;
  }

  function highlight(figure: HTMLElement): void {
    if (!svg) return;
    const wanted = new Set(marks.map(({ list, id }) => `${list}/${id}`));
    for (const element of figure.querySelectorAll<SVGElement>('[data-list]')) {
      element.classList.toggle('selected', wanted.has(`${element.dataset.list}/${element.dataset.id}`));
    }
  }

  function pick(event: MouseEvent): void {
    onpick?.(
      markOf((event.target as Element).closest('[data-list]')),
      event.shiftKey || event.ctrlKey || event.metaKey,
    );
  }
</script>

<div class="fill">
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (the tables select the same items by keyboard) -->
  <figure
    aria-label={label}
    class:picks={onpick}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onclick={pick}
    onpointermove={point}
    onpointerleave={() => (tip = undefined)}
    {@attach takeTitles}
    {@attach highlight}
  >
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the figures escape all text -->
    {@html svg}
  </figure>
  {#if tip?.svg === svg}
    <Tooltip
      readout={{ title: tip.lines[0], rows: [], remarks: tip.lines.slice(1) }}
      x={tip.x + 6}
      y={tip.y + 6}
      {width}
      {height}
    />
  {/if}
  <div class="export"><ExportMenu title={EXPORTS.figure} name={label} {makers} /></div>
</div>

<style>
  figure {
    position: absolute;
    inset: 6px;
    overflow: hidden;
    user-select: none;
  }
  .export {
    position: absolute;
    top: 2px;
    right: 4px;
    border-radius: var(--radius);
    background: var(--surface);
  }
  /* Out of the drawing's way until the pointer or the keyboard comes near. */
  .fill:not(:hover, :focus-within) > .export {
    opacity: 0;
  }
  figure :global(.probe:hover) {
    opacity: 1;
  }
  figure > :global(svg) {
    display: block;
  }
  .picks :global([data-list]) {
    cursor: pointer;
  }
  figure :global(:is(.selected:not(g, text), .selected > :is(rect, circle, path, polygon))) {
    stroke: var(--highlight);
    stroke-width: 2.5px;
  }
</style>
