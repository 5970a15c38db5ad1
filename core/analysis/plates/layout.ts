// How the plates of a model lie and meet: all that does not depend on loads or stiffness factors.
import type { Beyond } from '../../elements/plate/triangle.ts';
import { dot, type Vector } from '../../geometry/vectors.ts';
import { positionOf } from '../../model/geometry.ts';
import { placeOf } from '../../model/lookup.ts';
import { geometryOfCorners, isLevel } from '../../model/plate-geometry.ts';
import type { Plate } from '../../model/plate-schema.ts';
import { byParts } from '../../model/parts.ts';
import type { Model } from '../../model/schema.ts';

/** Plates whose corners agree to this, in m, share their matrices. */
const CONGRUENT = 1e-11;
/** The cosine of the angle below which two plates lie in one plane. */
const COPLANAR = 1 - 1e-7;

/** What sets a plate apart without being one of its properties. */
const OWN_KEYS = ['id', 'nodes', 'generated', 'partOf'];

/** Plates that differ only in where they lie. */
export interface Shape {
  /** The first of them. */
  plate: Plate;
  corners: Vector[];
  sides: Beyond[];
}

export interface LaidPlate {
  /** Places in the model, anticlockwise about the plate's z. */
  nodes: number[];
  /** Whether that is the reverse of the model's order. */
  reversed: boolean;
  level: boolean;
  /** The mean of the corners. */
  centre: Vector;
  shape: Shape;
  /** For each side, the next plate where the forces run on without a jump; otherwise −1. */
  beyond: number[];
}

/** Numbers the plates' properties. A plate is mostly like the one before, which spares writing them out. */
function sectionsOf(plates: Plate[]): number[] {
  const numbers = new Map<string, number>();
  const alike = (a: Plate, b: Plate): boolean => {
    for (const key in a) if (!OWN_KEYS.includes(key) && a[key as keyof Plate] !== b[key as keyof Plate]) return false;
    return true;
  };
  let section = 0;
  return plates.map((plate, place) => {
    if (place && alike(plate, plates[place - 1]) && alike(plates[place - 1], plate)) return section;
    const entries = Object.entries(plate).filter(([key, value]) => !OWN_KEYS.includes(key) && value !== undefined);
    const key = JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    numbers.set(key, (section = numbers.get(key) ?? numbers.size));
    return section;
  });
}

function layOut(model: Model): LaidPlate[] {
  const all = model.nodes;
  const pair = (a: number, b: number): number => Math.min(a, b) * all.length + Math.max(a, b);
  const placeOfNode = (id: string): number => placeOf(all, id);
  const sections = sectionsOf(model.plates);
  const sides = new Map<number, number[]>();
  const plates = model.plates.map((plate, place) => {
    const nodes = plate.nodes.map(placeOfNode);
    const corners = nodes.map((node) => positionOf(all[node]));
    const { axes, centre, anticlockwise } = geometryOfCorners(corners);
    if (!anticlockwise) for (const list of [corners, nodes]) list.reverse();
    const keys = nodes.map((node, at) => pair(node, nodes[(at + 1) % nodes.length]));
    for (const key of keys) if (!sides.get(key)?.push(place)) sides.set(key, [place]);
    return { plate, corners, centre, nodes, keys, normal: axes[2], level: isLevel(axes), reversed: !anticlockwise };
  });

  const beams = new Set(model.members.map(({ start, end }) => pair(placeOfNode(start), placeOfNode(end))));
  const fixed = new Map(model.supports.map(({ node, fixed }) => [placeOfNode(node), fixed]));
  const propped = (node: number, normal: Vector): boolean =>
    !!fixed.get(node)?.some((name) => Math.abs(normal[['ux', 'uy', 'uz'].indexOf(name)] ?? 0) > 0.5);
  const clamped = (node: number, normal: Vector): boolean =>
    !!fixed.get(node)?.some((name) => Math.abs(normal[['rx', 'ry', 'rz'].indexOf(name)] ?? 1) < 0.5);

  const shapes = new Map<number, (Shape & { outline: number[] })[]>();
  return plates.map(({ plate, corners, centre, nodes, keys, normal, level, reversed }, place) => {
    const section = sections[place];
    const next = keys.map((key) => {
      const meeting = sides.get(key) ?? [];
      const other = meeting[meeting[0] === place ? 1 : 0];
      return meeting.length === 2 && dot(plates[other].normal, normal) > COPLANAR ? other : -1;
    });
    const beyond = next.map((other, side) => {
      const onSupports = propped(nodes[side], normal) && propped(nodes[(side + 1) % nodes.length], normal);
      return other < 0 || sections[other] !== section || beams.has(keys[side]) || onSupports ? -1 : other;
    });
    const kinds = next.map((other, side): Beyond => {
      if (other >= 0) return plates[other].nodes.length === 3 ? 'triangle' : 'quadrilateral';
      const restrained = clamped(nodes[side], normal) && clamped(nodes[(side + 1) % nodes.length], normal);
      return restrained || beams.has(keys[side]) || sides.get(keys[side])?.length !== 1 ? 'held' : 'nothing';
    });
    const outline = [section];
    for (let corner = 0; corner < corners.length; corner++) {
      outline.push(kinds[corner].charCodeAt(0));
      for (let axis = 0; corner && axis < 3; axis++)
        outline.push(Math.round((corners[corner][axis] - corners[0][axis]) / CONGRUENT));
    }
    // Writing the outline out as a key would take longer than all the rest.
    const hash = outline.reduce((sum, value) => (Math.imul(sum, 31) + (value % 1_000_003)) | 0, 0);
    const known = shapes.get(hash) ?? [];
    let shape = known.find(
      (one) => one.outline.length === outline.length && one.outline.every((value, at) => value === outline[at]),
    );
    if (!shape) shapes.set(hash, [...known, (shape = { plate, corners, sides: kinds, outline })]);
    return { nodes, reversed, level, centre, shape, beyond };
  });
}

/** In the order of the model's plates. */
export const layoutOf = byParts(layOut);
