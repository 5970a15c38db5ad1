import { phrase } from '../../text/language.ts';
import { findById } from '../lookup.ts';
import { meshSizeOf, type Face } from '../face.ts';
import { stripStiffness } from '../moment-curvature.ts';
import type { Analysis } from '../schema.ts';
import type { Findings } from './findings.ts';

/** Of the elastic length. On plates this long, the moment under a line load is about 7 % low. */
const LONGEST = 0.6;

/** A slab on springs bends within Hetényi's elastic length of a load, ⁴√(4·EI/kv), which its mesh must follow. */
export function checkMeshOnSprings(findings: Findings, faces: Face[], analyses: Analysis[]): void {
  const { surfaces, rafts, materials } = findings.model;
  const onSprings = analyses.some(({ soil }) => soil === 'winkler') ? rafts : [];
  surfaces.forEach((surface, place) => {
    const kv = surface.bedding || onSprings.find((raft) => raft.surfaces?.includes(surface.id))?.kv;
    if (!kv) return;
    const E = findById(materials, surface.material)?.E ?? NaN;
    const [size, longest] = [
      meshSizeOf(surface, faces[place]),
      LONGEST * ((4 * stripStiffness(surface.thickness, E)) / kv) ** 0.25,
    ];
    if (!(longest > 0 && size > longest)) return;
    const cause = phrase(
      'plates of {0} m are too long for its thickness and springs, so the moments and shears under columns and walls come out low. Use a mesh size under {1} m.',
      'placas de {0} m são longas demais para sua espessura e suas molas, e os momentos e cortantes sob pilares e paredes saem baixos. Use malha menor que {1} m.',
      size,
      Number(longest.toPrecision(2)),
    );
    findings.warn('coarse-mesh', ['surfaces', place, 'meshSize'], cause);
  });
}
