import { frameFigure } from '../../figures/frame.ts';
import { DIRECTIONS, FORCES } from '../../model/directions.ts';
import { findById } from '../../model/lookup.ts';
import type {
  Combination,
  DistributedLoad,
  LoadCase,
  NodalLoad,
  PointLoad,
  PressureLoad,
  Settlement,
} from '../../model/schema.ts';
import { figures, math, when, type Block } from '../blocks.ts';
import { grouped } from '../collections.ts';
import type { Context } from '../context.ts';
import { isByHand } from '../storey-groups.ts';
import { isSmall, LONGEST_LISTING, type StudiedModel } from '../study.ts';
import { ACTIONS, MOVEMENTS, placesOf } from '../../run/listings/columns.ts';
import { components, idList, inputs, table, words, written, type Column } from '../tables.ts';

/** Loads that take more lines than this, of about so many characters, go to the appendix. */
const LINES_IN_BODY = 24;
const LINE = 70;

type Placed = { node: string } | { member: string } | { plate: string };
const targetOf = (load: Placed): string => ('node' in load ? load.node : 'member' in load ? load.member : load.plate);

/** Equal loads of one case, and the nodes, members or plates that bear them. */
interface Row<Load> {
  loadCase: string;
  load: Load;
  targets: string[];
}

const loadsUsed = ({ runs }: StudiedModel): string[] => [...new Set(runs.map((run) => run.settings.load))];

const combinationsUsed = (studied: StudiedModel): Combination[] =>
  loadsUsed(studied).flatMap((id) => findById(studied.model.combinations, id) ?? []);

function casesUsed(studied: StudiedModel): LoadCase[] {
  const ids = new Set([
    ...loadsUsed(studied),
    ...combinationsUsed(studied).flatMap(({ factors }) => Object.keys(factors)),
  ]);
  return studied.model.loadCases.filter(({ id }) => ids.has(id));
}

/** A storey model's own tables give the cases that it generates. */
const casesListed = (studied: StudiedModel): LoadCase[] =>
  casesUsed(studied).filter((loadCase) => isSmall(studied.model) || isByHand(loadCase));

function loadTables(context: Context, studied: StudiedModel): Block[] {
  const { t, format } = context;
  const places = placesOf(studied.model.kind);
  const most = studied.model.members.length > LONGEST_LISTING || studied.model.plates.length > 60 ? 12 : Infinity;

  function listing<Load extends Placed>(
    caption: string,
    loadsOf: (loadCase: LoadCase) => Load[] | undefined,
    columns: Column<Row<Load>>[],
    remark = '',
  ): Block[] {
    const rows = casesListed(studied).flatMap((loadCase) =>
      grouped(loadsOf(loadCase) ?? [], (load) => ({ ...load, node: '', member: '', plate: '' })).map((same) => ({
        loadCase: loadCase.id,
        load: same[0],
        targets: same.map(targetOf),
      })),
    );
    const cut = t(
      'Only the first {0} of {1} rows are printed; the model file holds them all.',
      'Só as primeiras {0} de {1} linhas são impressas; o arquivo do modelo contém todas.',
      ...[LONGEST_LISTING, rows.length].map((count) => format.fixed(count, 0)),
    );
    const grouping = t(
      'Long lists of names are cut short; the model file holds them all.',
      'As listas longas de nomes estão abreviadas; o arquivo do modelo contém todas.',
    );
    const notes = [
      remark,
      ...when(
        rows.some(({ targets }) => targets.length > most),
        grouping,
      ),
      ...when(rows.length > LONGEST_LISTING, cut),
    ];
    return table<Row<Load>>(
      caption,
      rows.slice(0, LONGEST_LISTING),
      [
        words(t('Case', 'Caso'), (row) => row.loadCase),
        ...columns,
        words(t('Applied to', 'Aplicada em'), ({ targets }) => idList(context, targets, most)),
      ],
      { note: notes.join(' ').trim() },
    );
  }

  const direction = <Load extends { direction: string }>(): Column<Row<Load>> =>
    words(t('Axis', 'Eixo'), ({ load }) => `${load.direction} ${/[XYZ]/.test(load.direction) ? 'global' : 'local'}`);
  return [
    ...listing(
      t('Nodal loads', 'Cargas nodais'),
      ({ nodal }) => nodal,
      components<Row<NodalLoad>>(format, ACTIONS, places, ({ load }, place) => load[FORCES[place]], inputs),
    ),
    ...listing<DistributedLoad>(
      t('Distributed loads', 'Cargas distribuídas'),
      ({ distributed }) => distributed,
      [
        direction(),
        inputs(format, math`q_1`, 'lineLoad', ({ load }) => load.w),
        inputs(format, math`q_2`, 'lineLoad', ({ load }) => load.wEnd ?? load.w),
        inputs(format, math`x_1`, 'length', ({ load }) => load.from),
        inputs(format, math`x_2`, 'length', ({ load }) => load.to),
      ],
      t(
        'Per metre of member, varying linearly between two distances from its start. A dash is the end of the member on that side.',
        'Por metro de barra, com variação linear entre duas distâncias ao início. O traço indica a extremidade da barra daquele lado.',
      ),
    ),
    ...listing<PointLoad>(t('Point loads on members', 'Cargas concentradas nas barras'), ({ point }) => point, [
      direction(),
      inputs(format, math`F`, 'force', ({ load }) => load.force),
      inputs(format, t('From the start', 'Distância ao início'), 'length', ({ load }) => load.at),
    ]),
    ...listing<PressureLoad & { direction: string }>(
      t('Area loads on plates', 'Cargas de área nas placas'),
      ({ pressure }) => pressure?.map((load) => ({ ...load, direction: load.direction ?? 'Z' })),
      [direction(), inputs(format, math`p`, 'areaLoad', ({ load }) => load.p)],
    ),
    ...listing(
      t('Prescribed settlements', 'Recalques impostos'),
      ({ settlements }) => settlements,
      components<Row<Settlement>>(format, MOVEMENTS, places, ({ load }, place) => load[DIRECTIONS[place]], inputs),
    ),
  ];
}

function fitsInBody(tables: Block[]): boolean {
  const rows = tables.flatMap((block) => (block.type === 'table' ? block.rows : []));
  return rows.reduce((lines, row) => lines + Math.ceil(row.join('').length / LINE), 0) <= LINES_IN_BODY;
}

/** The loads that were too many for the body of the memo. */
export function loadListing(context: Context, studied: StudiedModel): Block[] {
  const tables = loadTables(context, studied);
  return fitsInBody(tables) ? [] : tables;
}

export function loadInputs(context: Context, studied: StudiedModel): Block[] {
  const { t, format } = context;
  const { model } = studied;
  const tables = loadTables(context, studied);
  const count = (head: string, key: 'nodal' | 'distributed' | 'point' | 'pressure' | 'settlements'): Column<LoadCase> =>
    written(head, (loadCase) => format.fixed(loadCase[key]?.length ?? 0, 0));
  const sum = ({ factors }: Combination): string =>
    Object.entries(factors)
      .map(
        ([id, factor], place) =>
          `${factor < 0 ? '− ' : place ? '+ ' : ''}${format.exact(Math.abs(factor), 'number')} × ${id}`,
      )
      .join(' ');
  const listed = casesListed(studied);
  const generated = casesUsed(studied).filter((loadCase) => !listed.includes(loadCase));
  const note = [
    t('Only the cases that the runs use are printed.', 'Só constam os casos usados nos cálculos.'),
    ...when(
      generated.length > 0,
      t(
        'The loads of {0} follow from the storey model’s tables, and are not listed one by one.',
        'As cargas de {0} decorrem das tabelas do modelo de pavimentos, e não são listadas uma a uma.',
        generated.map(({ id }) => id).join(', '),
      ),
    ),
    ...when(
      !fitsInBody(tables),
      generated.length
        ? t('The other loads are in the listing of the model.', 'As demais cargas estão na listagem do modelo.')
        : t('Their loads are in the listing of the model.', 'As cargas estão na listagem do modelo.'),
    ),
  ];
  const drawn = (isSmall(model) ? loadsUsed(studied) : []).map((loadId) =>
    figures({
      caption: t('Load {0}', 'Carregamento {0}', loadId),
      svg: frameFigure(model, { loadId }, context.canvas(280)),
    }),
  );
  return [
    ...table(
      t('Load cases', 'Casos de carga'),
      casesUsed(studied),
      [
        words(t('Case', 'Caso'), ({ id }) => id),
        words(t('Self-weight', 'Peso próprio'), ({ selfWeight }) =>
          selfWeight ? t('included', 'incluído') : t('not included', 'não incluído'),
        ),
        count(t('Nodal loads', 'Cargas nodais'), 'nodal'),
        count(t('Distributed loads', 'Cargas distribuídas'), 'distributed'),
        count(t('Point loads', 'Cargas concentradas'), 'point'),
        ...when(model.plates.length > 0, count(t('Area loads', 'Cargas de área'), 'pressure')),
        ...when(
          model.surfaces.length > 0,
          written<LoadCase>(t('On slabs and walls', 'Em lajes e paredes'), ({ area = [], line = [], spot = [] }) =>
            format.fixed(area.length + line.length + spot.length, 0),
          ),
        ),
        count(t('Prescribed settlements', 'Recalques impostos'), 'settlements'),
      ],
      { note: note.join(' ') },
    ),
    ...table(t('Combinations', 'Combinações'), combinationsUsed(studied), [
      words(t('Combination', 'Combinação'), ({ id }) => id),
      words(t('Factors and cases', 'Coeficientes e casos'), sum),
    ]),
    ...(fitsInBody(tables) ? tables : []),
    ...drawn,
  ];
}
