import { PLATE_STATE_NAMES, plateExtremes, stateShares } from '../../analysis/plates/design.ts';
import { raftsOf } from '../../foundations/rafts/cells.ts';
import { paragraph, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import type { Solution } from '../study.ts';
import { plateExtremeListing } from '../../run/listings/plates.ts';
import { listed } from '../listed.ts';

/** On fixed supports every node of a raft is held, and its moments mean nothing. */
export const isHeldRaft = ({ model, result }: Solution): boolean =>
  result.settings.soil === 'fixed' &&
  raftsOf(model).reduce((count, { plates }) => count + plates.length, 0) === model.plates.length;

export function plateResults(context: Context, solution: Solution): Block[] {
  const { t, format, language, titled } = context;
  const { name, model, result } = solution;
  const { plates } = result;
  if (!plates || isHeldRaft(solution)) return [];
  const shares = (plates.states ? stateShares(model, plates.states) : []).map(
    ({ state, share }) => `${PLATE_STATE_NAMES[state][language].toLowerCase()} ${format.withUnit(share, 'percent')}`,
  );
  return [
    ...listed(context, name, plateExtremeListing(plateExtremes(model, plates)), {
      note: t(
        'In each plate’s own axes, which for a floor are the global ones unless turned. mx stresses fibres along x; sagging and tension are positive. m1 and m2 are principal moments, and m* design moments.',
        'Nos eixos de cada placa, que num piso são os globais, salvo se girados. mx solicita as fibras ao longo de x; são positivos o momento que traciona embaixo e a tração. m1 e m2 são os momentos principais, e m* os de dimensionamento.',
      ),
    }),
    ...when(
      shares.length > 0,
      paragraph(`${titled(t('Area of the plates', 'Área das placas'), name)}: ${shares.join('; ')}.`),
    ),
  ];
}
