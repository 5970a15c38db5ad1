// The model's foundations, placed once. Whatever needs to know where one stands, on what ground and under which
// nodes, reads it here. The model may be unchecked, and a raft drawn as an outline counts once it is meshed.
import { footprintRound, smallestFootprint, type Footprint } from '../geometry/footprint.ts';
import type { Point } from '../geometry/plane.ts';
import type { Vector } from '../geometry/vectors.ts';
import { cached, findById } from '../model/lookup.ts';
import { originOf } from '../model/origin.ts';
import type { Pile, PileCap } from '../model/pile-schema.ts';
import { pileDrop, pilesOf } from '../model/piles.ts';
import { nodesOn } from '../model/placement.ts';
import type { Footing, Model } from '../model/schema.ts';
import { profileAt, type Profile } from '../soil/profile.ts';
import type { Path } from '../text/problem.ts';
import { depthOf, middleCell, raftsOf, type PlacedRaft } from './rafts/cells.ts';
import { stationsOf } from './rafts/stations.ts';

/** A node that stands on a foundation. `arm` runs to it from the centre of the footprint, along X, Y and Z. */
export interface Carried {
  node: string;
  arm: Vector;
}

interface Placed {
  id: string;
  /** The way to it in the model. */
  path: Path;
  /** The id of the node whose movements are its own; for a raft, the one nearest its middle. */
  node: string;
  /** A footing's base; the smallest rectangle round a cap's piles, or round a raft. */
  footprint: Footprint;
  /** From its node to the point where its results are given: a footing's centre, or the origin of a cap's piles. */
  offset: Point;
  /** The level of its base, and the depth of that below the ground surface. */
  z: number;
  depth: number;
  /** How far below its base its load is taken to enter the ground, over the footprint. */
  drop: number;
  /** The ground at its centre: for a footing or a cap, `offset` from its node. */
  readonly profile: Profile;
  /** Its own node first. A raft has none: see `stationsOf`. */
  carries: Carried[];
}

export type SiteFooting = Placed & { list: 'footings'; footing: Footing };
/** Its piles' `x` and `y` count from its node, along X and Y. */
export type SiteCap = Placed & { list: 'pileCaps'; cap: PileCap; piles: Pile[] };
export type SiteRaft = Placed & { list: 'rafts'; raft: PlacedRaft };
/** Those that move as one body with their node. */
export type Rigid = SiteFooting | SiteCap;
export type Foundation = Rigid | SiteRaft;

type Cases<One extends Foundation> = { [Kind in One['list']]: (one: Extract<One, { list: Kind }>) => unknown };

/** Wherever the kinds differ, each is named, so that the type checker finds every such place for a new kind. */
export function byKind<One extends Foundation, Each extends Cases<One>>(
  one: One,
  cases: Each,
): ReturnType<Each[One['list']]> {
  return (cases[one.list as One['list']] as (one: One) => ReturnType<Each[One['list']]>)(one);
}

/** What the model gives for it. */
export const givenOf = (one: Rigid): Footing | PileCap =>
  byKind(one, { footings: ({ footing }) => footing, pileCaps: ({ cap }) => cap });

export interface Site {
  footings: SiteFooting[];
  caps: SiteCap[];
  rafts: SiteRaft[];
  rigid: Rigid[];
  /** Footings, caps, then rafts: the order that results and steps follow. No two have the same id. */
  foundations: Foundation[];
}

const NOWHERE = { x: 0, y: 0, z: 0 };
/** The side of a cap that has no piles yet, m. */
const EMPTY_CAP = 0.5;

function placeSite(model: Model): Site {
  const at = (id: string): typeof NOWHERE => findById(model.nodes, id) ?? NOWHERE;

  function placed<Kind>(
    given: Pick<Placed, 'id' | 'path' | 'node' | 'footprint' | 'offset' | 'drop'>,
    nodes: string[],
    kind: Kind,
  ): Placed & Kind {
    const { footprint, node, offset } = given;
    const { x, y, z } = at(node);
    const centre: Point = nodes.length ? [x + offset[0], y + offset[1]] : [footprint.x, footprint.y];
    const carries = nodes.map((id): Carried => {
      return { node: id, arm: [at(id).x - footprint.x, at(id).y - footprint.y, at(id).z - z] };
    });
    let profile: Profile | undefined;
    return {
      ...given,
      ...kind,
      z,
      depth: depthOf(model, z),
      carries,
      // Made when first asked for, so that what needs the geometry alone does not depend on the boreholes.
      get profile(): Profile {
        return (profile ??= profileAt(model, ...centre));
      },
    };
  }

  const footings = model.footings.map((footing, place): SiteFooting => {
    const { id, node, lx, ly, angle = 0, offset: [dx, dy] = [0, 0] } = footing;
    const footprint = { x: at(node).x + dx, y: at(node).y + dy, lx, ly, angle };
    const given = { id, path: ['footings', place], node, footprint, offset: [dx, dy] as Point, drop: 0 };
    return placed(given, nodesOn(footing), { list: 'footings' as const, footing });
  });

  const caps = model.pileCaps.map((cap, place): SiteCap => {
    const { id, node, angle = 0, layout, offset: [dx, dy] = [0, 0] } = cap;
    const piles = pilesOf(cap);
    const heads = piles.map(({ x, y, diameter }) => ({ x: at(node).x + x, y: at(node).y + y, radius: diameter / 2 }));
    const own = angle + (layout?.angle ?? 0);
    const footprint = !piles.length
      ? { x: at(node).x + dx, y: at(node).y + dy, lx: EMPTY_CAP, ly: EMPTY_CAP, angle: own }
      : cap.piles?.length
        ? smallestFootprint(heads, own)
        : footprintRound(heads, own);
    // As in Terzaghi and Peck's equivalent raft, the piles' load enters two thirds of the way down them.
    const drop = piles.reduce((sum, pile) => sum + ((2 / 3) * pileDrop(pile)) / piles.length, 0);
    const given = { id, path: ['pileCaps', place], node, footprint, offset: [dx, dy] as Point, drop };
    return placed(given, nodesOn(cap), { list: 'pileCaps' as const, cap, piles });
  });

  const rafts = raftsOf(model).map((raft): SiteRaft => {
    const node = model.nodes[middleCell(raft).node].id;
    const given = {
      id: raft.raft.id,
      path: ['rafts', raft.place],
      node,
      footprint: raft.footprint,
      offset: [0, 0] as Point,
      drop: 0,
    };
    return placed(given, [], { list: 'rafts' as const, raft });
  });
  const rigid = Object.values({ footings, pileCaps: caps } satisfies Record<Rigid['list'], Rigid[]>).flat();
  return { footings, caps, rafts, rigid, foundations: [...rigid, ...rafts] };
}

const sites = new WeakMap<Model, Site>();

export const siteOf = (model: Model): Site => cached(sites, model, () => placeSite(model));

export const foundationsOf = (model: Model): Foundation[] => siteOf(model).foundations;

/** Which list holds the foundation with this id, as the drawings and the selection name it. A column on a shared one, or a point of a raft, is its node. */
export function foundationMark(model: Model, id: string): { list: Foundation['list'] | 'nodes'; id: string } {
  const station = findById(stationsOf(model), id);
  if (station) return { list: 'nodes', id: station.node };
  const own = findById(foundationsOf(model), id);
  if (own) return { list: own.list, id };
  for (const foundation of foundationsOf(model).filter((one) => id.startsWith(`${one.id}/`))) {
    const name = id.slice(foundation.id.length + 1).replace(/′+$/, '');
    const named = (node: string): boolean => (originOf(findById(model.nodes, node) ?? {})?.id ?? node) === name;
    const node = foundation.carries.find((one) => named(one.node))?.node ?? findById(model.nodes, name)?.id;
    if (node !== undefined) return { list: 'nodes', id: node };
  }
  return { list: 'footings', id };
}
