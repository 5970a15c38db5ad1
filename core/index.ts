// What scripts get from `import … from 'alicerce'` (docs/library.md).
import './older-engines.ts';

export { analyse, type AnalyseOptions } from './run/analyse.ts';
export { checkModel } from './run/check.ts';
export type { Report } from './run/report/report.ts';
export { parseModel, readModel, writeModel } from './exchange/model-file.ts';
export type { Analysis, Footing, LoadCase, Member, Model, Node, Section, Soil } from './model/schema.ts';
export type { Language, Text } from './text/language.ts';
export { InputError, type Problem } from './text/problem.ts';
