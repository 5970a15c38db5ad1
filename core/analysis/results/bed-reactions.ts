// What the soil exerts along the members that lie on a Winkler bed.
import { toLocal } from '../../geometry/vectors.ts';
import { memberGeometry } from '../../model/geometry.ts';
import { byId } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Member, Model } from '../../model/schema.ts';
import { phrase } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import { diagramsOf, type Station } from './diagrams.ts';
import type { Converged } from './results.ts';

export interface BedReaction {
  /** The local axis along which it acts. */
  axis: 'y' | 'z';
  /** kN/m for each metre. */
  bedding: number;
  /** On the member at each station, kN/m. */
  forces: number[];
  /** Of the face that bears, which turns them into pressures. A general section has none. */
  width: number | undefined;
  /** The part of the axis that points up. */
  upward: number;
}

export function bedReactionsAt(model: Model, member: Member, stations: Station[]): BedReaction[] {
  const { axes } = memberGeometry(model, member);
  const section = byId(model.sections, member.section);
  return (['y', 'z'] as const).flatMap((axis, place) => {
    const bedding = member.bedding?.[axis];
    if (!bedding || (model.kind === 'grillage' && Math.abs(axes[place + 1][2]) < 1e-9)) return [];
    const forces = stations.map(({ displacement }) => 0 - bedding * toLocal(axes, displacement)[place + 1]);
    const width =
      section.shape === 'rectangle'
        ? [section.h, section.b][place]
        : section.shape === 'circle'
          ? section.d
          : undefined;
    return { axis, bedding, forces, width, upward: axes[place + 1][2] };
  });
}

export interface BedExtremes extends Omit<BedReaction, 'forces'> {
  /** Its place among the model's members. */
  member: number;
  min: number;
  max: number;
}

export const peakReaction = ({ min, max }: BedExtremes): number => Math.max(max, -min);

/** One for each bed of each member. */
export function bedExtremes(model: Model, result: Converged): BedExtremes[] {
  if (!model.members.some(({ bedding }) => bedding)) return [];
  const diagram = diagramsOf(model, result);
  return model.members.flatMap((member, place) =>
    (member.bedding ? bedReactionsAt(model, member, diagram(place, 40)) : []).map(({ forces, ...bed }) => ({
      ...bed,
      member: place,
      min: forces.reduce((a, b) => Math.min(a, b)),
      max: forces.reduce((a, b) => Math.max(a, b)),
    })),
  );
}

/** Of the largest push. The ripples of an endless beam under one force pull with 4.3 % of it. */
const SLIGHT_PULL = 0.05;

/** A bed under a member pulls as readily as it pushes, which soil does not. One beside a pile may do either. */
export function bedWarnings(model: Model, result: Converged): Problem[] {
  const beds = bedExtremes(model, result)
    .filter(({ upward }) => Math.abs(upward) > Math.SQRT1_2)
    .map(({ member, upward, min, max }) => ({ member, push: upward > 0 ? max : -min, pull: upward > 0 ? -min : max }));
  const slight = SLIGHT_PULL * beds.reduce((most, { push }) => Math.max(most, push), 1e-3);
  return beds
    .filter(({ pull }) => pull > slight)
    .map(({ member, pull }) => {
      const cause = phrase(
        'its bed pulls it down with {0} kN/m. Soil takes no tension, so it would lift: use compression-only springs there.',
        'sua base elástica a puxa para baixo com {0} kN/m. O solo não resiste à tração, então ela descolaria: use ali molas só de compressão.',
        Number(pull.toPrecision(3)),
      );
      return warning('bed-tension', about(model, ['members', member], cause), ['members', member]);
    });
}
