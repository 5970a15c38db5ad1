// The piles' heads in the contact vector.
import type { Model } from '../../model/schema.ts';
import { contactStarts, type ContactPoint } from '../contacts.ts';
import { axialRow, type Row } from './kinematics.ts';
import { placeCap, type PlacedCap, type PlacedPile } from './placed.ts';

/** A row on the contact vector: its entries from `start` on. */
export interface Link {
  start: number;
  values: number[];
}

export interface Head {
  pile: PlacedPile;
  /** Towards the tip: the pile's compression does work on it. */
  axial: Link;
}

export interface LinkedCap extends PlacedCap {
  contact: ContactPoint;
  start: number;
  heads: Head[];
  link(row: Row): Link;
}

export function linkCaps(model: Model, contacts: ContactPoint[]): LinkedCap[] {
  const starts = contactStarts(contacts);
  return contacts.flatMap((contact, place) => {
    if (contact.path[0] !== 'pileCaps') return [];
    const placed = placeCap(model, model.pileCaps[Number(contact.path[1])]);
    const start = starts[place];
    const link = (row: Row): Link => ({ start, values: contact.directions.map((direction) => row[direction]) });
    return {
      ...placed,
      contact,
      start,
      link,
      heads: placed.piles.map((pile) => ({ pile, axial: link(axialRow(pile)) })),
    };
  });
}

export const movementOf = ({ start, values }: Link, movements: Float64Array): number =>
  values.reduce((sum, value, i) => sum + value * movements[start + i], 0);

export function addForce(forces: Float64Array, { start, values }: Link, force: number): void {
  values.forEach((value, i) => (forces[start + i] += value * force));
}

/** Adds k·a·bᵀ to a matrix of that size. */
export function addSpring(matrix: Float64Array, size: number, a: Link, b: Link, k: number): void {
  a.values.forEach((left, i) =>
    b.values.forEach((right, j) => (matrix[(a.start + i) * size + b.start + j] += k * left * right)),
  );
}

/** What the piles carry along their axes, cap by cap and end to end. */
export interface Axial {
  /** Compression positive. */
  loads: number[];
  /** In the continuum: the depths of each pile's elements, and the force on each and on the base. */
  shafts?: { edges: number[]; forces: Float64Array; slipped: boolean }[];
}

/** How the ground bears the piles' axial loads. */
export interface AxialResponse {
  /** Symmetric, on the whole contact vector. */
  stiffness: Float64Array;
  /** The diagonal for each foundation with no neighbours. */
  isolated: Float64Array;
  /** Of each pile with no neighbours. */
  springs: number[];
  axial(movements: Float64Array): Axial;
  /** Where friction is limited: what the ground resists with, less the stiffness times the movements. */
  excess?(movements: Float64Array): Float64Array;
}
