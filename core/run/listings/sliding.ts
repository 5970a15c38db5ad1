// The tables of a run whose bases slide.
import { sixOf } from '../../analysis/results/actions.ts';
import type { Converged, FoundationResult } from '../../analysis/results/results.ts';
import type { Slide } from '../../analysis/results/slides.ts';
import { foundationsOf } from '../../foundations/site.ts';
import { turned } from '../../geometry/plane.ts';
import { findById } from '../../model/lookup.ts';
import type { Model } from '../../model/schema.ts';
import { text } from '../../text/language.ts';
import type { Lister } from './foundations.ts';
import { listing, type Described, type Listing } from './listing.ts';
import { FOUNDATION, itsFoundation } from './columns.ts';
import { math } from '../../text/formula.ts';

export type Sliding = Pick<FoundationResult, 'id' | 'load'> &
  Slide & {
    /** What the structure exerts on it, in global axes. */
    fx: number;
    fy: number;
    mz: number;
    /** From X to its own x. */
    angle: number;
  };

export function slidingOf(model: Model, result: Converged): Sliding[] {
  return result.foundations.flatMap((one) => {
    if (!one.slide) return [];
    const [fx, fy, , , , mz] = sixOf(model, result, one).map((force) => 0 - force);
    const angle = findById(foundationsOf(model), one.id)?.footprint.angle ?? 0;
    return { id: one.id, load: one.load, ...one.slide, fx, fy, mz, angle };
  });
}

/** The horizontal force over the load: the friction that a base needs. Null where it does not press. */
const frictionNeeded = ({ fx, fy, load }: Sliding): number | null => (load > 1e-6 ? Math.hypot(fx, fy) / load : null);

export const SLIDING_NAME = text('Sliding', 'Deslizamento');

export const SLIDING_NOTE = text(
  'H/N is the horizontal force over the load; friction at the base is not checked. Forces on each foundation, and movements of its centre, follow the global axes.',
  'H/N é a força horizontal sobre a carga; o atrito na base não é verificado. Os esforços sobre cada fundação e os deslocamentos do seu centro seguem os eixos globais.',
);

/** In a plane frame, only those along X. */
const inKind = <Row>({ kind }: Model, [alongX, ...others]: Described<Row>[]): Described<Row>[] =>
  kind === 'plane-frame' ? [alongX] : [alongX, ...others];

export function slideListing(model: Model, result: Converged): Listing {
  const rows = slidingOf(model, result);
  const inSpace = model.kind !== 'plane-frame';
  const name = text('Horizontal forces and movements', 'Forças e deslocamentos horizontais');
  return listing<Sliding>({ name, note: SLIDING_NOTE, about: itsFoundation(model) }, rows, {
    id: FOUNDATION,
    fx: ['Fx', 'force', ({ fx }) => fx, { symbol: math`F_x` }],
    fy: inSpace && ['Fy', 'force', ({ fy }) => fy, { symbol: math`F_y` }],
    mz: inSpace && ['Mz', 'moment', ({ mz }) => mz, { symbol: math`M_z` }],
    friction: ['H/N', 'percent', frictionNeeded, { symbol: math`H slash N` }],
    ux: ['ux', 'displacement', ({ ux }) => ux, { symbol: math`u_x` }],
    uy: inSpace && ['uy', 'displacement', ({ uy }) => uy, { symbol: math`u_y` }],
    rz: inSpace && ['rz', 'rotation', ({ rz }) => rz, { symbol: math`r_z` }],
  });
}

/** Below this share of its load, a force is rounding and gives no spring. */
const LEAST_FORCE = 1e-6;

/** Force over movement in its own axes; null where they differ in sign or either is nil. */
function secantsOf({ fx, fy, mz, ux, uy, rz, angle, load }: Sliding): (number | null)[] {
  const movements = [...turned([ux, uy], -angle), rz];
  return [...turned([fx, fy], -angle), mz].map((force, k) =>
    Math.abs(force) > LEAST_FORCE * Math.max(1, Math.abs(load)) && force * movements[k] > 0
      ? force / movements[k]
      : null,
  );
}

export const planSpringListing: Lister = (model, result) => {
  const rows = slidingOf(model, result);
  const note = text(
    'At each foundation’s centre, along its own sides and about Z. The first are force over movement in this run, and hold for this load alone; the others are the ground’s with no neighbours, a cap’s with its rocking held.',
    'No centro de cada fundação, segundo seus próprios lados e em torno de Z. As primeiras são esforço sobre deslocamento neste cálculo, e valem só para este carregamento; as outras são as do terreno sem vizinhas, as do bloco com a rotação impedida.',
  );
  const three = (alone: boolean): Described<Sliding>[] =>
    inKind(
      model,
      ['kx', 'ky', 'krz'].map((name, k): Described<Sliding> => [
        alone ? text(`${name} alone`, `${name} isolada`) : name,
        k < 2 ? 'spring' : 'rotationalSpring',
        (row) => (alone ? row.alone : secantsOf(row))[k],
      ]),
    );
  const isTurned = rows.some(({ angle }) => angle);
  return listing({ name: text('Horizontal springs', 'Molas horizontais'), note, about: itsFoundation(model) }, rows, [
    FOUNDATION,
    [text('From X to its x', 'De X ao seu x'), 'angle', ({ angle }) => (isTurned ? (angle * 180) / Math.PI : null)],
    ...three(false),
    ...three(true),
  ]);
};
