<!-- How a DXF file was understood: the choice of its layers, unit, origin and columns, and what it changes in the building. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { sectionOf } from '../../core/exchange/dxf/adopt.ts';
  import { obstacleTo, readPlan, withPlan, type PlanChoices } from '../../core/exchange/dxf/plan.ts';
  import type { Change } from '../../core/exchange/dxf/revision.ts';
  import { DRAWING_UNITS, type Drawing, type DrawingUnit } from '../../core/exchange/dxf/types.ts';
  import { paperOf } from '../../core/figures/drawing/paper.ts';
  import { sectionRing } from '../../core/figures/storey-plan.ts';
  import { UNDERLAY } from '../locales/underlay.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { preferences, t } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import type { Point, Shape } from './board.ts';
  import { fitted, pointsOf } from './camera.ts';
  import { underlayShape } from './layers/underlay.ts';
  import { markup, paintLabels, paintShape } from './paint.ts';
  import PlanChanges from './PlanChanges.svelte';

  const { name, drawing, onclose }: { name: string; drawing: Drawing; onclose: () => void } = $props();

  const ORIGIN_NAMES = {
    drawing: UNDERLAY.drawingOrigin,
    corner: UNDERLAY.cornerOrigin,
    columns: UNDERLAY.columnsOrigin,
  };
  const { model } = project;
  const { format, theme } = preferences;
  let choices = $state.raw<PlanChoices>({});
  let width = $state(400);
  let height = $state(400);
  const answers = new SvelteMap<string, boolean>();

  const plan = $derived(readPlan(drawing, choices, model));
  const { taken, revision } = $derived(plan);
  const accepted = $derived(revision?.changes.filter(({ key, advised }) => answers.get(key) ?? advised) ?? []);
  const obstacle = $derived(obstacleTo(plan, accepted));

  function choose(choice: PlanChoices): void {
    choices = { ...choices, ...choice };
  }

  function answer(changes: Change[], accept: boolean): void {
    for (const { key } of changes) answers.set(key, accept);
  }

  const preview = $derived.by(() => {
    const labelled = (at: Point, text: string): Shape['labels'] => [
      { at, from: [at[0] - 1, at[1] + 1], text, tone: 'ink' },
    ];
    const changed = new SvelteMap(accepted.map((change) => [change.at.join(), change]));
    const columns = [
      ...plan.columns
        .filter(({ x, y }) => !changed.has([x, y].join()))
        .map((column): Shape => ({
          tone: 'muted',
          rings: [sectionRing([column.x, column.y], sectionOf(column))],
          labels: labelled([column.x, column.y], column.label ?? ''),
        })),
      ...[...changed.values()].map(({ kind, at, column }): Shape => ({
        tone: 'highlight',
        dashed: kind === 'removed',
        wash: kind === 'removed' ? 0 : 0.6,
        rings: [sectionRing(at, column)],
        labels: labelled(at, column.id),
      })),
    ];
    const shapes = [
      ...plan.underlay.map((layer): Shape => ({ ...underlayShape(layer), tone: 'muted', faint: false })),
      ...columns,
    ];
    const camera = fitted(shapes.flatMap(pointsOf), [width, height], { left: 32, top: 32, other: 40 });
    const paper = paperOf({ width, height, format, theme });
    return markup(
      shapes.map((shape) => paintShape(paper, camera, shape)),
      paintLabels(paper, camera, columns),
    );
  });

  function accept(): void {
    if (obstacle) return;
    const onlyNew = accepted.every(({ kind }) => kind === 'added');
    if (accepted.length) notices.add('good', (onlyNew ? UNDERLAY.added : UNDERLAY.revised)(accepted.length));
    project.edit(withPlan(model, name, plan, accepted));
    onclose();
  }
</script>

<Dialog
  full
  title="{t(UNDERLAY.title)} · {name}"
  action={t(UNDERLAY.accept)}
  disabled={!!obstacle}
  onaccept={accept}
  ondismiss={onclose}
>
  <div class="panes">
    <div class="stack choices">
      <div class="layers" role="group" aria-label={t(UNDERLAY.layers)}>
        {#each drawing.layers as layer (layer.name)}
          <label class="line">
            <input
              type="checkbox"
              bind:checked={
                () => taken.layers.includes(layer.name),
                (on) =>
                  choose({
                    layers: drawing.layers
                      .map((one) => one.name)
                      .filter((one) => (one === layer.name ? on : taken.layers.includes(one))),
                  })
              }
            />
            <span class="grow clip">{layer.name}</span><small class="muted">{layer.count}</small>
          </label>
        {/each}
      </div>
      <Choice
        label={t(UNDERLAY.unit)}
        value={taken.unit}
        options={Object.keys(DRAWING_UNITS).map((key) => [key as DrawingUnit, key] as const)}
        onchange={(unit) => choose({ unit })}
      />
      <Choice
        label={t(UNDERLAY.origin)}
        value={taken.origin}
        options={plan.origins.map((origin) => [origin, t(ORIGIN_NAMES[origin])] as const)}
        onchange={(origin) => choose({ origin })}
      />
      {#if model.building}
        <Choice
          label={t(UNDERLAY.columnsFrom)}
          value={taken.columnLayer}
          options={[[null, t(UNDERLAY.none)], ...drawing.layers.map((layer) => [layer.name, layer.name] as const)]}
          onchange={(columnLayer) => choose({ columnLayer })}
        />
      {/if}
    </div>
    <div class="drawing" bind:clientWidth={width} bind:clientHeight={height}>
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- the painter escapes all text -->
      <svg {width} {height} role="img" aria-label={t(UNDERLAY.preview)}>{@html preview}</svg>
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="review" tabindex="0">
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls too) -->
      <div class="block stack notes" role="status" tabindex="0">
        <strong>
          {t(UNDERLAY.size(format.value(plan.size[0], 'length'), format.withUnit(plan.size[1], 'length')))}
          {#if revision}{t(UNDERLAY.found(plan.columns.length))}{/if}
        </strong>
        {#each plan.problems as { severity, message }, place (place)}
          <p class="line"><ToneIcon tone={severity} /><span>{t(message)}</span></p>
        {/each}
      </div>
      {#if revision}<PlanChanges {revision} {accepted} onanswer={answer} />{/if}
    </div>
  </div>
  {#snippet aside()}
    {#if obstacle}
      <ToneIcon tone="error" />
      <p class="clip" role="alert" title={t(obstacle)}>{t(obstacle)}</p>
    {/if}
  {/snippet}
</Dialog>

<style>
  .panes {
    --choice-width: 152px;
    display: grid;
    grid-template: minmax(0, 1fr) / 296px minmax(0, 1fr) 350px;
    height: min(520px, 100vh - 190px);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .choices {
    padding: 10px 12px;
    border-right: 1px solid var(--line);
  }
  .layers {
    flex: 1;
    overflow: auto;
  }
  .layers label {
    padding: 2px 0;
  }
  .drawing {
    overflow: hidden;
  }
  svg {
    display: block;
    font-size: 11px;
  }
  .review {
    overflow: auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  /* Many warnings must not push the changes out of sight. */
  .notes:not(:last-child) {
    max-height: 55%;
    overflow: auto;
  }
  .notes {
    gap: 8px;
  }
  .notes p {
    align-items: start;
    font-size: 12px;
  }
  strong {
    font-weight: 600;
  }
</style>
