import { phrase, text } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import type { Sheet } from '../sheets/types.ts';
import { countFromCell, countFromRemark, scaledCount, type Counted } from './blows.ts';
import { fold, lengthIn, numberIn, unitIn } from './cells.ts';
import type { Collector } from './collector.ts';
import type { Place } from './types.ts';

interface AgsRecord {
  place: Place;
  id: string;
  field(heading: string): string;
  metres(heading: string): number | undefined;
}

const USED = ['ISPT', 'LOCA', 'GEOL', 'WSTG'];
/** The four increments of the test drive, of 75 mm each. The first two of the six only seat the sampler. */
const TEST_DRIVE = [3, 4, 5, 6];

/** Throws for the older AGS 3. */
export function isAgs(sheets: Sheet[]): boolean {
  const rows = sheets[0]?.rows ?? [];
  if (rows.some(({ cells }) => /^\*\*(PROJ|HOLE)$/.test(cells[0]))) {
    const advice = text(
      'This file is AGS 3. Export it again as AGS4.',
      'Este arquivo é AGS 3. Exporte-o de novo como AGS4.',
    );
    throw new InputError(error('unsupported-file', advice));
  }
  return ['GROUP', 'HEADING'].every((kind) => rows.some(({ cells }) => cells[0] === kind));
}

function readGroups(sheets: Sheet[], log: Collector): Map<string, AgsRecord[]> {
  const groups = new Map(USED.map((name): [string, AgsRecord[]] => [name, []]));
  let records: AgsRecord[] | undefined;
  let header = { headings: [] as string[], units: [] as string[] };
  for (const { name, rows } of sheets) {
    for (const { line, cells } of rows) {
      const place = { sheet: name, line };
      if (cells[0] === 'GROUP') [records, header] = [groups.get(cells[1]), { headings: [], units: [] }];
      else if (cells[0] === 'HEADING') header.headings = cells;
      else if (cells[0] === 'UNIT') header.units = cells;
      else if (!records || cells[0] === 'TYPE') continue;
      else if (cells[0] !== 'DATA' || cells.length !== header.headings.length) {
        log.leaveOut(
          place,
          text(
            'the fields do not match the group’s HEADING row.',
            'os campos não correspondem à linha HEADING do grupo.',
          ),
        );
      } else {
        const { headings, units } = header;
        const field = (heading: string): string => cells[headings.indexOf(heading)] ?? '';
        const metres = (heading: string): number | undefined =>
          lengthIn(field(heading), unitIn(units[headings.indexOf(heading)] ?? ''));
        records.push({ place, id: field('LOCA_ID'), field, metres });
      }
    }
  }
  return groups;
}

/** N for a test with no ISPT_NVAL: from its report or remark, or else from its increments. */
function countWithoutValue({ field }: AgsRecord, remark: string): Counted {
  const partial = [...fold(remark).matchAll(/(\d+) ?(?:blows)? ?(?:for|\/) ?(\d+) ?mm/g)].at(-1);
  const remarked = countFromRemark(remark);
  if (remarked) return remarked;
  if (partial) return scaledCount(Number(partial[1]), Number(partial[2]) / 10);
  const reported = countFromCell(field('ISPT_REP').replace(/ ?\(.*/, ''));
  if ('n' in reported) return reported;
  const drives = TEST_DRIVE.flatMap((step) => {
    const blows = numberIn(field(`ISPT_INC${step}`));
    return blows === undefined || blows < 0 ? [] : [{ blows, mm: numberIn(field(`ISPT_PEN${step}`)) ?? 75 }];
  });
  const total = (key: 'blows' | 'mm'): number => drives.reduce((sum, drive) => sum + drive[key], 0);
  if (total('blows') > 0 || total('mm') > 0) return scaledCount(total('blows'), total('mm') / 10);
  const fault = phrase(
    'there is no ISPT_NVAL, and neither the increments nor the remark “{0}” give N.',
    'falta ISPT_NVAL, e nem os trechos nem a observação “{0}” dão o NSPT.',
    remark,
  );
  return { fault };
}

function readTest(test: AgsRecord, strata: AgsRecord[], log: Collector): void {
  const { place, id, field, metres } = test;
  const depth = metres('ISPT_TOP');
  if (!log.acceptsDepth(place, field('ISPT_TOP'), depth)) return;
  const value = field('ISPT_NVAL');
  const raw = value || `${field('ISPT_REP')} ${field('ISPT_REM')}`.trim();
  const count = value ? countFromCell(value) : countWithoutValue(test, raw);
  if ('fault' in count) return log.leaveOut(place, count.fault);
  // A test on a boundary drives into the lower stratum; one at the very bottom has only the last.
  const above = strata.filter((stratum) => (stratum.metres('GEOL_TOP') ?? Infinity) <= depth);
  const base = (stratum: AgsRecord): number => stratum.metres('GEOL_BASE') ?? Infinity;
  const bottom = strata.reduce((deepest, each) => Math.max(deepest, base(each)), 0);
  const stratum = above.findLast((each) => depth < base(each) || (depth === bottom && depth === base(each)));
  const reading = { ...place, ...count, depth, raw, description: stratum?.field('GEOL_DESC') ?? '' };
  log.add(id, reading);
  if (value && count.how === 'given') return;
  const explanation = phrase(
    'no number in ISPT_NVAL. {0}',
    'sem número em ISPT_NVAL. {0}',
    count.how === 'given' ? text(raw, raw) : count.explanation,
  );
  log.explain(id, { ...reading, explanation });
}

/** The tests of an AGS4 file, with each hole's position, level and shallowest water strike. */
export function readAgs(sheets: Sheet[], log: Collector): void {
  const groups = readGroups(sheets, log);
  const byHole = (group: string): Map<string, AgsRecord[]> => Map.groupBy(groups.get(group) ?? [], ({ id }) => id);
  const [strata, strikes, locations] = [byHole('GEOL'), byHole('WSTG'), byHole('LOCA')];
  for (const test of groups.get('ISPT') ?? []) readTest(test, strata.get(test.id) ?? [], log);
  for (const borehole of log.boreholes.values()) {
    const [location] = locations.get(borehole.id) ?? [];
    const [east, north] = location?.field('LOCA_NATE') ? ['LOCA_NATE', 'LOCA_NATN'] : ['LOCA_LOCX', 'LOCA_LOCY'];
    const water = (strikes.get(borehole.id) ?? []).flatMap((strike) => strike.metres('WSTG_DPTH') ?? []);
    const facts = {
      x: location?.metres(east),
      y: location?.metres(north),
      level: location?.metres('LOCA_GL'),
      waterDepth: water.sort((a, b) => a - b)[0],
    };
    Object.assign(borehole, Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined)));
  }
}
