import { readFileSync } from 'node:fs';
import { readModel } from '../../core/exchange/model-file.ts';

export const site = (name) => readModel(readFileSync(new URL(`../fixtures/ground/${name}.json`, import.meta.url)));
