// Values that can be solved, and were probably typed in another unit.
import { phrase, text, type Text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { positionOf } from '../geometry.ts';
import { findById } from '../lookup.ts';
import { boxOf } from '../../geometry/boxes.ts';
import { apart, sidesOf } from '../face.ts';
import { isRecord, valueAt } from '../names.ts';
import { remembered, type Findings } from './findings.ts';
import { USUAL, type Usual } from './usual.ts';

/** Stiffer than diamond, and than weak rock, kPa. */
const STIFFEST = { material: 1.5e9, soil: 2e6 };
/** E over the unit weight, m. Concrete, timber and steel have 1 to 3 million. */
const LIGHTEST = 6e6;
/** Of a general section, m² and m⁴. */
const LARGEST = { A: [15, 'm²', 'cm²'], Iy: [500, 'm⁴', 'cm⁴'], Iz: [500, 'm⁴', 'cm⁴'] } as const;
/** Of a member or the side of an outline, m. */
const LONGEST = 150;

function written(value: number): Text {
  const [digits, power] = value.toExponential(5).split('e').map(Number);
  return Math.abs(power) < 5 ? phrase('{0}', '{0}', value) : phrase('{0}e{1}', '{0}e{1}', digits, power);
}

function warn(
  findings: Findings,
  path: Path,
  unit: string,
  side: 'least' | 'most',
  meant: Text | string,
  others = 0,
): void {
  const cause = phrase(
    '“{0}” is {1} {2}, which is very {3}. Was it meant in {4}?{5}',
    '“{0}” é {1} {2}, um valor muito {3}. Ele estava em {4}?{5}',
    path[path.length - 1],
    written(Number(valueAt(findings.model, path))),
    unit,
    side === 'least' ? text('small', 'baixo') : text('large', 'alto'),
    meant,
    others ? phrase(' Others like it: {0}.', ' Outros casos iguais: {0}.', others) : '',
  );
  findings.warn('suspect-unit', path, cause);
}

/** Visits what the engineer typed: a building's own values stand for all that it generates. `path` is reused. */
function eachAt(value: unknown, way: string[], path: Path, visit: (path: Path) => void): void {
  if (!isRecord(value) || value.generated !== undefined) return;
  const key = way[path.length];
  if (path.length === way.length - 1) return typeof value[key] === 'number' ? visit([...path, key]) : undefined;
  for (const next of key === '*' && Array.isArray(value) ? value.keys() : [key]) {
    path.push(next);
    eachAt(value[next], way, path, visit);
    path.pop();
  }
}

/** One warning stands for all the items of a list, and for an item's other values that are in the same wrong unit. */
function checkKey(findings: Findings, way: string[], usual: Usual, told: Set<string>): void {
  const found = { least: [] as Path[], most: [] as Path[] };
  eachAt(findings.model, way, [], (path) => {
    const size = Math.abs(Number(valueAt(findings.model, path)));
    if (size > 0 && size < (usual.least?.[0] ?? 0)) found.least.push(path);
    if (size > (usual.most?.[0] ?? Infinity)) found.most.push(path);
  });
  for (const side of ['least', 'most'] as const) {
    const [paths, bound] = [found[side], usual[side]];
    if (!bound || !paths.length) continue;
    const slip = `${paths[0].slice(0, -1).join()} ${bound[1].en}`;
    if (!told.has(slip)) warn(findings, paths[0], usual.unit, side, bound[1], paths.length - 1);
    told.add(slip);
  }
}

/** A few very stiff members, or those so named, are rigid on purpose. The run warns if they cost accuracy. */
function checkStiffness(findings: Findings): void {
  const { materials, sections, members, plates, surfaces, soil } = findings.model;
  const isSlip = (id: string, used: string[]): boolean =>
    !/r[ií]gid|stiff/i.test(id) && 2 * used.filter((other) => other === id).length > used.length;
  materials.forEach(({ id, E, unitWeight = 0 }, place) => {
    if (E <= STIFFEST.material) {
      if (unitWeight >= 1 && E / unitWeight > LIGHTEST)
        warn(findings, ['materials', place, 'unitWeight'], 'kN/m³', 'least', 'tf/m³');
    } else if (
      isSlip(
        id,
        [...members, ...plates, ...surfaces].map(({ material }) => material),
      )
    )
      warn(findings, ['materials', place, 'E'], 'kPa', 'most', 'Pa');
  });
  sections.forEach((section, place) => {
    if (section.shape !== 'general') return;
    const key = (['A', 'Iy', 'Iz'] as const).find((one) => section[one] > LARGEST[one][0]);
    if (
      key &&
      isSlip(
        section.id,
        members.map((member) => member.section),
      )
    )
      warn(findings, ['sections', place, key], LARGEST[key][1], 'most', LARGEST[key][2]);
  });
  // Rock beneath soil is usual, and so is a clay that is to settle by consolidation alone.
  if (soil?.layers?.length && soil.layers.every(({ E, consolidation }) => E > STIFFEST.soil && !consolidation))
    warn(findings, ['soil', 'layers', 0, 'E'], 'kPa', 'most', 'Pa', soil.layers.length - 1);
}

function checkCoordinates(findings: Findings): void {
  const { nodes, members, surfaces } = findings.model;
  const corners = [...nodes.map(positionOf), ...surfaces.flatMap(({ outline }) => outline)];
  if (apart(...boxOf(corners)) <= LONGEST) return;
  const lengths = {
    members: members.map(({ start, end }) => {
      const [a, b] = [findById(nodes, start), findById(nodes, end)];
      return a && b ? apart(positionOf(a), positionOf(b)) : 0;
    }),
    surfaces: surfaces.map(({ outline }) => sidesOf(outline).reduce((most, side) => Math.max(most, apart(...side)), 0)),
  };
  for (const list of ['members', 'surfaces'] as const) {
    const long = lengths[list].filter((length) => length > LONGEST);
    if (4 * long.length <= lengths[list].length) continue;
    const cause = phrase(
      'it is {0} m long. Were the coordinates meant in cm or mm?',
      'tem {0} m de comprimento. As coordenadas estavam em cm ou mm?',
      written(long[0]),
    );
    return findings.warn('suspect-unit', [list, lengths[list].indexOf(long[0])], cause);
  }
}

/** Each is made again only when a part of the model that it reads has changed. */
const CHECKS = [
  ...Object.entries(USUAL).map(([item, keys]) => (findings: Findings): void => {
    const told = new Set<string>();
    for (const [key, usual] of Object.entries(keys)) checkKey(findings, `${item}.${key}`.split('.'), usual, told);
  }),
  checkStiffness,
  checkCoordinates,
].map(remembered);

export function checkMagnitudes(findings: Findings): void {
  // A meshed model was checked as it was drawn.
  if (!findings.model.mesh) for (const check of CHECKS) check(findings);
}
