import type { Object3D } from 'three';
import type { PlateField } from '../../core/analysis/plates/fields.ts';
import type { Diagram } from '../../core/figures/scene/results.ts';
import type { Vector } from '../../core/geometry/vectors.ts';
import type { IdList } from '../../core/model/schema.ts';
import type { OPTION_NAMES } from './texts.ts';

export interface Item {
  list: IdList;
  id: string;
}

export type Shown = 'structure' | 'loads' | PlateField | Diagram;
export type Options = Record<keyof typeof OPTION_NAMES, boolean>;

/** Text beside `at`, on the side away from `from`. */
export interface Label {
  at: Vector;
  from?: Vector;
  text: string;
  colour: string;
}

/** A part of the scene that is replaced as a whole. Earlier labels win where there is no room for all. */
export interface Layer {
  objects: Object3D[];
  labels: Label[];
}

/** Pixels from the view's top left corner, and metres towards the eye. */
export type Projector = (point: Vector) => Vector;
