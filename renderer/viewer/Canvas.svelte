<!-- The interactive scene. Each layer is rebuilt only when what it draws has changed. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { hasPlates, isPlateField } from '../../core/analysis/plates/fields.ts';
  import type { Converged } from '../../core/analysis/results/results.ts';
  import { PALETTES } from '../../core/figures/drawing/palette.ts';
  import type { Point } from '../../core/figures/drawing/svg.ts';
  import type { Theme } from '../../core/figures/options.ts';
  import type { View } from '../../core/figures/projection.ts';
  import { skeletonOf } from '../../core/figures/scene/skeleton.ts';
  import { mix } from '../../core/figures/scene/vectors.ts';
  import type { Model } from '../../core/model/schema.ts';
  import type { Format } from '../../core/text/format.ts';
  import { groundLayer } from './ground-layer.ts';
  import Key from './Key.svelte';
  import { deformedOverlay, forceOverlay, loadOverlay } from './overlays.ts';
  import { pick, targetsOf, type Hit } from './picking.ts';
  import { fieldOverlay } from './plate-layers.ts';
  import { readoutOf } from './readout.ts';
  import { snapshot } from './snapshot.ts';
  import { Stage } from './stage.ts';
  import { extentOf, nameLayer, selectionLayer, structureLayer } from './structure-layers.ts';
  import { VIEWER } from './texts.ts';
  import Tooltip from './Tooltip.svelte';
  import type { Item, Options, Shown } from './types.ts';

  interface Props {
    model: Model;
    result?: Converged;
    loadId?: string;
    shown: Shown;
    gain: number;
    options: Options;
    selection: Item[];
    format: Format;
    theme: Theme;
    onpick: (item: Item | null, additive: boolean) => void;
    onunavailable: () => void;
  }

  const { model, result, loadId, shown, gain, options, selection, format, theme, onpick, onunavailable }: Props =
    $props();

  /** A press that moves less than this is a click, pixels. */
  const CLICK_SLACK = 4;

  let canvas: HTMLCanvasElement;
  let letters: HTMLCanvasElement;
  let stage = $state.raw<Stage | null>(null);
  let width = $state(0);
  let height = $state(0);
  let pointer = $state.raw<Point>();
  let pressed: Point | undefined;

  const colours = $derived(PALETTES[theme]);
  const kind = $derived(model.kind);
  const hasExtent = $derived(model.nodes.length > 1 || model.surfaces.length > 0);
  const solid = $derived(options.sections && (shown === 'structure' || shown === 'loads'));
  const style = $derived(solid ? 'solid' : shown === 'deformed' ? 'faint' : 'lines');
  const overlay = $derived.by(() => {
    const look = { format, theme };
    if (!stage || shown === 'structure') return undefined;
    if (shown === 'loads') return loadId === undefined ? undefined : loadOverlay(model, loadId, solid, look);
    if (!result) return undefined;
    if (isPlateField(shown)) return hasPlates(result) ? fieldOverlay(model, result, shown, look) : undefined;
    return shown === 'deformed'
      ? deformedOverlay(model, result, gain, look)
      : forceOverlay(model, result, shown, gain, look);
  });
  const targets = $derived(targetsOf(model, { solid, ground: options.ground, deformed: overlay?.deformed }));
  const hitAt = (point: Point): Hit | null => stage && pick(targets, stage.project, stage.scale, point);
  const hovered = $derived(pointer && hitAt(pointer));

  export function fit(view?: View): void {
    stage?.fit(extentOf(model), view);
    if (view) stage?.dragTo(kind === 'plane-frame' && view === 'front' ? 'pan' : 'orbit');
  }

  export function picture(): OffscreenCanvas {
    stage?.draw();
    return snapshot([canvas, letters], overlay?.legend, colours);
  }

  onMount(() => {
    const opened = (stage = Stage.open(canvas, letters));
    if (!opened) onunavailable();
    return () => opened?.close();
  });

  $effect(() => {
    if (width && height) stage?.resize(width, height);
  });
  // The camera is placed for a new kind of model, or once there is something to frame. Edits leave it alone.
  $effect(() => {
    const view = kind === 'plane-frame' ? 'front' : 'oblique';
    void hasExtent;
    if (stage) untrack(() => fit(view));
  });
  $effect(() => {
    const { low, high, size } = skeletonOf(model);
    stage?.hold(mix(low, high, 0.5), 4 * size + 200);
  });
  $effect(() => stage?.paint(colours));
  $effect(() => stage?.show('structure', structureLayer(model, style, colours, !isPlateField(shown))));
  $effect(() => stage?.show('ground', options.ground ? groundLayer(model, colours) : undefined));
  $effect(() => stage?.show('names', nameLayer(model, options, colours)));
  $effect(() => stage?.show('overlay', overlay));
  $effect(() => stage?.show('values', options.values ? { objects: [], labels: overlay?.values ?? [] } : undefined));
  $effect(() => stage?.show('selection', selection.length ? selectionLayer(targets, selection, colours) : undefined));

  const pointOf = (event: MouseEvent): Point => [event.offsetX, event.offsetY];

  function click(event: MouseEvent): void {
    const [x, y] = pointOf(event);
    if (!pressed || Math.hypot(x - pressed[0], y - pressed[1]) > CLICK_SLACK) return;
    const hit = hitAt([x, y]);
    onpick(hit && { list: hit.list, id: hit.id }, event.shiftKey || event.ctrlKey || event.metaKey);
  }
</script>

<div class="fill" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas
    bind:this={canvas}
    tabindex="0"
    aria-label={VIEWER.scene[format.language]}
    class:over={hovered}
    onpointerdown={(event) => (pressed = pointOf(event))}
    onpointermove={(event) => (pointer = event.buttons ? undefined : pointOf(event))}
    onpointerleave={() => (pointer = undefined)}
    onwheel={() => (pointer = undefined)}
    onclick={click}
  ></canvas>
  <canvas bind:this={letters} class="letters" aria-hidden="true"></canvas>

  {#if pointer && hovered}
    {@const readout = readoutOf(hovered, { model, format, result, loads: overlay?.loads })}
    <Tooltip {readout} x={pointer[0]} y={pointer[1]} {width} {height} />
  {/if}
</div>
<Key legend={overlay?.legend} hasAxes={options.axes} language={format.language} {colours} />

<style>
  div {
    overflow: hidden;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  /* The orbit controls set the cursor on the element itself. */
  .over {
    cursor: pointer !important;
  }
  .letters {
    pointer-events: none;
  }
</style>
