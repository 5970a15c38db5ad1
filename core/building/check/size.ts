// The limits on a model's size (docs/limits.md), checked before anything is built from it.
import { phrase, text, type Text } from '../../text/language.ts';
import { error, InputError, type Path } from '../../text/problem.ts';
import { isOn, levelsOf, pointOf } from '../layout.ts';
import { crossing } from '../../geometry/plane.ts';
import type { Building, Storey } from '../../model/building/schema.ts';
import { about } from '../../model/names.ts';

/** By a list's path. Footings and caps are few because their soil matrix is dense. */
const MOST_ITEMS = new Map(
  Object.entries({
    nodes: 250_000,
    plates: 250_000,
    footings: 2000,
    pileCaps: 2000,
    loadCases: 1000,
    combinations: 10_000,
    analyses: 10_000,
    'building.columns': 2000,
    'building.beams': 10_000,
  }),
);
const MOST_IN_ANY_LIST = 500_000;
/** Objects and lists, in all. */
const MOST_PARTS = 3_000_000;
const DEEPEST = 32;
/** Room for the stiffness that people type for “rigid”, and none for a product of a few inputs to overflow. */
const LARGEST_NUMBER = 1e30;
/** Columns, beams and the points where beams meet: on one floor, and over all of them. */
const MOST_IN_BUILDING = { floor: 30_000, all: 500_000 };

const counted = (count: number): Text => text(count.toLocaleString('en'), count.toLocaleString('pt-BR'));

function tooLarge(what: Text, most: number, path?: Path): InputError {
  const message = phrase(
    'The model is too large: it passes the limit of {0} {1}. Split it, or make it coarser.',
    'O modelo é grande demais: passa do limite de {0} {1}. Divida-o ou torne-o menos refinado.',
    counted(most),
    what,
  );
  return new InputError(error('too-large', message, path));
}

/** For a value of any shape. */
export function checkSize(root: object): void {
  const path: Path = [];
  let parts = 0;
  function visit(value: object): void {
    if (++parts > MOST_PARTS) throw tooLarge(text('objects and lists', 'objetos e listas'), MOST_PARTS);
    if (path.length >= DEEPEST) throw tooLarge(text('levels of nesting', 'níveis de aninhamento'), DEEPEST);
    if (!Array.isArray(value)) for (const key in value) enter(key, (value as Record<string, unknown>)[key]);
    else {
      const most = (path.length < 3 && MOST_ITEMS.get(path.join('.'))) || MOST_IN_ANY_LIST;
      if (value.length > most) throw tooLarge(phrase('items in “{0}”', 'itens em “{0}”', path.join(' › ')), most, path);
      for (let place = 0; place < value.length; place++) enter(place, value[place]);
    }
  }
  function enter(key: string | number, value: unknown): void {
    if (typeof value === 'number' && Math.abs(value) > LARGEST_NUMBER && Number.isFinite(value)) {
      const cause = phrase(
        '{0} is beyond the largest number that a model may hold, {1}. Check the value and its unit.',
        '{0} passa do maior número que um modelo pode conter, {1}. Confira o valor e a unidade.',
        `${key} = ${value}`,
        String(LARGEST_NUMBER),
      );
      throw new InputError(error('wrong-value', about(root, [...path, key], cause), [...path, key]));
    }
    if (typeof value !== 'object' || value === null) return;
    path.push(key);
    visit(value);
    path.pop();
  }
  visit(root);
}

/** It stops counting once past the limit. */
function floorSize(building: Building, storey: Storey): number {
  const lines = building.beams.flatMap((beam) => {
    const [a, b] = [pointOf(building, beam.start), pointOf(building, beam.end)];
    return a && b && isOn(beam, storey) ? { a, b } : [];
  });
  let size = building.columns.length + lines.length;
  for (let i = 0; i < lines.length && size <= MOST_IN_BUILDING.floor; i++) {
    for (let j = 0; j < i; j++) if (crossing(lines[i].a, lines[i].b, lines[j].a, lines[j].b)) size++;
  }
  return size;
}

/** A few lines of a building can ask for millions of members. */
export function checkBuildingSize(building: Building): void {
  const { floor, all } = MOST_IN_BUILDING;
  let total = 0;
  for (const [storey, levels] of Map.groupBy(levelsOf(building), (level) => level.storey)) {
    const size = floorSize(building, storey);
    total += size * levels.length;
    if (size <= floor && total <= all) continue;
    const where = size > floor ? text('on a floor', 'em um pavimento') : text('in the building', 'no edifício');
    const what = phrase('columns, beams and beam crossings {0}', 'pilares, vigas e cruzamentos de vigas {0}', where);
    throw tooLarge(what, size > floor ? floor : all, ['building']);
  }
}
