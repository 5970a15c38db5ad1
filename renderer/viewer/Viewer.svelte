<!-- The model in 3D with its own toolbar, filling its parent. A `result` must come with the model that gave it. -->
<script lang="ts">
  import { isPlateField, plateFieldsOf } from '../../core/analysis/plates/fields.ts';
  import type { Converged } from '../../core/analysis/results/results.ts';
  import { frameFigure } from '../../core/figures/frame.ts';
  import type { FigureOptions, Theme } from '../../core/figures/options.ts';
  import type { View } from '../../core/figures/projection.ts';
  import { diagramsFor } from '../../core/figures/scene/results.ts';
  import type { Model } from '../../core/model/schema.ts';
  import type { Format } from '../../core/text/format.ts';
  import { EXPORTS } from '../locales/exports.ts';
  import ExportMenu from '../ui/ExportMenu.svelte';
  import Figure from '../ui/Figure.svelte';
  import Canvas from './Canvas.svelte';
  import { VIEWER } from './texts.ts';
  import Toolbar from './Toolbar.svelte';
  import type { Item, Options, Shown } from './types.ts';

  interface Props {
    model: Model;
    result?: Converged;
    loadId?: string;
    selection: Item[];
    format: Format;
    theme: Theme;
    onpick: (item: Item | null, additive: boolean) => void;
  }

  /** Larger models open as lines, which stay quick without a graphics card. */
  const MOST_SOLIDS = 2000;

  const props: Props = $props();
  // Derived one by one, so that a new selection does not count as a new model when props arrive by spreading.
  const model = $derived(props.model);
  const result = $derived(props.result);
  const format = $derived(props.format);
  const theme = $derived(props.theme);
  const loadId = $derived(props.loadId ?? result?.settings.load);

  let canvas = $state<ReturnType<typeof Canvas>>();
  let hasWebGl = $state(true);
  let wanted = $state<Shown>();
  let wantsSections = $state<boolean>();
  let zoom = $state(0);
  let options = $state<Options>({
    get sections() {
      return wantsSections ?? model.members.length <= MOST_SOLIDS;
    },
    set sections(value) {
      wantsSections = value;
    },
    ground: true,
    values: true,
    nodes: false,
    members: false,
    footings: false,
    axes: false,
  });

  const choices = $derived<Shown[]>([
    ...(result ? diagramsFor(model) : []),
    ...(result?.plates && hasWebGl ? plateFieldsOf(model) : []),
    ...(loadId === undefined ? [] : ['loads' as const]),
    'structure',
  ]);
  const shown = $derived(wanted && choices.includes(wanted) ? wanted : choices[0]);

  function draw(size: FigureOptions): string {
    const show =
      shown === 'structure' || isPlateField(shown) ? {} : shown === 'loads' ? { loadId } : { result, diagram: shown };
    return frameFigure(model, show, size);
  }

  /** The picture is what the screen shows; the drawing is from a fixed viewpoint. */
  const makers = {
    svg: () => draw({ width: 1000, height: 700, format, theme: 'light' }),
    png: async () => (await import('../ui/picture.ts')).canvasToPng(canvas?.picture() ?? new OffscreenCanvas(0, 0)),
  };
</script>

<div class="viewer">
  <Toolbar
    language={format.language}
    {choices}
    {shown}
    onshow={(choice) => (wanted = choice)}
    bind:zoom
    bind:options
    onfit={hasWebGl ? (view?: View) => canvas?.fit(view) : undefined}
  >
    <ExportMenu title={EXPORTS.figure} name={VIEWER.scene[format.language]} {makers} />
  </Toolbar>
  {#if hasWebGl}
    <Canvas
      bind:this={canvas}
      {model}
      {result}
      {loadId}
      {shown}
      gain={10 ** zoom}
      {options}
      selection={props.selection}
      {format}
      {theme}
      onpick={props.onpick}
      onunavailable={() => (hasWebGl = false)}
    />
  {:else}
    <Figure label={VIEWER.scene[format.language]} {draw} marks={props.selection} onpick={props.onpick} />
  {/if}
</div>

<style>
  .viewer {
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    background: var(--surface);
  }
</style>
