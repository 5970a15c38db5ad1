// The sway of a run as lines of text, the same on the command line, in the window and in the memo.
import { AMPLIFIER_RANGE, BRACING_NAMES } from '../../standards/nbr6118/sway.ts';
import type { Format } from '../../text/format.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import type { Sway, SwayCheck, SwayOn } from './results.ts';

export const SWAY_NAME = text('Sway', 'Estabilidade');
const UNSTABLE = text('unstable', 'instável');

export const SWAY_CHECK_NAMES: Record<SwayCheck['kind'], Text> = {
  gammaZ: text('γz', 'γz'),
  alpha: text('α', 'α'),
  drift: text('Drift of the top', 'Deslocamento do topo / H'),
  storeyDrift: text('Largest storey drift', 'Maior deslocamento entre pisos / h'),
};

export function supportsOf({ fixed, soil }: Sway): { name: Text; on: SwayOn }[] {
  return [
    { name: text('Fixed supports', 'Indeslocável'), on: fixed },
    ...(soil ? [{ name: text('On the soil', 'Sobre o solo'), on: soil }] : []),
  ];
}

export function writeSwayCheck(kind: SwayCheck['kind'], value: number | null, format: Format): string {
  if (value === null) return kind === 'alpha' ? '–' : UNSTABLE[format.language];
  return kind === 'gammaZ' || kind === 'alpha' ? format.fixed(value, 3) : format.oneIn(value);
}

const JUDGED_ON = {
  ultimate: text('judged on ultimate combinations', 'limite só para combinações últimas'),
  frequent: text('judged on frequent combinations', 'limite só para combinações frequentes'),
};

/** The bracing that gave α its limit, to follow the verdict. */
export const bracingNote = ({ bracing }: SwayCheck, format: Format): string =>
  bracing ? `, ${BRACING_NAMES[bracing][format.language].toLowerCase()}` : '';

/** Where the load is of the wrong kind for a verdict, it says which kind is right. */
export function swayVerdict({ kind, limit, passed }: SwayCheck, format: Format): string {
  if (limit === null) return JUDGED_ON[kind === 'gammaZ' ? 'ultimate' : 'frequent'][format.language];
  const index = kind === 'gammaZ' || kind === 'alpha';
  const written = index ? format.exact(limit, 'number') : format.oneIn(limit);
  const [within, beyond] = index
    ? [phrase('non-sway (≤ {0})', 'nós fixos (≤ {0})', written), phrase('SWAY (> {0})', 'NÓS MÓVEIS (> {0})', written)]
    : [phrase('within {0}', 'dentro de {0}', written), phrase('EXCEEDS {0}', 'EXCEDE {0}', written)];
  return (passed ? within : beyond)[format.language];
}

export interface SwayRow {
  name: string;
  /** For each of `supportsOf`. */
  values: string[];
  /** On the run's own supports. */
  verdict: string;
  passed: boolean | null;
}

export function swayRows(sway: Sway, format: Format): SwayRow[] {
  const { language } = format;
  const sides = supportsOf(sway).map(({ on }) => on);
  const own = sway.soil ?? sway.fixed;
  const row = (name: Text, write: (on: SwayOn) => string | null | undefined): SwayRow => ({
    name: name[language],
    values: sides.map((on) => write(on) ?? UNSTABLE[language]),
    verdict: '',
    passed: null,
  });
  const checked = (place: number): SwayRow => {
    const check = own.checks[place];
    const write = (on: SwayOn): string => writeSwayCheck(check.kind, on.checks[place].value, format);
    const verdict = swayVerdict(check, format) + bracingNote(check, format);
    return { ...row(SWAY_CHECK_NAMES[check.kind], write), verdict, passed: check.passed };
  };
  const factor = (value: number | null | undefined): string | null => (value ? format.fixed(value, 3) : null);
  const top = (found: { displacements: number[] } | null): string | null =>
    found && format.withUnit(found.displacements.at(-1) ?? 0, 'displacement');
  const outside = phrase('out of its range (q > {0})', 'fora da validade (q > {0})', AMPLIFIER_RANGE.q)[language];
  return [
    checked(0),
    {
      ...row(text('1/(1 − q), worst storey', '1/(1 − q), pior pavimento'), (on) => factor(on.amplifier)),
      verdict: own.q.some((q) => (q ?? 0) > AMPLIFIER_RANGE.q) ? outside : '',
    },
    row(text('M2/M1 by P-Δ', 'M2/M1 por P-Δ'), (on) => factor(on.pDelta?.amplification)),
    row(text('M2/M1, rigorous', 'M2/M1 rigoroso'), (on) => factor(on.secondOrder?.amplification)),
    checked(1),
    row(text('Top, first order', 'Topo, primeira ordem'), top),
    row(text('Top, P-Δ', 'Topo, P-Δ'), (on) => top(on.pDelta)),
    row(text('Top, rigorous', 'Topo, rigoroso'), (on) => top(on.secondOrder)),
    checked(2),
    checked(3),
  ];
}
