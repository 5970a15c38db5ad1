<!-- How a DXF file was understood, and the choice of its layers, unit, origin and columns. -->
<script lang="ts">
  import { extent, sum } from 'd3';
  import { paperOf } from '../../core/figures/drawing/paper.ts';
  import { sectionRing } from '../../core/figures/storey-plan.ts';
  import { underlayLayers, withDrawnColumns } from '../../core/exchange/dxf/adopt.ts';
  import { columnsFrom } from '../../core/exchange/dxf/columns.ts';
  import { DRAWING_UNITS, type Drawing, type DrawingUnit } from '../../core/exchange/dxf/types.ts';
  import { withBuilding } from '../../core/building/generate.ts';
  import { pointOf } from '../../core/building/layout.ts';
  import { UNDERLAY } from '../locales/underlay.ts';
  import { unplaced } from '../../core/building/foundations.ts';
  import { FIRST_COLUMN } from '../inputs/building.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Point, Shape } from './board.ts';
  import { fitted, pointsOf } from './camera.ts';
  import { underlayShape } from './layers/underlay.ts';
  import { markup, paintLabels, paintShape } from './paint.ts';

  const { name, drawing, onclose }: { name: string; drawing: Drawing; onclose: () => void } = $props();

  /** More would slow the board, and swell the project. */
  const MOST_POINTS = 100_000;
  /** A plan farther than this from its own origin is in site or map coordinates, m. */
  const FAR = 200;
  const SIZE: Point = [410, 330];
  const { model } = project;
  const { format, theme } = preferences;

  let unit = $derived<DrawingUnit>(drawing.units.suggested);
  let names = $derived(drawing.layers.map((layer) => layer.name));
  let atCorner = $derived(Math.hypot(...drawing.extent.min) * DRAWING_UNITS[drawing.units.suggested] > FAR);
  let columnLayer = $derived(
    model.building && !model.building.columns.length
      ? drawing.layers.find((layer) => /pilar|column|cols\b/i.test(layer.name))?.name
      : undefined,
  );

  const metresPerUnit = $derived(DRAWING_UNITS[unit]);
  const bounds = $derived.by(() => {
    const points = drawing.polylines.filter(({ layer }) => names.includes(layer)).flatMap(({ points }) => points);
    return [0, 1].map((axis) => extent(points, (point) => point[axis] * metresPerUnit).map((end) => end ?? 0));
  });
  const origin = $derived<Point>(
    atCorner ? [Number(bounds[0][0].toFixed(4)), Number(bounds[1][0].toFixed(4))] : [0, 0],
  );
  const layers = $derived(underlayLayers(drawing, names, { metresPerUnit, origin }));
  const isHeavy = $derived(
    sum(layers, ({ lines, texts }) => texts.length + sum(lines, (line) => line.length / 2)) > MOST_POINTS,
  );
  const found = $derived(columnLayer === undefined ? undefined : columnsFrom(drawing, columnLayer, metresPerUnit));
  const building = $derived(
    model.building &&
      found &&
      withDrawnColumns(
        model.building,
        found.columns,
        origin,
        unplaced((model.building.columns.at(-1) ?? FIRST_COLUMN).footing),
      ),
  );
  const added = $derived(building?.columns.slice(model.building?.columns.length) ?? []);

  const preview = $derived.by(() => {
    const columns = added.map((column): Shape => {
      const at = (building && pointOf(building, column.at)) ?? [0, 0];
      return {
        tone: 'highlight',
        rings: [sectionRing(at, column)],
        labels: [{ at, from: [at[0] - 1, at[1] + 1], text: column.id, tone: 'ink' }],
      };
    });
    const shapes = [
      ...layers.map((layer): Shape => ({ ...underlayShape(layer), tone: 'muted', faint: false })),
      ...columns,
    ];
    const camera = fitted(shapes.flatMap(pointsOf), SIZE, { left: 24, top: 24, other: 24 });
    const paper = paperOf({ width: SIZE[0], height: SIZE[1], format, theme });
    return markup(
      shapes.map((shape) => paintShape(paper, camera, shape)),
      paintLabels(paper, camera, columns),
    );
  });

  function accept(): void {
    const { underlay: _former, ...rest } = building ? withBuilding(model, building) : model;
    project.edit(layers.length ? { ...rest, underlay: { name, layers } } : rest);
    if (building) notices.add('good', UNDERLAY.added(added.length));
    onclose();
  }
</script>

<Dialog
  wide
  title="{t(UNDERLAY.title)} · {name}"
  action={t(UNDERLAY.accept)}
  disabled={isHeavy}
  onaccept={accept}
  ondismiss={onclose}
>
  <div class="halves">
    <div class="stack">
      <div class="layers" role="group" aria-label={t(UNDERLAY.layers)}>
        {#each drawing.layers as layer (layer.name)}
          <label class="line">
            <input type="checkbox" value={layer.name} bind:group={names} />
            <span class="grow clip">{layer.name}</span><small class="muted">{layer.count}</small>
          </label>
        {/each}
      </div>
      <Choice
        label={t(UNDERLAY.unit)}
        value={unit}
        options={Object.keys(DRAWING_UNITS).map((key) => [key as DrawingUnit, key] as const)}
        onchange={(key) => (unit = key)}
      />
      <Choice
        label={t(UNDERLAY.origin)}
        value={atCorner}
        options={[
          [false, t(UNDERLAY.drawingOrigin)],
          [true, t(UNDERLAY.cornerOrigin)],
        ]}
        onchange={(value) => (atCorner = value)}
      />
      {#if model.building}
        <Choice
          label={t(UNDERLAY.columnsFrom)}
          value={columnLayer}
          options={[[undefined, t(UNDERLAY.none)], ...drawing.layers.map((layer) => [layer.name, layer.name] as const)]}
          onchange={(layer) => (columnLayer = layer)}
        />
      {/if}
    </div>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the painter escapes all text -->
    <svg width={SIZE[0]} height={SIZE[1]} role="img" aria-label={t(UNDERLAY.preview)}>{@html preview}</svg>
  </div>
  <div class="notes" role="status">
    <strong>
      {t(
        UNDERLAY.size(
          format.value(bounds[0][1] - bounds[0][0], 'length'),
          format.withUnit(bounds[1][1] - bounds[1][0], 'length'),
        ),
      )}
      {#if found}{t(UNDERLAY.found(found.columns.length))}{/if}
    </strong>
    {#if isHeavy}<p class="error">{t(UNDERLAY.tooHeavy(MOST_POINTS))}</p>{/if}
    {#each [...drawing.problems, ...(found?.problems ?? [])] as { message }, place (place)}<p class="warning">
        {t(message)}
      </p>{/each}
  </div>
</Dialog>

<style>
  .halves {
    --choice-width: 138px;
    display: grid;
    grid-template: 330px / minmax(0, 1fr) auto;
    gap: 16px;
  }
  .layers,
  svg {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .layers {
    flex: 1;
    padding: 6px 10px;
    overflow: auto;
  }
  .layers label {
    padding: 2px 0;
  }
  svg {
    font-size: 11px;
  }
  .notes {
    max-height: 110px;
    overflow: auto;
  }
  strong {
    font-weight: 600;
  }
</style>
