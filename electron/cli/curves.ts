import { FIT_WORDS, threeDigits, writeEstimate } from '../../core/run/fit/words.ts';
import { readCurve } from '../../core/exchange/readings/curve.ts';
import { curveSummary } from '../../core/exchange/readings/summary.ts';
import { readSheets } from '../../core/exchange/sheets/read.ts';
import { clayCurveSchema, FITTED_QUANTITIES, FITTED_SYMBOLS, type ClayCurve } from '../../core/model/monitoring.ts';
import { DRAINAGES } from '../../core/model/time-schema.ts';
import { fitCurve, type CurveFit } from '../../core/soil/consolidation/curve-fit.ts';
import { createFormat, type Format } from '../../core/text/format.ts';
import { phrase, text, type Text } from '../../core/text/language.ts';
import { parseQuantity } from '../../core/text/parse.ts';
import { error, InputError, warning } from '../../core/text/problem.ts';
import type { Quantity } from '../../core/text/units.ts';
import { refusal } from '../system/failures.ts';
import { readBytes } from '../system/input.ts';
import { EXIT, type OptionName, type Request } from './commands.ts';
import { choicesOf, oneOf, settle } from './sheet-options.ts';
import { withSource } from './source.ts';
import { table } from './table.ts';

const NEEDS = text(
  'A sheet needs --thickness, --stress and --drainage, as in --thickness 2cm --stress 100kPa --drainage double.',
  'Uma planilha precisa de --thickness, --stress e --drainage, como em --thickness 2cm --stress 100kPa --drainage double.',
);
const NO_CURVES = text(
  'The model has no consolidation curves (“clayCurves”).',
  'O modelo não tem curvas de adensamento (“clayCurves”).',
);

async function curveInSheet(request: Request, format: Format): Promise<ClayCurve> {
  function amount(option: OptionName, quantity: Quantity): number | undefined {
    const typed = request.optionOf(option);
    const parsed = typed === undefined ? undefined : parseQuantity(typed, quantity, format);
    if (parsed && 'fault' in parsed) throw refusal('usage', phrase('--{0}: {1}', '--{0}: {1}', option, parsed.fault));
    return parsed?.value;
  }
  const [thickness, stress] = [amount('thickness', 'length'), amount('stress', 'pressure')];
  const drainage = oneOf(request, 'drainage', DRAINAGES);
  if (thickness === undefined || stress === undefined || !drainage) throw refusal('usage', NEEDS);
  const creep = oneOf(request, 'creep', clayCurveSchema.shape.creep.unwrap().options);
  const sheets = await readSheets(readBytes(request.file));
  const read = readCurve(sheets, choicesOf(request, sheets));
  settle(read, request);
  const { readings } = read;
  request.terminal.say(curveSummary(readings, format));
  const kind = thickness < 0.2 ? 'oedometer' : 'field';
  return { id: 'curve', kind, thickness, stress, drainage, creep, ramp: amount('ramp', 'time'), readings };
}

function linesOf(id: string, { parameters, slope, scatter }: CurveFit, format: Format): string[] {
  const say = (words: Text): string => words[format.language];
  const rows = parameters.map((one) => {
    const quantity = FITTED_QUANTITIES[one.name];
    return [
      `${FITTED_SYMBOLS[one.name]} (${format.unit(quantity)})`,
      ...Object.values(writeEstimate(one, quantity, format)),
    ];
  });
  if (slope)
    rows.push([
      say(text('δ₁ by the slope (/d)', 'δ₁ pela inclinação (/d)')),
      threeDigits(slope.rate, 'rate', format),
      '',
    ]);
  rows.push([
    `${say(FIT_WORDS.scatter)} (${format.unit('displacement')})`,
    threeDigits(scatter, 'displacement', format),
    '',
  ]);
  return [id, ...table([[FIT_WORDS.parameter, FIT_WORDS.fitted, FIT_WORDS.range].map(say), ...rows], 1), ''];
}

export async function fitCurves(request: Request): Promise<number> {
  const { file, flags, terminal } = request;
  const format = createFormat(terminal.language);
  const isSheet = [...flags].some((flag) => flag !== 'json' && flag !== 'lang') || /\.(csv|tsv|txt|xlsx?)$/i.test(file);
  const curves = isSheet
    ? [await curveInSheet(request, format)]
    : await withSource(file, ({ model }) => model.clayCurves);
  if (!curves.length) throw refusal('no-curves', NO_CURVES);
  const fits = curves.map((curve) => {
    const fit = fitCurve(curve);
    const named = (cause: Text): Text =>
      isSheet ? cause : phrase('Curve “{0}”: {1}', 'Curva “{0}”: {1}', curve.id, cause);
    if ('fault' in fit) throw new InputError(error('no-fit', named(fit.fault)));
    terminal.report([...(fit.doubt ? [fit.doubt] : []), ...fit.notes].map((note) => warning('curve', named(note))));
    return [curve.id, fit] as const;
  });
  if (!flags.has('json')) terminal.print(fits.flatMap(([id, fit]) => linesOf(id, fit, format)).slice(0, -1));
  else {
    const reports = fits.map(([id, { clay, parameters, offset, scatter, slope, doubt }]) => [
      id,
      {
        consolidation: doubt ? null : clay,
        parameters: Object.fromEntries(parameters.map(({ name, ...range }) => [name, range])),
        offset,
        scatter,
        slope,
      },
    ]);
    terminal.printJson({ curves: Object.fromEntries(reports) });
  }
  return EXIT.done;
}
