import { phrase, text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { USED_DIRECTIONS } from '../directions.ts';
import { COINCIDENT, cross, dot, plus, type Vector } from '../../geometry/vectors.ts';
import { loadDirection } from '../geometry.ts';
import { findById, indexById } from '../lookup.ts';
import { cornersOf, geometryOfCorners, plateGeometry } from '../plate-geometry.ts';
import type { Plate, PlateSection } from '../plate-schema.ts';
import type { Analysis } from '../schema.ts';
import { checkCurve, checkPlateOptions } from './curves.ts';
import { remembered, type Findings } from './findings.ts';
import { refuseUnused } from './loads.ts';

/** How far a corner may lie off the mean plane, over the longest side. */
const MOST_WARP = 2e-3;
/** The longest side over the width across it. */
const [SLENDER, DEGENERATE] = [20, 1e3];

const size = (v: Vector): number => Math.sqrt(dot(v, v));

function checkShape(findings: Findings, plate: Plate, path: Path): void {
  const corners = cornersOf(findings.model, plate);
  const sides = corners.map((corner, at) => plus(corners[(at + 1) % corners.length], corner, -1));
  const lengths = sides.map(size);
  const longest = Math.max(...lengths);
  const { centre, axes, area, anticlockwise } = geometryOfCorners(corners);
  const turns = sides.map((side, at) => cross(sides.at(at - 1) ?? side, side));
  const slenderness = longest ** 2 / (corners.length === 3 ? 2 * area : area);
  const crossed = corners.length === 4 && dot(turns[0], turns[2]) < 0 && dot(turns[1], turns[3]) < 0;
  if (crossed) {
    const cause = text(
      'its sides cross. List its corners in order round it.',
      'seus lados se cruzam. Liste os cantos em ordem, ao redor dela.',
    );
    return findings.error('degenerate-plate', path, cause);
  }
  if (!(slenderness < DEGENERATE) || Math.min(...lengths) < Math.max(COINCIDENT, longest / DEGENERATE)) {
    const cause = text(
      'it is degenerate: its corners lie on one line, or two of them coincide. Move one, or remove the plate.',
      'é degenerada: seus cantos estão alinhados, ou dois deles coincidem. Mova um deles, ou remova a placa.',
    );
    return findings.error('degenerate-plate', path, cause);
  }
  const warp = Math.abs(dot(plus(corners[0], centre, -1), axes[2]));
  if (warp > MOST_WARP * longest) {
    const cause = phrase(
      'it is warped: one corner is {0} m off the plane of the others. Make it flat, or split it into two triangles.',
      'está empenada: um canto fica a {0} m do plano dos outros. Torne-a plana, ou divida-a em dois triângulos.',
      Number((4 * warp).toPrecision(2)),
    );
    return findings.error('warped-plate', path, cause);
  }
  const inward = turns.findIndex((turn) => dot(turn, axes[2]) * (anticlockwise ? 1 : -1) < -1e-6 * area);
  if (inward >= 0) {
    const cause = phrase(
      'it is not convex: it turns inward at node “{0}”. Split it into two triangles.',
      'não é convexa: tem um canto reentrante no nó “{0}”. Divida-a em dois triângulos.',
      plate.nodes[inward],
    );
    return findings.error('degenerate-plate', path, cause);
  }
  if (slenderness > SLENDER) {
    const cause = phrase(
      'it is {0} times as long as it is wide, so its forces are inexact. Divide it.',
      'é {0} vezes mais longa que larga, então seus esforços são imprecisos. Divida-a.',
      Math.round(slenderness),
    );
    findings.warn('slender-plate', path, cause);
  }
}

/** Of a plate, or of anything that is divided into plates. */
export function checkPlateProperties(findings: Findings, plate: PlateSection, path: Path): void {
  const { orthotropy } = plate;
  findings.refers(plate.material, [...path, 'material'], 'materials');
  findings.positive(plate, path, 'thickness');
  findings.notNegative(plate, path, 'bedding');
  if (orthotropy) findings.positive(orthotropy, [...path, 'orthotropy'], 'x', 'y', 'twist');
  findings.require(
    plate,
    path,
    ['angle'],
    (angle) => Math.abs(angle) <= 2 * Math.PI,
    'an angle in radians, up to 2π',
    'um ângulo em radianos, até 2π',
  );
  checkCurve(findings, plate, path);
}

function checkPressures(findings: Findings): void {
  const { model } = findings;
  const lost = (part: number, axis: number): boolean =>
    Math.abs(part) > 1e-6 && !USED_DIRECTIONS[model.kind].includes(axis);
  model.loadCases.forEach(({ pressure = [] }, casePlace) =>
    pressure.forEach(({ plate: id, p, direction = 'Z' }, place) => {
      const path = ['loadCases', casePlace, 'pressure', place];
      findings.refers(id, [...path, 'plate'], 'plates');
      const plate = findById(model.plates, id);
      if (!plate || !p || direction === 'Z' || plate.nodes.length < 3) return;
      if (!plate.nodes.every((node) => indexById(model.nodes).has(node))) return;
      if (loadDirection(direction, plateGeometry(model, plate).axes).some(lost))
        refuseUnused(findings, [...path, 'direction'], direction);
    }),
  );
}

const checkEachPlate = remembered((findings) => {
  const seen = new Map<string, string>();
  const places = indexById(findings.model.nodes);
  findings.model.plates.forEach((plate, place) => {
    const path = ['plates', place];
    const at = [...path, 'nodes'];
    checkPlateProperties(findings, plate, path);
    if (plate.nodes.length < 3 || plate.nodes.length > 4) {
      const cause = phrase(
        'it has {0} corners, and needs three or four.',
        'tem {0} cantos, e precisa de três ou quatro.',
        plate.nodes.length,
      );
      return findings.error('degenerate-plate', at, cause);
    }
    if (plate.nodes.filter((node) => !findings.refers(node, at, 'nodes')).length) return;
    checkShape(findings, plate, at);
    const key = String(plate.nodes.map((node) => places.get(node) ?? 0).sort((a, b) => a - b));
    const twin = seen.get(key);
    if (twin === undefined) return void seen.set(key, plate.id);
    const cause = phrase(
      'it joins the same nodes as plate “{0}”, and both count.',
      'liga os mesmos nós que a placa “{0}”, e ambas contam.',
      twin,
    );
    findings.warn('twin-plates', path, cause);
  });
  checkPressures(findings);
});

export function checkPlates(findings: Findings, analyses: Analysis[]): void {
  for (const analysis of analyses) checkPlateOptions(findings, analysis);
  checkEachPlate(findings);
}
