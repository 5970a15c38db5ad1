import { gridX, gridY } from '../../inputs/building.ts';
import { axesOf, type Layer, type Shape } from '../board.ts';

export const gridLayer: Layer = {
  applies: ({ model }) => !!model.building,
  shapes: ({ model, plane }) =>
    axesOf(plane).flatMap((global, axis) => {
      const sheet = [gridX, gridY].at(global);
      return (sheet?.items(model) ?? []).map(({ id, at }, place): Shape => ({
        tone: 'axis',
        guide: { axis: axis ? 1 : 0, at, name: id },
        owner: sheet && { sheet, place },
      }));
    }),
};
