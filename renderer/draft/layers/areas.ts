// Neighbours and fills on every plan: their layer, and the tool that draws them.
import { tidy } from '../../../core/geometry/vectors.ts';
import type { LoadedArea } from '../../../core/model/study-schema.ts';
import { freshId } from '../../../core/model/edits.ts';
import { ringOf } from '../../../core/model/loaded-areas.ts';
import type { Model } from '../../../core/model/schema.ts';
import { DECISIONS } from '../../locales/decisions.ts';
import { INNER_TABLES } from '../../inputs/catalogue.ts';
import { areaTable } from '../../inputs/studies.ts';
import { namer, stem } from '../../inputs/edit-rows.ts';
import type { InputTable } from '../../inputs/input-table.ts';
import type { Board, Layer, Shape, Tool } from '../board.ts';
import { fieldsOf } from '../tools/storey.ts';

const onPlan = ({ plane }: Board): boolean => plane.normal === 2;
const sheetIn = (loadCase: number): InputTable<LoadedArea> =>
  INNER_TABLES.loadCases?.(loadCase).find(({ path }) => path[2] === 'loadedAreas') as InputTable<LoadedArea>;

export const areaLayer: Layer = {
  applies: onPlan,
  shapes: ({ model, format }) =>
    model.loadCases.flatMap(({ id, loadedAreas = [] }, loadCase) =>
      loadedAreas.map((area, place): Shape => ({
        tone: 'ground',
        rings: [ringOf(area)],
        wash: 0.18,
        dashed: !area.p,
        snaps: ringOf(area).map((at) => ({ at })),
        labels: [{ at: [area.x, area.y], text: `${area.id} · ${format.withUnit(area.p, 'pressure')} (${id})` }],
        owner: { sheet: sheetIn(loadCase), place },
      })),
    ),
  shift: (board, model, placesIn, [dx, dy], copy) =>
    board.model.loadCases.reduce((next, _, loadCase) => {
      const sheet = sheetIn(loadCase);
      const [places, areas, name] = [placesIn(sheet), sheet.items(next), namer(next, sheet)];
      if (!places.length) return next;
      const moved = (area: LoadedArea): LoadedArea => ({ ...area, x: tidy(area.x + dx), y: tidy(area.y + dy) });
      const copies = (): LoadedArea[] => places.map((at) => ({ ...moved(areas[at]), id: name(stem(areas[at].id)) }));
      return sheet.store(
        next,
        copy ? [...areas, ...copies()] : areas.map((one, at) => (places.includes(at) ? moved(one) : one)),
      );
    }, model),
};

/** The load case on show, unless the building makes it; else one that has areas, or a new one. */
function holderOf({ model, loadId, format }: Board): [Model, number] {
  const { loadCases, combinations } = model;
  const shown = loadCases.findIndex(({ id, generated }) => id === loadId && generated === undefined);
  const place = shown >= 0 ? shown : loadCases.findIndex(({ loadedAreas }) => loadedAreas?.length);
  if (place >= 0) return [model, place];
  const [name, taken] = [DECISIONS.areaCase[format.language], [...loadCases, ...combinations]];
  const id = taken.some((one) => one.id === name) ? freshId(taken, name) : name;
  return [{ ...model, loadCases: [...loadCases, { id }] }, loadCases.length];
}

export const areaTool: Tool<Pick<LoadedArea, 'p' | 'depth'>> = {
  name: DECISIONS.areaTool,
  hint: DECISIONS.areaToolHint,
  key: 'z',
  icon: 'M2 20h20M5 20v-9h14v9M8 3v5M12 3v5M16 3v5',
  applies: onPlan,
  takes: 'pair',
  options: { first: () => ({ p: 50 }), fields: (board) => fieldsOf(areaTable(0), board, /^(p|depth)$/) },
  apply(board, { points: [a, b] }, options) {
    const [x, y] = [0, 1].map((k) => tidy((a[k] + b[k]) / 2));
    const [lx, ly] = [0, 1].map((k) => tidy(Math.abs(a[k] - b[k])));
    if (!lx || !ly) return { fault: DECISIONS.flatArea };
    const [model, place] = holderOf(board);
    const sheet = sheetIn(place);
    const id = namer(model, sheet)(DECISIONS.areaPrefix[board.format.language]);
    return sheet.store(model, [...sheet.items(model), { id, x, y, lx, ly, ...options }]);
  },
};
