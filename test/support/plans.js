import { parseModel } from '../../core/exchange/model-file.ts';

/** A building of one storey that waits for its columns. */
export const emptyBuilding = () =>
  parseModel({
    format: 'alicerce-model',
    version: 1,
    kind: 'space-frame',
    building: { base: 0, concrete: 'C30', storeys: [{ id: 'Ground', height: 3 }] },
  });
