<!-- The contours of one floor or wall, with the value under the pointer. Dragging across it cuts a section. -->
<script lang="ts">
  import { least } from 'd3';
  import { cutPane } from '../../core/analysis/plates/cuts.ts';
  import { PLATE_STATE_NAMES } from '../../core/analysis/plates/design.ts';
  import { PLATE_FIELDS, type WithPlates } from '../../core/analysis/plates/fields.ts';
  import { isOnPane, panesOf } from '../../core/analysis/plates/panes.ts';
  import { PLATE_STATES } from '../../core/analysis/plates/results.ts';
  import type { FigureOptions } from '../../core/figures/options.ts';
  import { valueIn } from '../../core/figures/plates/bands.ts';
  import { plateMap, STATE_MAP, type MapField, type PlateMap, type Zoom } from '../../core/figures/plates/map.ts';
  import { tidy, toGlobal, type Vector } from '../../core/geometry/vectors.ts';
  import { between, distance, type Point } from '../../core/geometry/plane.ts';
  import { freshId } from '../../core/model/edits.ts';
  import { PREFIXES } from '../locales/fields.ts';
  import { MAPS } from '../locales/maps.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Figure from '../ui/Figure.svelte';
  import type { SolvedRun } from './entries.ts';

  const { subject, chosen }: { subject: SolvedRun; chosen: string[] } = $props();

  /** Pixels: a corner of the mesh draws the pointer from this far, and a shorter drag is no cut. */
  const [SNAP, SHORTEST] = [5, 12];
  /** The least share of the pane's width that fills the view. */
  const CLOSEST = 0.02;

  const model = $derived(subject.model);
  const result = $derived(subject.result as WithPlates);
  const pane = $derived(panesOf(model)[Number(chosen[0])]);
  const field = $derived(chosen[1] as MapField);
  const cuts = $derived(project.model.cuts);
  const others = $derived(cuts.filter(({ points }) => !points.every((point) => isOnPane(pane, point))));

  let mesh = $state(false);
  let zoomed = $state.raw<Zoom & { pane: string }>();
  const zoom = $derived(zoomed?.pane === chosen[0] ? zoomed : undefined);
  let area: HTMLElement;
  let drawn: PlateMap | undefined;
  let reading = $state('');
  let drag = $state.raw<{ from: Point; to: Point; shift: Point }>();

  function draw(options: FigureOptions): string {
    const map = plateMap(model, result, { pane, field, mesh, cuts, zoom }, options);
    if (options.live) drawn = map;
    return map.svg;
  }

  function cornerOf(element: Element | null): Point {
    const { left = 0, top = 0 } = element?.getBoundingClientRect() ?? {};
    return [left, top];
  }

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const [left, top] = cornerOf(area.querySelector('figure'));
    return [clientX - left, clientY - top];
  }

  /** In metres of the pane: on a corner of the mesh where one is near, and else to the centimetre. */
  function metresAt({ view, cells }: PlateMap, pixel: Point): Point {
    const corner = least(cells.flat(), ([x, y]) => distance([x, y], pixel));
    const snapped = corner && distance([corner[0], corner[1]], pixel) <= SNAP ? corner : undefined;
    const [[x, y], [x0, y0]] = [snapped ?? pixel, view.at(0, 0)];
    const round = (value: number): number => Number(value.toFixed(snapped ? 6 : 2));
    return [round((x - x0) / view.scale), round((y0 - y) / view.scale)];
  }

  function read(map: PlateMap, pixel: Point): string {
    const { format } = preferences;
    const near = map.cells.filter((cell) =>
      [0, 1].every((k) => cell.some((at) => at[k] <= pixel[k]) && cell.some((at) => at[k] >= pixel[k])),
    );
    const value = near.map((cell) => valueIn(cell, pixel)).find((found) => found !== undefined);
    if (value === undefined) return '';
    const [x0, y0] = map.view.at(0, 0);
    const place = [pixel[0] - x0, y0 - pixel[1]]
      .map((pixels) => format.value(pixels / map.view.scale, 'length'))
      .join('; ');
    const what =
      field === 'state'
        ? t(PLATE_STATE_NAMES[PLATE_STATES[Math.round(value)]])
        : format.withUnit(value, PLATE_FIELDS[field].quantity);
    return `(${place}) ${format.unit('length')}: ${what}`;
  }

  /** About the point under the pointer. */
  function wheel(event: WheelEvent): void {
    if (!drawn) return;
    event.preventDefault();
    const { share = 1, shift = [0, 0] } = zoom ?? {};
    const step = Math.max(CLOSEST / share, Math.exp(event.deltaY / 400));
    const [[x, y], [x0, y0], { scale }] = [pixelOf(event), drawn.view.at(0, 0), drawn.view];
    const moved = between([(x - x0) / scale, (y0 - y) / scale], [shift[0], shift[1]], step);
    zoomed = share * step < 0.99 ? { pane: chosen[0], share: share * step, shift: moved } : undefined;
  }

  function press(event: PointerEvent): void {
    if (event.button || !(event.target as Element).closest('figure')) return;
    const [inner, outer] = [cornerOf(area.querySelector('figure')), cornerOf(area)];
    drag = { from: pixelOf(event), to: pixelOf(event), shift: [inner[0] - outer[0], inner[1] - outer[1]] };
    area.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (drag) drag = { ...drag, to: pixelOf(event) };
    reading = drawn ? read(drawn, pixelOf(event)) : '';
  }

  function release(): void {
    const line = drag;
    drag = undefined;
    if (!line || !drawn || distance(line.from, line.to) < SHORTEST) return;
    const [a, b] = [metresAt(drawn, line.from), metresAt(drawn, line.to)];
    // A line within a few degrees of an axis was meant to follow it.
    for (const axis of [0, 1]) if (Math.abs(b[axis] - a[axis]) < 0.07 * distance(a, b)) b[axis] = a[axis];
    if (!cutPane(model, result, pane, a, b)) return;
    const points = [a, b].map((end) => toGlobal(pane.axes, [...end, pane.offset]).map(tidy) as Vector);
    project.edit({ ...project.model, cuts: [...cuts, { id: freshId(cuts, t(PREFIXES.cuts)), points }] });
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (the table of section cuts does the same by keyboard) -->
<div
  class="area"
  bind:this={area}
  onpointerdown={press}
  onpointermove={move}
  onpointerup={release}
  onwheel={wheel}
  onpointercancel={() => (drag = undefined)}
  onpointerleave={() => (reading = '')}
>
  <Figure label={t(field === 'state' ? STATE_MAP : PLATE_FIELDS[field].name)} {draw} />
  {#if drag}
    <svg aria-hidden="true" style:translate="{drag.shift[0]}px {drag.shift[1]}px">
      <line x1={drag.from[0]} y1={drag.from[1]} x2={drag.to[0]} y2={drag.to[1]} />
    </svg>
  {/if}
</div>
<div class="line foot">
  <span class="grow clip" class:muted={!reading}>{reading || t(MAPS.hint)}</span>
  {#if zoom}<button onclick={() => (zoomed = undefined)}>{t(MAPS.whole)}</button>{/if}
  {#if others.length < cuts.length}
    <button onclick={() => project.edit({ ...project.model, cuts: others })}>{t(MAPS.removeCuts)}</button>
  {/if}
  <label class="line"><input type="checkbox" bind:checked={mesh} />{t(MAPS.mesh)}</label>
</div>

<style>
  .area {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    cursor: crosshair;
    touch-action: none;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  line {
    stroke: var(--highlight);
    stroke-width: 2px;
  }
  .foot {
    flex: none;
    gap: 12px;
    height: 28px;
    padding: 0 12px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .foot button {
    min-height: 22px;
    font-size: 12px;
  }
</style>
