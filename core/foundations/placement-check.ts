// What a footing or a cap may carry, and how it may lie.
import { COINCIDENT, plus } from '../geometry/vectors.ts';
import { distanceTo, grown } from '../geometry/footprint.ts';
import type { Findings } from '../model/check/findings.ts';
import { DIRECTIONS, USED_DIRECTIONS } from '../model/directions.ts';
import { isOnRaft } from '../model/founded.ts';
import { positionOf } from '../model/geometry.ts';
import { byId, findById } from '../model/lookup.ts';
import { nodesOn } from '../model/placement.ts';
import { rigidRows } from '../model/shared-foundations.ts';
import type { LoadCase } from '../model/schema.ts';
import { initialStiffness } from '../model/spring-laws.ts';
import { phrase, text } from '../text/language.ts';
import { carriedColumnsOf } from './columns.ts';
import { givenOf, siteOf, type Rigid } from './site.ts';

/** Whether its nodes exist and stand on nothing else. `owners` gathers the foundation under each node. */
function checkOwners(findings: Findings, one: Rigid, owners: Map<string, string>): boolean {
  const { model, problems } = findings;
  const before = problems.length;
  const { node: own, carries = [] } = givenOf(one);
  const path = [...one.path, 'carries'];
  const refuse = (cause: Parameters<Findings['error']>[2]): void =>
    findings.error('conflicting-constraints', path, cause);
  for (const node of carries) {
    if (!findings.refers(node, path, 'nodes')) continue;
    const other = owners.get(node);
    if (node === own || other === one.id) {
      refuse(
        phrase('node “{0}” is named twice. Name it once.', 'o nó “{0}” aparece duas vezes. Deixe-o uma só.', node),
      );
    } else if (other !== undefined) {
      refuse(
        phrase(
          'node “{0}” rests on “{1}” already, and a node stands on one foundation. Take it off one of them.',
          'o nó “{0}” já se apoia em “{1}”, e um nó fica sobre uma só fundação. Tire-o de uma delas.',
          node,
          other,
        ),
      );
    } else if (isOnRaft(model, node)) {
      refuse(
        phrase(
          'node “{0}” belongs to a raft, and a node stands on one foundation. Take it off this one.',
          'o nó “{0}” pertence a um radier, e um nó fica sobre uma só fundação. Tire-o desta.',
          node,
        ),
      );
    } else if (model.rheology.some((element) => element.node === node)) {
      refuse(
        phrase(
          'node “{0}” has a rheological support, which would move it apart from the foundation. Give that to node “{1}”.',
          'o nó “{0}” tem apoio reológico, que o moveria separado da fundação. Dê esse apoio ao nó “{1}”.',
          node,
          own,
        ),
      );
    }
    owners.set(node, other ?? one.id);
  }
  return problems.length === before && !!findById(model.nodes, own);
}

function checkLevels(findings: Findings, { path, carries }: Rigid): void {
  for (const { node, arm } of carries) {
    const inFloor = findings.model.diaphragms.some(({ nodes }) => nodes.includes(node));
    if (Math.abs(arm[2]) <= COINCIDENT || (arm[2] > 0 && !inFloor)) continue;
    const cause = phrase(
      'node “{0}” is {1} m {2}. Put the node at the level of the base, and give its column a rigid offset if it needs one.',
      'o nó “{0}” está {1} m {2}. Ponha o nó na cota da base, e dê ao pilar um trecho rígido, se for preciso.',
      node,
      Number(Math.abs(arm[2]).toPrecision(4)),
      arm[2] < 0
        ? text('below its base', 'abaixo da sua base')
        : text('above its base, in a diaphragm', 'acima da sua base, em um diafragma'),
    );
    findings.error('conflicting-constraints', [...path, 'carries'], cause);
  }
}

/** A column may stand this far beyond the piles of its cap, m, before it is likelier a slip of the keyboard. */
const BEYOND_PILES = 1.5;

function checkWithin(findings: Findings, one: Rigid): void {
  const { offset, carries } = givenOf(one);
  if (!offset && !carries?.length) return;
  const reach = grown(one.footprint, { footings: 0, pileCaps: BEYOND_PILES }[one.list]);
  for (const { node } of one.carries) {
    const { x, y } = byId(findings.model.nodes, node);
    if (distanceTo(reach, [x, y]) <= COINCIDENT) continue;
    const cause = phrase(
      'node “{0}” stands {1} m outside it, and is joined to it as if by a rigid arm. Check its offset, its angle and its size.',
      'o nó “{0}” fica {1} m fora dela, e liga-se a ela como por um braço rígido. Confira sua excentricidade, seu ângulo e seu tamanho.',
      node,
      Number(distanceTo(one.footprint, [x, y]).toPrecision(3)),
    );
    findings.warn('off-foundation', [...one.path, node === one.node ? 'offset' : 'carries'], cause);
  }
}

function checkDiaphragms(findings: Findings, { path, carries }: Rigid): void {
  const tied = findings.model.diaphragms.flatMap(({ id, nodes }) =>
    carries.flatMap(({ node }) => (nodes.includes(node) ? { id, node } : [])),
  );
  const other = tied.find(({ id }) => id !== tied[0].id);
  if (other) {
    const cause = phrase(
      'it joins diaphragms “{0}” and “{1}” into one rigid body. Make them one diaphragm, or take node “{2}” out of its own.',
      'une os diafragmas “{0}” e “{1}” em um só corpo rígido. Faça deles um só diafragma, ou tire o nó “{2}” do seu.',
      tied[0].id,
      other.id,
      other.node,
    );
    findings.error('conflicting-constraints', [...path, 'carries'], cause);
  } else if (tied.length > 1) {
    const cause = phrase(
      'more than one of its nodes is in diaphragm “{0}”. Both are rigid, so all that the diaphragm brings it is reported at node “{1}”.',
      'mais de um dos seus nós está no diafragma “{0}”. Ambos são rígidos, então tudo o que o diafragma lhe traz aparece no nó “{1}”.',
      tied[0].id,
      tied[0].node,
    );
    findings.warn('shared-diaphragm', [...path, 'carries'], cause);
  }
}

/** A carried node may be given a settlement, or be fixed, only where the foundation's own takes it anyway. */
function checkSettlements(
  findings: Findings,
  { id, node: own, carries }: Rigid,
  loadCase: LoadCase,
  place: number,
): void {
  const { nodes, supports, kind } = findings.model;
  const { settlements = [] } = loadCase;
  const imposedOn = (node: string): number[] =>
    DIRECTIONS.map((key) => settlements.reduce((sum, one) => sum + (one.node === node ? (one[key] ?? 0) : 0), 0));
  const led = imposedOn(own);
  for (const { node } of carries.slice(1)) {
    const rows = rigidRows(plus(positionOf(byId(nodes, node)), positionOf(byId(nodes, own)), -1));
    const [given, support] = [imposedOn(node), supports.find((one) => one.node === node)];
    const wrong = USED_DIRECTIONS[kind].find((direction) => {
      const name = DIRECTIONS[direction];
      const sprung = support && initialStiffness(support, name) !== undefined;
      const binds = support?.fixed?.includes(name) || (given[direction] !== 0 && !sprung);
      const follows = rows[direction].reduce((sum, weight, other) => sum + weight * led[other], 0);
      return binds && Math.abs(given[direction] - follows) > 1e-9 + 1e-6 * Math.abs(follows);
    });
    if (wrong === undefined) continue;
    const cause = phrase(
      'node “{0}” stands on “{1}”, which is rigid, so in {2} it must move as that does. Give the settlement and the rotation to node “{3}” alone, with no fixed support on “{0}”.',
      'o nó “{0}” apoia-se em “{1}”, que é rígida, então em {2} deve mover-se com ela. Dê o recalque e a rotação só ao nó “{3}”, sem apoio fixo em “{0}”.',
      node,
      id,
      DIRECTIONS[wrong],
      own,
    );
    const at = [node, own].map((each) => settlements.findIndex((one) => one.node === each)).find((row) => row >= 0);
    findings.error('conflicting-constraints', ['loadCases', place, 'settlements', at ?? 0], cause);
  }
}

function checkPlane(findings: Findings, one: Rigid): void {
  const { angle = 0, offset: [, dy] = [0, 0] } = givenOf(one);
  const skew = one.list === 'footings' && Math.abs(Math.sin(2 * angle)) > 1e-6;
  if (findings.model.kind !== 'plane-frame' || (!skew && Math.abs(dy) <= COINCIDENT)) return;
  const cause = text(
    'it is not symmetric about the plane of the frame, and is held against the turn that this causes. A space frame would let it turn.',
    'não é simétrica em relação ao plano do pórtico, e o giro que isso causa fica impedido. Um pórtico espacial o liberaria.',
  );
  findings.warn('off-plane-foundation', [...one.path, skew ? 'angle' : 'offset'], cause);
}

function checkReadings(findings: Findings, { id, path, offset, carries }: Rigid): void {
  const { readings = [] } = findings.model.monitoring ?? {};
  if ((carries.length < 2 && !offset.some(Boolean)) || !readings.some(({ foundation }) => foundation === id)) return;
  const [column] = carriedColumnsOf(findings.model).filter(({ foundation }) => foundation === id);
  if (!column) return;
  const cause = phrase(
    'its levelling readings are compared with the settlement of its centre, which differs from that of a column as it tilts. If they were taken on a column, name that, as “{0}”.',
    'suas leituras de nivelamento são comparadas com o recalque do seu centro, que difere do de um pilar quando ela se inclina. Se foram tomadas em um pilar, indique-o, como “{0}”.',
    column.id,
  );
  findings.warn('readings-at-centre', path, cause);
}

export function checkPlacements(findings: Findings): void {
  const { model } = findings;
  const given = [...model.footings, ...model.pileCaps];
  if (!given.some((one) => one.angle || one.offset || nodesOn(one).length > 1)) return;
  const { rigid } = siteOf(model);
  const owners = new Map(given.toReversed().map(({ node, id }) => [node, id]));
  for (const one of rigid) {
    const isAngle = (angle: number): boolean => Math.abs(angle) <= 4 * Math.PI;
    const placed: { angle?: number } = givenOf(one);
    findings.require(placed, one.path, ['angle'], isAngle, 'an angle in radians', 'um ângulo em radianos');
    checkPlane(findings, one);
    if (!checkOwners(findings, one, owners)) continue;
    checkWithin(findings, one);
    checkReadings(findings, one);
    if (one.carries.length < 2) continue;
    checkLevels(findings, one);
    checkDiaphragms(findings, one);
    model.loadCases.forEach((loadCase, place) => checkSettlements(findings, one, loadCase, place));
  }
}
