// The verification manual: each reference case with its source, and what was expected beside what was computed.
import type { Comparison, Verdict } from '../run/verification.ts';
import { modelHash } from '../model/hash.ts';
import { describeSettings, KIND_NAMES } from '../model/names.ts';
import { settingsOf } from '../model/settings.ts';
import { createFormat, type Format } from '../text/format.ts';
import { phrase, type Language } from '../text/language.ts';
import { heading, paragraph, strong, when, type Block, type Memo, type Span } from './blocks.ts';
import type { Context } from './context.ts';
import { dateParts, labelsOf, longDate } from './labels.ts';
import { NONE, table, words, written } from './tables.ts';

export interface ManualInput {
  verdicts: Verdict[];
  /** The folder that the cases came from, unless they are those shipped. */
  folder?: string;
  language: Language;
  version: string;
  /** The system, the processor and the runtime. */
  machine: string;
  date: Date;
}

type Writer = Pick<Context, 't' | 'format' | 'language'>;

const UNITS: [RegExp, string][] = [
  [/^displacements u/, 'm'],
  [/^displacements r/, 'rad'],
  [/^(reactions|members) f|^pileCaps/, 'kN'],
  [/^(reactions|members) m/, 'kN·m'],
  [/^plateMoments/, 'kN·m/m'],
];

function unitOf({ path }: Comparison): string {
  const kind = `${path[path[1] === 'times' ? 3 : 1]} ${path.at(-1)}`;
  return UNITS.find(([pattern]) => pattern.test(kind))?.[1] ?? '';
}

function significant({ language }: Format, value: number, digits: number): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  const shown = plain ? String(Number(value.toPrecision(digits))) : value.toExponential(digits - 1);
  return (language === 'en' ? shown : shown.replace('.', ',')).replace(/-/g, '−').replace('e+', 'e');
}

/** How much of the tolerance the difference takes. */
function shareOf({ computed, value, within }: Comparison): number {
  return computed === undefined ? Infinity : computed === value ? 0 : Math.abs(computed - value) / within;
}

const percent = (format: Format, share: number): string =>
  Number.isFinite(share) ? format.fixed(100 * share, 0) : NONE;

const outcome = ({ t }: Writer, passed: boolean): Span =>
  passed ? strong(t('agrees', 'confere'), 'good') : strong(t('FAILS', 'FALHA'), 'bad');

function caseBlocks(
  writer: Writer,
  { name, title, source, model, checks, errors, passed }: Verdict,
  all: Verdict[],
): Block[] {
  const shared = all.some((other) => other.name !== name && other.title.en === title.en);
  const { t, format, language } = writer;
  const { kind, nodes, members, plates } = model;
  const counts = [nodes, members, plates].map((items) => format.fixed(items.length, 0));
  const analyses = model.analyses.map((one) => `${one.id}: ${describeSettings(settingsOf(one))[language]}`);
  const rows: [string, string][] = [
    [t('Source', 'Fonte'), source[language]],
    [
      t('Model', 'Modelo'),
      t(
        '{0} · nodes: {1}, members: {2}, plates: {3}',
        '{0} · nós: {1}, barras: {2}, placas: {3}',
        KIND_NAMES[kind],
        ...counts,
      ),
    ],
    [t('Analyses', 'Análises'), analyses.join('; ')],
    [t('File', 'Arquivo'), `${name}.model.json · hash ${modelHash(model).slice(0, 12)}`],
  ];
  const items = errors.map((message) => message[language]);
  const number = (value: number | undefined, digits = 7): string =>
    value === undefined ? NONE : significant(format, value, digits);
  return [
    heading(shared ? `${title[language]} (${name.split('/').at(-1)})` : title[language]),
    { type: 'facts', rows },
    ...when<Block>(!passed && items.length > 0, {
      type: 'notice',
      severity: 'error',
      title: t('No results', 'Sem resultados'),
      items,
    }),
    ...table(name, checks, [
      words(t('Result', 'Resultado'), ({ path }) => path.join(' › ')),
      words(t('Unit', 'Unid.'), unitOf),
      written(t('Expected', 'Esperado'), ({ value }) => number(value)),
      written(t('Computed', 'Calculado'), ({ computed }) => number(computed)),
      written(t('Tolerance', 'Tolerância'), ({ within }) => number(within, 2), '±'),
      written(t('Used', 'Uso'), (check) => percent(format, shareOf(check)), '%'),
      words('', (check) => outcome(writer, check.passed)),
    ]),
  ];
}

function summary(writer: Writer, { verdicts, folder }: ManualInput): Block[] {
  const { t, format, language } = writer;
  const failed = verdicts.filter(({ passed }) => !passed).length;
  const values = verdicts.reduce((sum, { checks }) => sum + checks.length, 0);
  const [all, bad, compared] = [verdicts.length, failed, values].map((count) => format.fixed(count, 0));
  const finding = failed
    ? t(
        'Cases that FAIL: {0} of {1}. Do not rely on this installation until the cause is known.',
        'Casos que FALHAM: {0} de {1}. Não confie nesta instalação enquanto a causa não for conhecida.',
        bad,
        all,
      )
    : t('Cases that agree with their references: {0} of {0}.', 'Casos que conferem com a referência: {0} de {0}.', all);
  const worst = ({ checks }: Verdict): number => checks.reduce((most, one) => Math.max(most, shareOf(one)), 0);
  return [
    paragraph([
      strong(finding, failed ? 'bad' : 'good'),
      ' ',
      t('Values compared: {0}.', 'Valores comparados: {0}.', compared),
    ]),
    paragraph(
      t(
        'Each model was solved on the machine named on the cover, when this document was written. A value agrees when it differs from the expected one by no more than the tolerance; “Used” is that difference as a share of the tolerance. Results are named as “alicerce solve --json” prints them, in the units of the files, with lists counted from 0. The models are in {0}, and open like any other.',
        'Cada modelo foi calculado na máquina indicada na capa, quando este documento foi gerado. Um valor confere quando difere do esperado por não mais que a tolerância; “Uso” é essa diferença como fração da tolerância. Os resultados têm os nomes impressos por “alicerce solve --json”, nas unidades dos arquivos, com listas contadas a partir de 0. Os modelos estão em {0} e abrem como qualquer outro.',
        folder ?? 'resources/verification',
      ),
    ),
    paragraph(
      t(
        'Agreement shows that the program solves the equations of these cases correctly. It does not show that a model or its soil parameters represent a real building, and it covers only what the cases use.',
        'A concordância mostra que o programa resolve corretamente as equações destes casos. Ela não mostra que um modelo ou seus parâmetros de solo representam um edifício real, e abrange apenas o que os casos utilizam.',
      ),
    ),
    ...table(t('The cases', 'Os casos'), verdicts, [
      words(t('Case', 'Caso'), ({ title }) => title[language]),
      words(t('File', 'Arquivo'), ({ name }) => name),
      written(t('Values', 'Valores'), ({ checks }) => format.fixed(checks.length, 0)),
      written(t('Most used', 'Maior uso'), (verdict) => percent(format, worst(verdict)), '%'),
      words('', ({ passed }) => outcome(writer, passed)),
    ]),
  ];
}

export function buildManual(input: ManualInput): Memo {
  const { verdicts, language, date } = input;
  const t: Writer['t'] = (en, portuguese, ...values) => phrase(en, portuguese, ...values)[language];
  const writer = { t, language, format: createFormat(language) };
  const program = `Alicerce ${input.version}`;
  const agreeing = verdicts.filter(({ passed }) => passed).length;
  const areas = [...Map.groupBy(verdicts, ({ area }) => area[language])];
  const sections = [
    { title: t('Summary', 'Resumo'), blocks: summary(writer, input) },
    ...areas.map(([title, some]) => ({ title, blocks: some.flatMap((verdict) => caseBlocks(writer, verdict, some)) })),
  ];
  return {
    language,
    title: program,
    program,
    author: '',
    date: dateParts(date),
    cover: [
      [t('Machine', 'Máquina'), input.machine],
      [t('Date', 'Data'), longDate(date, language)],
      [t('Cases that agree', 'Casos que conferem'), t('{0} of {1}', '{0} de {1}', `${agreeing}`, `${verdicts.length}`)],
    ],
    revision: '',
    labels: labelsOf(
      language,
      t('Verification manual', 'Manual de verificação'),
      t('Reference cases, solved on this machine', 'Casos de referência, calculados nesta máquina'),
    ),
    sections: sections.map((section) => ({ ...section, id: section.title, appendix: false })),
    omitted: [],
  };
}
