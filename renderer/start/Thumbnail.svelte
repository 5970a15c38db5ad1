<!-- A wireframe of a model, seen from the front, the side and above. -->
<script lang="ts">
  import { extent } from 'd3';
  import { foundationsOf } from '../../core/foundations/site.ts';
  import { cornersOf } from '../../core/geometry/footprint.ts';
  import { findById } from '../../core/model/lookup.ts';
  import type { Model } from '../../core/model/schema.ts';

  const { model }: { model: Model } = $props();
  type Point = [number, number];

  const drawing = $derived.by(() => {
    const points: Point[] = [];
    const seen = ({ x, y, z }: { x: number; y: number; z: number }, depth = 0): Point => {
      const point: Point =
        model.kind === 'plane-frame'
          ? [x, -z + Math.sign(depth) * 0.1]
          : [0.85 * x + 0.53 * y, 0.18 * x - 0.29 * y - 0.94 * z];
      points.push(point);
      return point;
    };
    const at = (id: string): Point => seen(findById(model.nodes, id) ?? { x: 0, y: 0, z: 0 });
    const surfaces = model.surfaces
      .map(({ outline }) => `M${outline.map(([x, y, z]) => seen({ x, y, z })).join('L')}Z`)
      .join('');
    const members = model.members.map(({ start, end }) => `M${at(start)}L${at(end)}`).join('');
    const footings = foundationsOf(model)
      .map(
        ({ footprint, z }) =>
          `M${cornersOf(footprint)
            .map(([x, y]) => seen({ x, y, z }, y - footprint.y))
            .join('L')}Z`,
      )
      .join('');
    const [[left = 0, right = 0], [top = 0, bottom = 0]] = [0, 1].map((axis) => extent(points, (point) => point[axis]));
    return {
      members,
      surfaces,
      footings,
      box: [left - 0.2, top - 0.2, right - left + 0.4, bottom - top + 0.4].join(' '),
    };
  });
</script>

<svg viewBox={drawing.box} aria-hidden="true">
  <path class="footings" d={drawing.footings} />
  <path class="surfaces" d={drawing.surfaces} />
  <path d={drawing.members} />
</svg>

<style>
  svg {
    flex: none;
    width: 100%;
    height: var(--thumbnail-height, 250px);
    padding: var(--thumbnail-margin, 28px);
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.1;
    stroke-linecap: round;
    vector-effect: non-scaling-stroke;
  }
  .surfaces {
    fill: var(--accent);
    fill-opacity: 0.15;
  }
  .footings {
    fill: #e0a24a;
    stroke: none;
  }
</style>
