import { DIRECTIONS } from '../model/directions.ts';
import type { Model } from '../model/schema.ts';
import { phrase, type Text } from '../text/language.ts';
import { error, type Problem } from '../text/problem.ts';
import type { Failed } from './results/results.ts';

/** A run ends with no result. */
export class Failure extends Error {
  readonly status: Failed['status'];
  readonly problem: Problem;

  constructor(status: Failed['status'], problem: Problem) {
    super(problem.message.en);
    this.status = status;
    this.problem = problem;
  }
}

/** The structure cannot stand, or cannot be solved to any useful precision. */
export class Unstable extends Failure {
  constructor(problem: Problem) {
    super('unstable', problem);
  }
}

/** `dof` is a direction of one of the model's nodes; `member` is the place of one whose releases open. */
export function mechanism(model: Model, dof: number, member?: number): Unstable {
  const place = Math.floor(dof / 6);
  const remedy: Text =
    member === undefined
      ? phrase(
          'Add a support, a spring or a member that holds it.',
          'Adicione um apoio, uma mola ou uma barra que o segure.',
        )
      : phrase(
          'The releases of member “{0}” allow it: remove one, or add a support or a member.',
          'As liberações da barra “{0}” o permitem: remova uma, ou adicione um apoio ou uma barra.',
          model.members[member].id,
        );
  const message = phrase(
    'The structure is unstable: it is a mechanism, in which node “{0}” moves freely in {1}. {2}',
    'A estrutura é instável: é um mecanismo, no qual o nó “{0}” se move livremente em {1}. {2}',
    model.nodes[place].id,
    DIRECTIONS[dof % 6],
    remedy,
  );
  return new Unstable(error('mechanism', message, member === undefined ? ['nodes', place] : ['members', member]));
}

export function illConditioned(model: Model, dof: number): Unstable {
  const place = Math.floor(dof / 6);
  const message = phrase(
    'The structure is nearly a mechanism at node “{0}” in {1}: its stiffnesses differ too much for the result to be trusted. Look there for a very soft spring, or a very short or very stiff member.',
    'A estrutura é quase um mecanismo no nó “{0}” em {1}: suas rigidezes diferem demais para que o resultado seja confiável. Procure ali uma mola muito mole, ou uma barra muito curta ou muito rígida.',
    model.nodes[place].id,
    DIRECTIONS[dof % 6],
  );
  return new Unstable(error('ill-conditioned', message, ['nodes', place]));
}
