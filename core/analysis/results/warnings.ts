// What a converged run should make its engineer doubt.
import { propertiesOf } from '../../elements/section.ts';
import { byId } from '../../model/lookup.ts';
import { about } from '../../model/names.ts';
import type { Model } from '../../model/schema.ts';
import { phrase, text } from '../../text/language.ts';
import { warning, type Problem } from '../../text/problem.ts';
import type { Structure } from '../system/structure.ts';

/** Small displacements take sin θ as θ and cos θ as 1; past this, rad, that is off by half a percent. */
const LARGE_ROTATION = 0.1;

export function largeRotationWarnings(
  { mesh, restraints: { roles } }: Structure,
  displacements: Float64Array,
): Problem[] {
  const { model, members, order } = mesh;
  if (order === 'large') return [];
  let worst = { node: 0, rotation: 0 };
  const consider = (node: number, rotation: number): void => {
    if (rotation > worst.rotation) worst = { node, rotation };
  };
  for (let node = 0; node < model.nodes.length; node++) {
    for (let dof = 6 * node + 3; dof < 6 * node + 6; dof++)
      if (roles[dof] !== 'idle') consider(node, Math.abs(displacements[dof]));
  }
  for (const { start, end, length } of members.bars) {
    for (let axis = 0; axis < 3; axis++) {
      consider(end, Math.abs(displacements[6 * end + axis] - displacements[6 * start + axis]) / length);
    }
  }
  if (worst.rotation <= LARGE_ROTATION) return [];
  const message = phrase(
    'Node “{0}”: the structure turns by {1} rad there, too much for {2}. Check the supports, the stiffnesses and the units, or use large displacements.',
    'Nó “{0}”: a estrutura gira {1} rad ali, demais para {2}. Confira os apoios, as rigidezes e as unidades, ou use grandes deslocamentos.',
    model.nodes[worst.node].id,
    Number(worst.rotation.toPrecision(3)),
    order === 'first'
      ? text('a first-order analysis', 'uma análise de primeira ordem')
      : text('a second-order analysis', 'uma análise de segunda ordem'),
  );
  return [warning('large-rotation', message, ['nodes', worst.node])];
}

/** A truss member stays straight in every analysis, so its own buckling is told apart. */
export function strutWarnings({ mesh: { model, members } }: Structure, memberForces: number[]): Problem[] {
  return members.bars
    .flatMap(({ truss, length }, place) => {
      if (!truss) return [];
      const { Iy, Iz } = propertiesOf(byId(model.sections, model.members[place].section));
      const euler =
        (Math.PI ** 2 * byId(model.materials, model.members[place].material).E * Math.min(Iy, Iz)) / length ** 2;
      const compression = Math.max(memberForces[12 * place], -memberForces[12 * place + 6]);
      return euler > 0 && compression > euler ? { place, ratio: compression / euler } : [];
    })
    .sort((a, b) => b.ratio - a.ratio)
    .slice(0, 10)
    .map(({ place, ratio }) => {
      const path = ['members', place];
      const cause = phrase(
        'its compression is {0} times its own Euler load. A truss member is taken to stay straight, and this one would buckle.',
        'sua compressão é {0} vezes sua própria carga de Euler. Supõe-se que uma barra de treliça permaneça reta, e esta flambaria.',
        Number(ratio.toPrecision(3)),
      );
      return warning('strut-buckles', about(model, path, cause), path);
    });
}

export function roundingWarning(model: Model, node: number): Problem {
  const message = phrase(
    'Node “{0}”: the stiffnesses differ so much that rounding shows in the forces. Look there for a very soft spring, or a very short or very stiff member.',
    'Nó “{0}”: as rigidezes diferem tanto que o arredondamento aparece nos esforços. Procure ali uma mola muito mole, ou uma barra muito curta ou muito rígida.',
    model.nodes[node].id,
  );
  return warning('rounding', message, ['nodes', node]);
}

export function bucklingWarnings(factors: number[], asked: number): Problem[] {
  if (factors[0] <= 1) {
    const message = phrase(
      'The first buckling factor is {0}: the perfect structure buckles before it carries this load.',
      'O primeiro fator de flambagem é {0}: a estrutura perfeita flamba antes de suportar esta carga.',
      Number(factors[0].toPrecision(4)),
    );
    return [warning('past-buckling', message)];
  }
  if (factors.length >= asked) return [];
  const message = phrase(
    'This load gives {0} buckling modes of the {1} asked for: too little of the structure is compressed.',
    'Esta carga dá {0} modos de flambagem dos {1} pedidos: pouco da estrutura está comprimido.',
    factors.length,
    asked,
  );
  return [warning('few-modes', message)];
}

export function snapWarning(factor: number): Problem {
  const message = phrase(
    'The structure snaps through near a load factor of {0}, and this is its state beyond. The jump is violent, and its dynamic forces are not included.',
    'A estrutura salta para outra configuração perto do fator de carga {0}, e este é seu estado depois disso. O salto é violento, e seus esforços dinâmicos não estão incluídos.',
    Number(factor.toPrecision(2)),
  );
  return warning('snap-through', message);
}
