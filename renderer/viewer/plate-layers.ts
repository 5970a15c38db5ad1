// Plates in the 3D view. Contours are a strip of colours that each corner looks up by its value, so that one draw call
// holds them all and their bands stay sharp.
import { extent, greatest, least, range, rgb } from 'd3';
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  ShapeUtils,
  SRGBColorSpace,
  Vector2,
  type Object3D,
} from 'three';
import { fieldValues, PLATE_FIELDS, type PlateField, type WithPlates } from '../../core/analysis/plates/fields.ts';
import { PALETTES, type Palette } from '../../core/figures/drawing/palette.ts';
import { signedColour } from '../../core/figures/plates/bands.ts';
import { plateScene } from '../../core/figures/scene/plates.ts';
import { shift } from '../../core/figures/scene/vectors.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import { positionOf } from '../../core/model/geometry.ts';
import { faceOf, flat } from '../../core/model/face.ts';
import type { Model } from '../../core/model/schema.ts';
import { anchored, dots, faces, lines, onTop, positions } from './batches.ts';
import type { Look, Overlay } from './overlays.ts';

/** Beyond this many, the sides of plates are a blur, and translucent floors are slow without a graphics card. */
const [MOST_SIDES, MOST_GLASS] = [6000, 400];
const BANDS = 16;

function trianglesOf(rings: Vector[][]): Vector[] {
  const face = faceOf({ outline: rings[0] });
  if (!face) return [];
  const [outline, ...holes] = rings.map((ring) => ring.map((corner) => new Vector2(...flat(face, corner))));
  const triangles = ShapeUtils.triangulateShape(outline, holes);
  // A closing corner that repeats the first has been dropped from its ring by now.
  const corners = [outline, ...holes].flatMap((ring, at) => rings[at].slice(0, ring.length));
  return triangles.flat().map((corner) => corners[corner]);
}

/** `filled` shows them as glass, through which the beams can be seen. */
export function plateLayer(model: Model, filled: boolean, colours: Palette): Object3D[] {
  const { panels, edges } = plateScene(model);
  const given = panels.filter(({ list }) => list === 'plates').map(({ rings: [ring] }) => [...ring, ring[0]]);
  const isLight = model.surfaces.length <= MOST_GLASS && given.length <= MOST_SIDES;
  return [
    ...lines(edges, colours.axis),
    ...(filled && isLight
      ? faces(
          panels.flatMap(({ rings }) => trianglesOf(rings)),
          colours.axis,
          0.22,
        )
      : []),
    ...(filled && isLight ? lines(given, colours.axis, 1, 0.5) : []),
  ];
}

/** `cells` are places among the `points`, each of which has a share from 0 to 1 of the way along the `colours`. */
export function colouredPlates(
  cells: number[][],
  points: Vector[],
  shares: ArrayLike<number>,
  colours: string[],
): Object3D[] {
  const index = cells.flatMap(([a, b, c, d]) =>
    c === undefined ? [] : d === undefined ? [a, b, c] : [a, b, c, a, c, d],
  );
  if (!index.length) return [];
  const places = Float32Array.from({ length: 2 * points.length }, (_, at) => (at % 2 ? 0.5 : shares[at / 2]));
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions(points, points[0]), 3))
    .setAttribute('uv', new BufferAttribute(places, 2))
    .setIndex(index);
  const texels = colours.map((colour) => rgb(colour)).flatMap(({ r, g, b }) => [r, g, b, 255]);
  const map = Object.assign(new DataTexture(Uint8Array.from(texels), colours.length, 1), {
    colorSpace: SRGBColorSpace,
    needsUpdate: true,
  });
  // The offset lets the beams and sides that lie in a plate win over it.
  const material = new MeshBasicMaterial({
    map,
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  });
  material.addEventListener('dispose', () => map.dispose());
  const sides =
    cells.length > MOST_SIDES ? [] : cells.map((cell) => [...cell, ...cell.slice(0, 1)].map((at) => points[at]));
  return [...anchored(new Mesh(geometry, material), points[0]), ...lines(sides, '#1c2430', 1, 0.14)];
}

export function fieldOverlay(model: Model, result: WithPlates, field: PlateField, { format, theme }: Look): Overlay {
  const { name, quantity } = PLATE_FIELDS[field];
  const { ink } = PALETTES[theme];
  const values = fieldValues(model, result, field);
  const points = result.plates.points.map((node) => positionOf(model.nodes[node]));
  const cells = model.plates.map(({ nodes }, place) =>
    result.plates.corners.slice(4 * place, 4 * place + nodes.length),
  );
  const [low = 0, high = 0] = extent(values);
  const [spread, peak] = [Math.max(high - low, 1e-9), Math.max(-low, high, 1e-9)];
  const colours = range(BANDS).map((band) =>
    signedColour(Math.max(-1, Math.min(1, (low + (spread * (band + 0.5)) / BANDS) / peak))),
  );
  const extremes = [greatest, least].map((pick) => pick(points.keys(), (point: number) => values[point]) ?? 0);
  const shares = values.map((value) => (value - low) / spread);
  return {
    objects: [
      ...colouredPlates(cells, points, shares, colours),
      ...onTop(
        dots(
          extremes.map((at) => points[at]),
          ink,
          6,
        ),
      ),
    ],
    labels: [],
    values: extremes.map((at) => ({
      at: points[at],
      from: shift(points[at], [0, 0, -1], 1),
      colour: ink,
      text: format.withUnit(values[at], quantity),
    })),
    legend: {
      title: name[format.language],
      keys: [],
      ramp: { title: format.unit(quantity), colours, ends: [low, high].map((value) => format.value(value, quantity)) },
    },
  };
}
