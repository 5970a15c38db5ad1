import type { Borehole } from '../../model/schema.ts';
import { TEIXEIRA_GODOY, type SoilClass } from '../../standards/literature/soil-classes.ts';
import { phrase, text } from '../../text/language.ts';
import { error, InputError, warning, type Problem } from '../../text/problem.ts';
import { shortened, struckDoubts } from '../sheets/account.ts';
import type { Sheet } from '../sheets/types.ts';
import { isAgs } from './ags/groups.ts';
import { readAgs } from './ags/holes.ts';
import { partsOf } from './bands.ts';
import { Collector } from './collector.ts';
import { detectTables } from './layout.ts';
import { classifySoil, soilDoubt } from './soils.ts';
import { SheetReader } from './table.ts';
import type { Description, Log, LogBorehole, Table } from './types.ts';

/** The engineer's corrections. */
export interface Corrections {
  /** In place of the detected layout. */
  tables?: Table[];
  /** By the text of the description. */
  classes?: ReadonlyMap<string, SoilClass>;
}

const NO_TABLE = text(
  'No SPT table was found. It needs a header with a depth column (“Depth”) and a blow count (“N” or the three increments).',
  'Nenhuma tabela de SPT foi encontrada. Ela precisa de um cabeçalho com a profundidade (“Prof.”) e os golpes (“NSPT” ou os três trechos).',
);
const NO_READINGS = text(
  'The file has no SPT reading that can be read.',
  'O arquivo não tem nenhuma leitura de SPT legível.',
);

function readTables(sheets: Sheet[], tables: Table[], log: Collector): void {
  sheets.forEach((sheet, place) => {
    const own = tables.filter((table) => table.sheet === place);
    if (own.length) {
      for (const part of partsOf(sheet, own)) new SheetReader(part.sheet, log).read(part.tables);
      log.problems.push(...struckDoubts(sheet));
    } else if (tables.length && sheet.rows.length) {
      const cause = phrase(
        'Sheet “{0}” has no SPT table, and was skipped.',
        'A planilha “{0}” não tem tabela de SPT, e foi ignorada.',
        sheet.name,
      );
      log.problems.push(warning('skipped-sheet', cause));
    }
  });
}

function classify(boreholes: LogBorehole[], classes: Corrections['classes']): Description[] {
  const readings = boreholes.flatMap((borehole) => borehole.readings);
  return [...Map.groupBy(readings, ({ description }) => description)].map(([written, alike]) => {
    const soil = classes?.get(written) ?? classifySoil(written);
    for (const reading of alike) reading.soil = soil;
    return { text: written, soil, overridden: classes?.has(written) ?? false, readings: alike.length };
  });
}

/** `SP-01` and `sp 1` are probably one borehole, typed in two ways. */
function namesAlike(boreholes: LogBorehole[]): Problem[] {
  const bare = (id: string): string => id.toUpperCase().replace(/(?<!\d)[\s._-]+|(?<![\d.])0+(?=\d)/g, '');
  const groups = Map.groupBy(
    boreholes.map(({ id }) => id),
    bare,
  );
  return [...groups.values()]
    .filter(({ length }) => length > 1)
    .map((ids) =>
      warning(
        'names-alike',
        phrase(
          'These were read as different boreholes: {0}. If they are one, spell its name one way.',
          'Estes foram lidos como furos diferentes: {0}. Se são um só, escreva o nome de um único modo.',
          ids.join(', '),
        ),
      ),
    );
}

/** The boreholes in the sheets, as understood. Where nothing can be read, `boreholes` is empty and an error says why. */
export function readLog(sheets: Sheet[], corrections: Corrections = {}): Log {
  const log = new Collector();
  const format = isAgs(sheets) ? 'ags' : 'table';
  const tables = format === 'ags' ? [] : (corrections.tables ?? detectTables(sheets));
  if (format === 'ags') readAgs(sheets, log);
  else readTables(sheets, tables, log);
  const boreholes: LogBorehole[] = [];
  for (const borehole of log.boreholes.values()) {
    borehole.readings.sort((a, b) => a.depth - b.depth);
    if (borehole.readings.length) boreholes.push(borehole);
    else
      log.problems.push(
        warning('empty-borehole', phrase('{0} has no readings.', '{0} não tem leituras.', borehole.id)),
      );
  }
  if (!boreholes.length)
    log.problems.push(
      error(
        'no-readings',
        format === 'table' && !tables.length && sheets.some(({ rows }) => rows.length) ? NO_TABLE : NO_READINGS,
      ),
    );
  log.problems.push(...namesAlike(boreholes));
  const descriptions = classify(boreholes, corrections.classes);
  return { format, tables, boreholes, descriptions, problems: log.problems, unused: log.unused };
}

/** One warning for each description whose class rests on only a part of its words. */
export function doubtfulSoils({ descriptions }: Log): Problem[] {
  return descriptions.flatMap(({ text: written, soil, overridden }) => {
    const doubt = soil && !overridden && soilDoubt(written);
    if (!doubt) return [];
    const message = phrase(
      '“{0}” was classed as {1}. {2}',
      '“{0}” foi classificado como {1}. {2}',
      shortened(written),
      TEIXEIRA_GODOY[soil].name,
      doubt,
    );
    return warning('doubtful-soil', message);
  });
}

/** One error for each description whose class the engineer has yet to choose. */
export function unknownSoils({ descriptions }: Log): Problem[] {
  return descriptions
    .filter(({ soil }) => soil === null)
    .map(({ text: written, readings }) => {
      const message = written
        ? phrase('Choose a soil class for “{0}”.', 'Escolha a classe de solo para “{0}”.', written)
        : phrase(
            'Choose a soil class for the {0} reading(s) with no description.',
            'Escolha a classe de solo para {0} leitura(s) sem descrição.',
            readings,
          );
      return error('unknown-soil', message);
    });
}

/**
 * The model's boreholes. `origin` is the model's origin in the survey's coordinates and levels.
 * A position or level is left out unless `origin` gives that axis: a mouth at 712 m would lie far above the building.
 */
export function toBoreholes(log: Log, origin: { x?: number; y?: number; level?: number } = {}): Borehole[] {
  const faults = log.boreholes.length ? unknownSoils(log) : log.problems;
  if (faults.length) throw new InputError(...faults);
  return log.boreholes.map(({ id, waterDepth, readings, ...surveyed }) => {
    const position = (['x', 'y', 'level'] as const).flatMap((axis) => {
      const [value, zero] = [surveyed[axis], origin[axis]];
      return value === undefined || zero === undefined ? [] : [[axis, Number((value - zero).toFixed(6))] as const];
    });
    return {
      id,
      ...Object.fromEntries(position),
      ...(waterDepth !== undefined && { waterDepth }),
      readings: readings.flatMap(({ depth, n, soil, description }) =>
        soil ? [{ depth, n, soil, ...(description && { description }) }] : [],
      ),
    };
  });
}
