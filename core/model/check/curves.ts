import { classStrength } from '../../standards/nbr6118/concrete.ts';
import { phrase, text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { findById } from '../lookup.ts';
import { curveOf, firstBadPoint, sectionOf } from '../moment-curvature.ts';
import type { PlateSection, Reinforcement } from '../plate-schema.ts';
import type { Analysis } from '../schema.ts';
import type { Findings } from './findings.ts';

const rounded = (value: number): number => Number(value.toPrecision(3));

function checkReinforcement(
  findings: Findings,
  plate: PlateSection,
  steel: Reinforcement,
  E: number,
  path: Path,
): void {
  const { thickness } = plate;
  const before = findings.problems.length;
  findings.positive(steel, path, 'area');
  findings.require(
    steel,
    path,
    ['effectiveDepth'],
    (depth) => depth > 0 && depth < thickness,
    'above zero and less than the thickness, in m',
    'maior que zero e menor que a espessura, em m',
  );
  const inKilopascals = (key: keyof Reinforcement, least: number): void =>
    findings.require(steel, path, [key], (value) => value >= least, `${least} kPa or more`, `${least} kPa ou mais`);
  inKilopascals('fc', 1000);
  if (steel.fc === undefined && classStrength(plate.material) === undefined) {
    const cause = phrase(
      'its material, “{0}”, is not a concrete class such as C25. Give the concrete strength, fc.',
      'seu material, “{0}”, não é uma classe de concreto como C25. Informe a resistência do concreto, fc.',
      plate.material,
    );
    findings.error('impossible-value', [...path, 'fc'], cause);
  }
  inKilopascals('ft', 100);
  inKilopascals('fy', 10_000);
  inKilopascals('Es', 1_000_000);
  if (findings.problems.length > before) return;
  const { cracking, yielding, ultimate } = sectionOf(plate, E, steel);
  if (!(ultimate.curvature > yielding.curvature) || firstBadPoint(curveOf(plate, E) ?? []) >= 0) {
    const cause = phrase(
      'with {0} cm²/m of steel the section does not crack, yield and then fail, in that order. Check the area (m²/m in files) and the strengths, or type the curve.',
      'com {0} cm²/m de aço a seção não fissura, escoa e depois rompe, nessa ordem. Confira a área (m²/m nos arquivos) e as resistências, ou digite a curva.',
      rounded(1e4 * steel.area),
    );
    findings.error('impossible-curve', [...path, 'area'], cause);
  } else if (cracking.moment > yielding.moment) {
    const cause = phrase(
      'its steel yields at {0} kN·m/m, below the cracking moment of {1} kN·m/m, so it would fail as it cracks. The curve counts on the steel alone.',
      'sua armadura escoa com {0} kN·m/m, abaixo do momento de fissuração de {1} kN·m/m, então ela romperia ao fissurar. A curva conta só com a armadura.',
      rounded(yielding.moment),
      rounded(cracking.moment),
    );
    findings.warn('brittle-plate', [...path, 'area'], cause);
  }
}

/** The reinforcement or the typed curve of a plate, or of anything with its options. */
export function checkCurve(findings: Findings, plate: PlateSection, path: Path): void {
  const { momentCurvature, reinforcement, thickness } = plate;
  const E = findById(findings.model.materials, plate.material)?.E ?? 0;
  if (!(E > 0 && thickness > 0)) return;
  if (momentCurvature && reinforcement) {
    const cause = text(
      'it has both “reinforcement” and “momentCurvature”, and each gives a curve. Keep one.',
      'tem armadura (“reinforcement”) e curva (“momentCurvature”), e cada uma dá uma curva. Mantenha só uma.',
    );
    return findings.error('meaningless-options', [...path, 'momentCurvature'], cause);
  }
  if (reinforcement) return checkReinforcement(findings, plate, reinforcement, E, [...path, 'reinforcement']);
  if (!momentCurvature) return;
  findings.positive(momentCurvature, [...path, 'momentCurvature'], 'yieldMoment');
  const curve = curveOf(plate, E) ?? [];
  const bad = momentCurvature.yieldMoment > 0 ? firstBadPoint(curve) : -1;
  if (bad < 0) return;
  const cause = phrase(
    'point {0} of its curve must lie beyond the one before ({1} kN·m/m at {2} 1/m), no lower, and on a line flatter than the elastic one.',
    'o ponto {0} de sua curva deve ficar além do anterior ({1} kN·m/m em {2} 1/m), não mais baixo, e numa reta menos inclinada que a elástica.',
    bad,
    rounded(curve[bad - 1].moment),
    rounded(curve[bad - 1].curvature),
  );
  findings.error('impossible-curve', [...path, 'momentCurvature', 'branches', bad - 1], cause);
}

/** What an analysis asks of the plates. */
export function checkPlateOptions(findings: Findings, analysis: Analysis): void {
  const { plates, analyses, kind } = findings.model;
  const path = ['analyses', analyses.indexOf(analysis)];
  if (plates.length && analysis.order === 'large') {
    const cause = phrase(
      '“order”: “large” does not take plates, such as “{0}”. Use “second”.',
      '“order”: “large” não aceita placas, como “{0}”. Use “second”.',
      plates[0].partOf ?? plates[0].id,
    );
    findings.error('meaningless-options', [...path, 'order'], cause);
  }
  if (!analysis.plasticity) return;
  const curved = [...plates, ...findings.model.surfaces].filter(
    (plate) => plate.momentCurvature ?? plate.reinforcement,
  );
  const orthotropic = curved.find(({ orthotropy = {} }) =>
    [orthotropy.x, orthotropy.y, orthotropy.twist].some((factor = 1) => factor !== 1),
  );
  const cause =
    kind === 'plane-frame'
      ? text(
          '“plasticity” concerns the bending of plates, which a plane frame does not have.',
          '“plasticity” trata da flexão de placas, que um pórtico plano não tem.',
        )
      : !curved.length
        ? text(
            '“plasticity” needs plates with “reinforcement” or a “momentCurvature” curve, and there are none.',
            '“plasticity” exige placas com armadura (“reinforcement”) ou curva “momentCurvature”, e não há nenhuma.',
          )
        : orthotropic &&
          phrase(
            '“plasticity” is the same in all directions, and plate “{0}” has “orthotropy”. Remove that, or its curve.',
            '“plasticity” é igual em todas as direções, e a placa “{0}” tem ortotropia (“orthotropy”). Remova-a, ou a sua curva.',
            orthotropic.id,
          );
  if (cause) return findings.error('meaningless-options', [...path, 'plasticity'], cause);
  const plain = plates.find((plate) => !plate.momentCurvature && !plate.reinforcement);
  if (plain) {
    const note = phrase(
      'plates with no reinforcement or curve stay elastic whatever their moments: {0} of {1}, such as “{2}”.',
      'placas sem armadura nem curva permanecem elásticas, quaisquer que sejam os momentos: {0} de {1}, como “{2}”.',
      plates.length - curved.length,
      plates.length,
      plain.partOf ?? plain.id,
    );
    findings.warn('no-curve', [...path, 'plasticity'], note);
  }
  if (analysis.limitLoad && !analysis.meshCheck) {
    const note = text(
      'a mesh of plates collapses later than the slab does: with clamped or continuous edges, by up to 25 % with 8 plates across the span, and 13 % with 16. Check it on a finer mesh.',
      'uma malha de placas entra em colapso depois da laje real: com bordas engastadas ou contínuas, até 25 % acima com 8 placas no vão, e 13 % com 16. Confira com malha mais fina.',
    );
    findings.warn('upper-bound', [...path, 'limitLoad'], note);
  }
  if ((analysis.slabStiffness ?? 1) !== 1) {
    const note = text(
      '“slabStiffness” is left off the plates that follow a curve, since the curve itself accounts for cracking.',
      '“slabStiffness” não se aplica às placas que seguem uma curva, pois a própria curva já considera a fissuração.',
    );
    findings.warn('factor-and-curve', [...path, 'slabStiffness'], note);
  }
}
