import { NonlinearSpring, SPRING_STATES, type SpringLaw } from '../../../elements/nonlinear-spring.ts';
import { DIRECTIONS, USED_DIRECTIONS, type Direction } from '../../../model/directions.ts';
import { placeOf } from '../../../model/lookup.ts';
import type { Model, Support } from '../../../model/schema.ts';
import { curveOf, initialStiffness, isNonlinear } from '../../../model/spring-laws.ts';
import type { SpringResult } from '../../results/results.ts';
import type { Family } from './family.ts';
import { clampBases, supportDirection } from './springs.ts';

function lawOf(support: Support, direction: Direction, stiffness: number): SpringLaw {
  const [curve, strength = Infinity] = [curveOf(support, direction), support.yield?.[direction]];
  return {
    curve: curve.length ? curve : [{ movement: strength / stiffness, force: strength }],
    stiffness,
    plastic: strength < Infinity,
    compressionOnly: direction === 'uz' && !!support.compressionOnly,
  };
}

/** Its stretch, its force, and a 1 at its state, which survives being scaled. */
const MEASURES = 2 + SPRING_STATES.length;

/** The supports' springs that let go, yield or follow a curve. */
export function nonlinearSpringFamily(model: Model): Family {
  const springs = model.supports.flatMap((support, place) =>
    USED_DIRECTIONS[model.kind].flatMap((axis) => {
      const direction = DIRECTIONS[axis];
      const stiffness = initialStiffness(support, direction);
      if (!stiffness || !isNonlinear(support, direction)) return [];
      const [node, law] = [placeOf(model.nodes, support.node), lawOf(support, direction, stiffness)];
      const element = new NonlinearSpring(node, ['supports', place], supportDirection(support, axis), law);
      return { node: support.node, direction, element };
    }),
  );
  const elements = springs.map(({ element }) => element);
  return {
    elements,
    clamp: (loads) => clampBases(elements, loads),
    measure(trials) {
      const measured = new Float64Array(MEASURES * elements.length);
      elements.forEach((element, place) => {
        const trial = trials(place);
        if (!trial) return;
        const { stretch, force, state } = element.responseTo(trial);
        measured.set([stretch, force, ...SPRING_STATES.map((one) => Number(one === state))], MEASURES * place);
      });
      return measured;
    },
    report(measured) {
      const results = springs.map(({ node, direction }, place): SpringResult => {
        const [movement, force, ...flags] = measured.subarray(MEASURES * place, MEASURES * (place + 1));
        return {
          node,
          direction,
          movement,
          force: 0 - force,
          state: SPRING_STATES[flags.findIndex(Boolean)] ?? 'elastic',
        };
      });
      return results.length ? { springs: results } : {};
    },
  };
}
