import { least } from 'd3';
import { loadScene } from '../../../core/figures/scene/loads.ts';
import { skeletonOf } from '../../../core/figures/scene/skeleton.ts';
import { between, distance, nearestOnSegment } from '../../../core/geometry/plane.ts';
import { indexById } from '../../../core/model/lookup.ts';
import { valueAt } from '../../../core/model/names.ts';
import { INNER_TABLES } from '../../inputs/catalogue.ts';
import { flatten, type Board, type Layer, type Owner, type Shape } from '../board.ts';
import { flatLines, liesIn } from './frame.ts';

/** With more loads than this, none is labelled or picked. */
const MOST = 300;

/** The first row of one of the shown load case's tables that is on a node or a member. A combination has none. */
function ownerOf({ model, loadId = '' }: Board, key: string, id: string | undefined): Owner | undefined {
  const loadCase = indexById(model.loadCases).get(loadId);
  const sheet =
    loadCase === undefined ? undefined : INNER_TABLES.loadCases?.(loadCase).find(({ path }) => path[2] === key);
  const place = sheet?.items(model).findIndex((load) => valueAt(load, [sheet.restsOn ?? '']) === id) ?? -1;
  return sheet && place >= 0 ? { sheet, place } : undefined;
}

export const loadLayer: Layer = {
  applies: ({ model, loadId }) => loadId !== undefined && !model.building,
  shapes(board) {
    const { model, plane, format, loadId = '', live } = board;
    const scene = loadScene(model, loadId);
    const faint = !!live && live.shown !== 'loads' && live.shown !== 'reactions';
    const arrows = scene.arrows.filter(({ path }) => liesIn(board, path[path.length - 1]));
    const notes = scene.notes.filter(({ from }) => liesIn(board, from));
    const isCrowded = notes.length > MOST;

    const bars = skeletonOf(model).bars.filter(({ origin, end }) => liesIn(board, origin) && liesIn(board, end));
    const blankets = flatLines(
      plane,
      scene.blankets.filter(([first, , , last]) => liesIn(board, first) && liesIn(board, last)),
    ).map((ring): Shape => {
      const foot = between(ring[0], ring[3], 0.5);
      const bar = isCrowded
        ? undefined
        : least(bars, ({ origin, end }) =>
            distance(nearestOnSegment(foot, flatten(plane, origin), flatten(plane, end)), foot),
          );
      return {
        tone: 'load',
        rings: [ring],
        wash: 0.08,
        width: 0.9,
        faint,
        owner: bar && ownerOf(board, 'distributed', bar.member.id),
      };
    });
    const concentrated = arrows
      .filter(({ kind }) => kind !== 'spread')
      .map(({ kind, path }): Shape => {
        const on = isCrowded ? undefined : notes.find(({ at }) => path.includes(at))?.on;
        const key = kind === 'settlement' ? 'settlements' : on?.list === 'nodes' ? 'nodal' : 'point';
        return {
          tone: kind === 'force' ? 'load' : 'settlement',
          arrows: flatLines(plane, [path]),
          width: 1.8,
          faint,
          owner: on && ownerOf(board, key, on.id),
        };
      });
    const spread = flatLines(
      plane,
      arrows.filter(({ kind }) => kind === 'spread').map(({ path }) => path),
    );
    const labels = (isCrowded ? [] : notes).map(({ at, from, value, quantity }) => ({
      at: flatten(plane, at),
      from: flatten(plane, from),
      text: format.withUnit(value, quantity),
    }));
    return [...blankets, { tone: 'load', arrows: spread, width: 0.9, faint, labels }, ...concentrated];
  },
};
