import { phrase, text } from '../../text/language.ts';
import type { Path } from '../../text/problem.ts';
import { DIRECTIONS, FORCES, USED_DIRECTIONS } from '../directions.ts';
import { isOnFootingOrCap, isOnRaft } from '../founded.ts';
import { COINCIDENT } from '../../geometry/vectors.ts';
import { geometryBetween, loadDirection } from '../geometry.ts';
import { findById } from '../lookup.ts';
import type { DistributedLoad, PointLoad, Settlement } from '../schema.ts';
import { initialStiffness } from '../spring-laws.ts';
import { remembered, type Findings } from './findings.ts';

/** A position this far past a member's end is its end, m: the length of a sloping member is typed rounded. */
const END_SLACK = 1e-3;

export function refuseUnused(findings: Findings, path: Path, direction: string): void {
  const { kind } = findings.model;
  const cause = phrase(
    'a {0} takes nothing in {1}; it uses only {2}. Remove it, or make the model a space frame.',
    'um modelo {0} nada recebe em {1}; ele só usa {2}. Remova o valor, ou use um pórtico espacial.',
    kind,
    direction,
    USED_DIRECTIONS[kind].map((place) => DIRECTIONS[place]).join(', '),
  );
  findings.error('unused-direction', path, cause);
}

function checkMemberLoad(findings: Findings, load: DistributedLoad | PointLoad, path: Path): void {
  const { nodes, members, kind } = findings.model;
  const member = findById(members, load.member);
  if (!member) return void findings.refers(load.member, [...path, 'member'], 'members');
  const start = findById(nodes, member.start);
  const end = findById(nodes, member.end);
  if (!start || !end) return;
  const { length, axes } = geometryBetween(start, end, member);
  if (!(length > COINCIDENT)) return;

  const acts = 'force' in load ? load.force : load.w || load.wEnd;
  const lost = (part: number, axis: number): boolean => Math.abs(part) > 1e-6 && !USED_DIRECTIONS[kind].includes(axis);
  if (acts && kind !== 'space-frame' && loadDirection(load.direction, axes).some(lost))
    refuseUnused(findings, [...path, 'direction'], load.direction);

  const positions = 'at' in load ? { at: load.at } : { from: load.from ?? 0, to: load.to ?? length };
  const isOutside = (position = 0): boolean => position < 0 || position > length + END_SLACK;
  const outside = (['at', 'from', 'to'] as const).filter((key) => isOutside(positions[key]));
  for (const key of outside) {
    const cause = phrase(
      '“{0}” is {1} m, outside the member, which runs from 0 to {2} m.',
      '“{0}” é {1} m, fora da barra, que vai de 0 a {2} m.',
      key,
      positions[key] ?? 0,
      length,
    );
    findings.error('outside-member', [...path, key], cause);
  }
  if (!outside.length && positions.from !== undefined && positions.from >= Math.min(positions.to, length)) {
    const cause = phrase(
      '“from” ({0} m) must come before “to” ({1} m).',
      '“from” ({0} m) deve vir antes de “to” ({1} m).',
      positions.from,
      positions.to,
    );
    findings.error('outside-member', [...path, 'from'], cause);
  }
}

function checkSettlement(findings: Findings, settlement: Settlement, path: Path): void {
  const { supports, rheology, kind } = findings.model;
  if (!findings.refers(settlement.node, [...path, 'node'], 'nodes')) return;
  const support = supports.find(({ node }) => node === settlement.node);
  const founded = isOnFootingOrCap(findings.model, settlement.node);
  DIRECTIONS.forEach((direction, place) => {
    if (!settlement[direction]) return;
    if (!USED_DIRECTIONS[kind].includes(place)) return refuseUnused(findings, [...path, direction], direction);
    if (rheology.some((element) => element.node === settlement.node && element.direction === direction)) return;
    if (direction === 'uz' && isOnRaft(findings.model, settlement.node)) return;
    if (founded || support?.fixed?.includes(direction) || (support && initialStiffness(support, direction))) return;
    const cause = phrase(
      'nothing holds the node in {0}, so nothing can settle. Fix {0} or give it a spring.',
      'nada segura o nó em {0}, então nada pode recalcar. Fixe {0} ou dê-lhe uma mola.',
      direction,
    );
    findings.error('free-settlement', [...path, direction], cause);
  });
}

function checkSelfWeight(findings: Findings): void {
  const { loadCases, members, plates, surfaces, materials, combinations } = findings.model;
  const weighed = new Set(loadCases.filter(({ selfWeight }) => selfWeight).map(({ id }) => id));
  if (!weighed.size) return;
  const used = new Set([...members, ...plates, ...surfaces].map(({ material }) => material));
  materials.forEach(({ id, unitWeight }, place) => {
    if (unitWeight !== undefined || !used.has(id)) return;
    const cause = text(
      'it has no “unitWeight”, so its members and plates add no self-weight.',
      'não tem peso específico (“unitWeight”), então suas barras e placas não somam peso próprio.',
    );
    findings.warn('no-unit-weight', ['materials', place, 'unitWeight'], cause);
  });
  combinations.forEach(({ factors }, place) => {
    const cases = Object.keys(factors).filter((id) => weighed.has(id) && factors[id] !== 0);
    if (cases.length < 2) return;
    const cause = phrase(
      'self-weight counts in each of {0}.',
      'o peso próprio conta em cada um de {0}.',
      cases.join(', '),
    );
    findings.warn('self-weight-twice', ['combinations', place], cause);
  });
}

export const checkLoads = remembered((findings) => {
  const { loadCases, combinations, kind } = findings.model;
  loadCases.forEach((loadCase, casePlace) => {
    const at = (list: string, place: number): Path => ['loadCases', casePlace, list, place];
    loadCase.nodal?.forEach((load, place) => {
      findings.refers(load.node, [...at('nodal', place), 'node'], 'nodes');
      const unused = FORCES.filter((force, direction) => load[force] && !USED_DIRECTIONS[kind].includes(direction));
      for (const force of unused) refuseUnused(findings, [...at('nodal', place), force], force);
    });
    loadCase.distributed?.forEach((load, place) => checkMemberLoad(findings, load, at('distributed', place)));
    loadCase.point?.forEach((load, place) => checkMemberLoad(findings, load, at('point', place)));
    loadCase.settlements?.forEach((settlement, place) =>
      checkSettlement(findings, settlement, at('settlements', place)),
    );
  });
  combinations.forEach(({ factors }, place) => {
    const path = ['combinations', place, 'factors'];
    for (const id of Object.keys(factors)) findings.refers(id, [...path, id], 'loadCases');
    if (!Object.values(factors).some(Boolean)) {
      findings.warn('empty-combination', path, text('it holds no load.', 'não contém nenhuma carga.'));
    }
  });
  checkSelfWeight(findings);
});
