import { randomLcg } from 'd3';
import { checkModel } from '../../core/run/check.ts';
import { parseModel } from '../../core/exchange/model-file.ts';
import { isError } from '../../core/text/problem.ts';

export const CONCRETE = { id: 'C', E: 3e7, nu: 0.2, unitWeight: 25 };

export const seeded = (seed) => randomLcg(((seed + 1) * 0.6180339887) % 1);

export const rectangle = (x0, y0, x1, y1, z) => [
  [x0, y0, z],
  [x1, y0, z],
  [x1, y1, z],
  [x0, y1, z],
];

export const slab = (id, outline, more) => ({ id, outline, material: 'C', thickness: 0.2, ...more });

export function slabModel(parts) {
  return parseModel({
    format: 'alicerce-model',
    version: 1,
    kind: 'space-frame',
    materials: [CONCRETE],
    sections: [
      { id: 'beam', shape: 'rectangle', b: 0.2, h: 0.6 },
      { id: 'column', shape: 'rectangle', b: 0.4, h: 0.4 },
    ],
    ...parts,
  });
}

export const errorsOf = (model) =>
  checkModel(model)
    .filter(isError)
    .map(({ message }) => message.en);
