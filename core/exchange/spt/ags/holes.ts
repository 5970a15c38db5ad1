// The tests of an AGS file, with each hole's strata, position, level and shallowest water strike.
import { phrase, text } from '../../../text/language.ts';
import { shortened, unusedCells } from '../../sheets/account.ts';
import type { Sheet } from '../../sheets/types.ts';
import type { Collector } from '../collector.ts';
import type { Fact, LogBorehole, Place } from '../types.ts';
import { countInTest } from './count.ts';
import { withGroups, type AgsRecord } from './groups.ts';

interface Stratum {
  place: Place;
  id: string;
  top: number;
  base: number;
  description: string;
  tested: boolean;
}

function stratumOf({ place, id, field, metres }: AgsRecord, log: Collector): Stratum[] {
  const [top, base] = [metres('GEOL_TOP'), field('GEOL_BASE') ? metres('GEOL_BASE') : Infinity];
  const description = field('GEOL_DESC');
  if (!log.acceptsDepth(place, field('GEOL_TOP'), top)) return [];
  if (base !== undefined && base >= top) return [{ place, id, top, base, description, tested: false }];
  log.leaveOut(
    place,
    phrase(
      '“{0}” is not a depth below the stratum’s top.',
      '“{0}” não é uma profundidade abaixo do topo da camada.',
      field('GEOL_BASE'),
    ),
  );
  return [];
}

/** A test on a boundary drives into the lower stratum; one at the very bottom has only the last. */
function stratumAt(strata: Stratum[], depth: number): Stratum | undefined {
  const bottom = strata.reduce((deepest, { base }) => Math.max(deepest, base), 0);
  return strata.findLast(({ top, base }) => top <= depth && (depth < base || (depth === bottom && depth === base)));
}

function readTest(test: AgsRecord, strata: Stratum[], log: Collector): void {
  const { place, id, field, metres } = test;
  const depth = metres('ISPT_TOP');
  const { count, raw, doubts } = countInTest(test);
  if (!log.acceptsDepth(place, field('ISPT_TOP'), depth)) return;
  if ('fault' in count) return log.leaveOut(place, count.fault);
  const stratum = stratumAt(strata, depth);
  if (stratum) stratum.tested = true;
  const reading = { ...place, ...count, depth, raw, description: stratum?.description ?? '' };
  log.add(id, reading);
  for (const doubt of doubts)
    log.note('doubtful-n', place, phrase('{0} at {1} m: {2}', '{0} a {1} m: {2}', id, depth, doubt));
  const remark = field('ISPT_REM');
  if (remark && !raw.includes(remark)) log.remark(id, reading, remark);
  if (raw === field('ISPT_NVAL') && count.how === 'given') return;
  const explanation = phrase(
    'no number in ISPT_NVAL. {0}',
    'sem número em ISPT_NVAL. {0}',
    count.how === 'given' ? text(raw, raw) : count.explanation,
  );
  log.explain(id, { ...reading, explanation });
}

/** A test's tool and hammer change what its N means, and no correction is made for them. */
function reportMethods(tests: AgsRecord[], log: Collector): void {
  for (const [type, alike] of Map.groupBy(tests, ({ field }) => field('ISPT_TYPE').toUpperCase())) {
    if (!type || type === 'S') continue;
    const tool =
      type === 'C'
        ? text('a solid cone', 'ponteira cônica')
        : phrase('the unknown type “{0}”', 'o tipo desconhecido “{0}”', type);
    const cause = phrase(
      '{0} test(s), from this one on, were made with {1} (ISPT_TYPE). Their N is used as that of a sampler.',
      '{0} ensaio(s), a partir deste, foram feitos com {1} (ISPT_TYPE). Seu N é usado como o de um amostrador.',
      alike.length,
      tool,
    );
    log.note('test-method', alike[0].place, cause);
  }
  const rated = tests.filter(({ field }) => field('ISPT_ERAT'));
  if (!rated.length) return;
  const cause = phrase(
    'the hammer’s energy ratio is {0} % (ISPT_ERAT). N is used as counted, with no correction for energy.',
    'a eficiência do martelo é de {0} % (ISPT_ERAT). N é usado como contado, sem correção de energia.',
    [...new Set(rated.map(({ field }) => field('ISPT_ERAT')))].join('; '),
  );
  log.note('test-method', rated[0].place, cause);
}

/** The model's profile comes from the tests, so a stratum with none is missing from it. That matters most between tests. */
function reportStrata({ id, readings }: LogBorehole, strata: Stratum[], log: Collector): void {
  const depths = readings.map(({ depth }) => depth);
  strata.forEach(({ place, top, base, description, tested }, at) => {
    if (at && top < strata[at - 1].base && strata[at - 1].base < Infinity) {
      const cause = phrase(
        'this stratum of {0} overlaps the one on line {1}, and prevails where both hold.',
        'esta camada de {0} se sobrepõe à da linha {1}, e prevalece no trecho comum.',
        id,
        strata[at - 1].place.line,
      );
      log.note('overlapping-strata', place, cause);
    }
    if (tested) return;
    if (!depths.some((depth) => depth < top))
      return void log.unused.push(unusedCells(place, [id, description || 'GEOL']));
    const cause = phrase(
      'no test starts in the stratum of {0} at {1} m, so the profile lacks it: “{2}”.',
      'nenhum ensaio começa na camada de {0} a {1} m, e por isso ela falta no perfil: “{2}”.',
      id,
      top,
      shortened(description, 90),
    );
    if (base > top) log.note('untested-stratum', place, cause);
    else log.unused.push(unusedCells(place, [id, description || 'GEOL']));
  });
}

function setFact(record: AgsRecord, fact: Fact, heading: string, log: Collector): void {
  // The format allows no mark for thousands, so a number with its unit is beyond doubt.
  const metres = record.metres(heading);
  log.setFact(record.id, fact, metres === undefined ? record.field(heading) : `${metres} m`, record.place);
}

function readWater(strikes: AgsRecord[], log: Collector): void {
  const depthOf = (strike: AgsRecord): number => strike.metres('WSTG_DPTH') ?? Number.MAX_VALUE;
  const [shallowest, ...others] = strikes.toSorted((a, b) => depthOf(a) - depthOf(b));
  if (shallowest) setFact(shallowest, 'waterDepth', 'WSTG_DPTH', log);
  for (const { place, id, field } of others) log.unused.push(unusedCells(place, [id, 'WSTG_DPTH', field('WSTG_DPTH')]));
}

export function readAgs(sheets: Sheet[], log: Collector): void {
  withGroups(sheets, log, (recordsIn) => {
    const byHole = <Item extends { id: string }>(items: Item[]): Map<string, Item[]> =>
      Map.groupBy(items, ({ id }) => id);
    const strata = byHole(
      recordsIn('GEOL')
        .flatMap((record) => stratumOf(record, log))
        .sort((a, b) => a.top - b.top),
    );
    for (const test of recordsIn('ISPT')) readTest(test, strata.get(test.id) ?? [], log);
    reportMethods(recordsIn('ISPT'), log);
    // A hole with no tests is entered too, and so comes to be reported as empty.
    for (const { id } of ['LOCA', 'GEOL', 'WSTG'].flatMap(recordsIn)) log.borehole(id);
    const locations = recordsIn('LOCA');
    // One grid for all: a hole placed on the local grid among others on the national one would lie kilometres away.
    const national = locations.some(({ field }) => field('LOCA_NATE'));
    for (const location of locations) {
      setFact(location, 'x', national ? 'LOCA_NATE' : 'LOCA_LOCX', log);
      setFact(location, 'y', national ? 'LOCA_NATN' : 'LOCA_LOCY', log);
      setFact(location, 'level', 'LOCA_GL', log);
    }
    for (const strikes of byHole(recordsIn('WSTG')).values()) readWater(strikes, log);
    for (const borehole of log.boreholes.values())
      if (borehole.readings.length) reportStrata(borehole, strata.get(borehole.id) ?? [], log);
  });
}
