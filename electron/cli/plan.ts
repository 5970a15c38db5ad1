import { basename } from 'node:path';
import { sectionOf } from '../../core/exchange/dxf/adopt.ts';
import { readDrawing } from '../../core/exchange/dxf/drawing.ts';
import { obstacleTo, ORIGINS, readPlan, withPlan, type Plan, type PlanChoices } from '../../core/exchange/dxf/plan.ts';
import { CHANGE_KINDS, type Change } from '../../core/exchange/dxf/revision.ts';
import { DRAWING_UNITS, type Drawing, type DrawingUnit } from '../../core/exchange/dxf/types.ts';
import { columnLayerOf } from '../../core/exchange/dxf/units.ts';
import { createFormat } from '../../core/text/format.ts';
import { phrase, text } from '../../core/text/language.ts';
import { refusal } from '../system/failures.ts';
import { readBytes } from '../system/input.ts';
import { EXIT, type Request } from './commands.ts';
import { keepModel } from './keep-model.ts';
import { oneOf } from './sheet-options.ts';
import { withSource, type Source } from './source.ts';
import { table } from './table.ts';

const NEEDS_MODEL = text('-o and --apply need --into.', '-o e --apply precisam de --into.');
const NO_BUILDING = text(
  'The model has no storey model, so it cannot take columns from a plan.',
  'O modelo não tem um edifício por pavimentos, e não pode receber pilares de uma planta.',
);
const NOT_APPLIED = text(
  'Nothing was changed. Add --apply for a project, or -o to write a new model.',
  'Nada foi alterado. Acrescente --apply para um projeto, ou -o para gravar um novo modelo.',
);
const KEPT = text('Kept', 'Mantido');

function choicesOf(request: Request, drawing: Drawing): PlanChoices {
  const names = drawing.layers.map(({ name }) => name);
  const without = request.without?.split(',').map((name) => name.trim()) ?? [];
  const unknown = without.find((name) => !names.includes(name));
  const columnLayer = oneOf(request, 'layer', names) ?? columnLayerOf(drawing);
  if (unknown !== undefined)
    throw refusal('usage', phrase('The drawing has no layer “{0}”.', 'O desenho não tem a camada “{0}”.', unknown));
  if (columnLayer === undefined) {
    throw refusal(
      'usage',
      phrase(
        'Name the columns’ layer with --layer: {0}.',
        'Indique a camada dos pilares com --layer: {0}.',
        names.join(', '),
      ),
    );
  }
  return {
    columnLayer,
    layers: drawing.layers.filter(({ name, hidden }) => !hidden && !without.includes(name)).map(({ name }) => name),
    unit: oneOf(request, 'unit', Object.keys(DRAWING_UNITS) as DrawingUnit[]),
    origin: oneOf(request, 'origin', ORIGINS),
  };
}

function printColumns({ columns }: Plan, { terminal }: Request): void {
  const format = createFormat(terminal.language);
  const headings = [text('Column', 'Pilar')[terminal.language], 'x (m)', 'y (m)', 'bx (m)', 'by (m)', '°'];
  const rows = columns.map((column) => {
    const { bx, by, round, roll = 0 } = sectionOf(column);
    const [x, y, ...sides] = [column.x, column.y, bx, by].map((length) => format.fixed(length, 3));
    return [column.label ?? '?', x, y, ...(round ? [`Ø ${sides[0]}`, '', ''] : [...sides, format.fixed(roll, 1)])];
  });
  terminal.print(table([headings, ...rows], 1));
}

function printChanges(changes: Change[], { terminal }: Request): void {
  const { language } = terminal;
  const rows = changes.map(({ id, kind, detail, advised }) => [
    id,
    (advised ? CHANGE_KINDS[kind] : KEPT)[language],
    detail[language],
  ]);
  if (rows.length) terminal.print(table(rows, 3));
}

export async function importPlan(request: Request): Promise<number> {
  const { file, output, flags, terminal, optionOf } = request;
  const into = optionOf('into');
  const applies = !!output || flags.has('apply');
  if (into === undefined && applies) throw refusal('usage', NEEDS_MODEL);
  const drawing = readDrawing(readBytes(file));
  const choices = choicesOf(request, drawing);

  function read(source?: Source): Plan {
    if (source && !source.model.building) throw refusal('usage', NO_BUILDING);
    const plan = readPlan(drawing, choices, source?.model);
    const { unit, columnLayer, origin } = plan.taken;
    terminal.report(plan.problems);
    terminal.say(
      phrase(
        'Columns on the layer {0}: {1} (--unit {2} --origin {3}).',
        'Pilares na camada {0}: {1} (--unit {2} --origin {3}).',
        columnLayer ?? '',
        plan.columns.length,
        unit,
        origin,
      ),
    );
    if (!source || into === undefined) return plan;
    const changes = plan.revision?.changes.filter(({ advised }) => advised) ?? [];
    const obstacle = obstacleTo(plan, changes);
    if (applies && obstacle) throw refusal('usage', obstacle);
    if (applies) keepModel(withPlan(source.model, basename(file), plan, changes), source, into, request);
    else terminal.say(NOT_APPLIED);
    return plan;
  }
  const plan = into === undefined ? read() : await withSource(into, read);

  if (flags.has('json')) {
    const changes = plan.revision?.changes.map(({ kind, id, advised }) => ({ kind, id, advised }));
    terminal.printJson({ unit: plan.taken.unit, columns: plan.columns, changes });
  } else if (plan.revision) printChanges(plan.revision.changes, request);
  else printColumns(plan, request);
  return EXIT.done;
}
