import type { ExportedTable, Value } from '../../exchange/sheets/write.ts';
import type { Model } from '../../model/schema.ts';
import type { Format } from '../../text/format.ts';
import { text, type Text } from '../../text/language.ts';
import type { Converged } from '../../analysis/results/results.ts';
import { headingOf, listing, writeCell, type Listing } from './listing.ts';
import { FOUNDATION, loadListing, springListing, type Lister } from './foundations.ts';
import { planSpringListing } from './sliding.ts';

const pileListing: Lister = (_model, { foundations }) => {
  const rows = foundations.flatMap(({ id, piles = [] }) => piles.map((pile, place) => ({ ...pile, id, place })));
  const note = text(
    'N is along each pile at its head, compression positive. V and M, where piles bend, are the largest along it.',
    'N é ao longo de cada estaca, no topo; compressão positiva. V e M, onde as estacas fletem, são os maiores ao longo dela.',
  );
  return listing({ name: text('Pile loads', 'Cargas nas estacas'), note }, rows, [
    FOUNDATION,
    [text('Pile', 'Estaca'), 'number', ({ place }) => place + 1],
    ['N', 'force', ({ load }) => load],
    ['V', 'force', ({ lateral }) => lateral?.shear],
    ['M', 'moment', ({ lateral }) => lateral?.moment],
  ]);
};

/** The sheets of a workbook: each has the rows of every run, unrounded, and the last says what they mean. */
export function foundationSheets(model: Model, results: Converged[], format: Format): ExportedTable[] {
  const say = (words: Text): string => words[format.language];
  const valueIn = ({ columns }: Listing, heading: string, row: number): Value => {
    const { cells = [], kind = 'text' } = columns.find((column) => headingOf(column, format) === heading) ?? {};
    const cell = cells[row];
    if (cell === null || cell === undefined) return null;
    if (typeof cell !== 'number') return writeCell(cell, kind, format);
    return kind === 'text' || kind === 'ratio' ? cell : format.convert(cell, kind);
  };
  const notes: Value[][] = [];
  const sheets = [springListing, loadListing, pileListing, planSpringListing].flatMap((lister) => {
    const found = results.flatMap((result) => {
      const table = lister(model, result);
      return table ? { table, settings: result.settings } : [];
    });
    if (!found.length) return [];
    const widest = found.toSorted((a, b) => b.table.columns.length - a.table.columns.length);
    const headings = [...new Set(widest.flatMap(({ table }) => table.columns.map((one) => headingOf(one, format))))];
    const rows = found.flatMap(({ table, settings: { id, load } }) =>
      table.columns[0].cells.map((_, row) => [id, load, ...headings.map((heading) => valueIn(table, heading, row))]),
    );
    const { name, note } = found[0].table;
    notes.push([say(name), say(note)]);
    return {
      name: say(name),
      header: [say(text('Analysis', 'Análise')), say(text('Load', 'Carregamento')), ...headings],
      rows,
    };
  });
  const header = [text('Sheet', 'Planilha'), text('Meaning', 'Significado')].map(say);
  return [...sheets, { name: say(text('Notes', 'Notas')), header, rows: notes }];
}
