// From a field's value to the text that the user sees, and back.
import { indexById } from '../../core/model/lookup.ts';
import { valueAt } from '../../core/model/names.ts';
import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import type { Text } from '../../core/text/language.ts';
import { parseNumber, parseQuantity } from '../../core/text/parse.ts';
import { FAULTS, GRID } from '../locales/editor.ts';
import { fold } from '../ui/grid/order.ts';
import { withValue, type Field, type Value } from './input-table.ts';

export type Reading = { value: Value } | { fault: Text };

export const applies = (field: Field, item: object): boolean => field.applies?.(item) ?? true;

/** Undefined where the field is empty, or does not apply. */
export function getValue(field: Field, item: object): Value {
  if (!applies(field, item)) return undefined;
  const value = field.get ? field.get(item) : (valueAt(item, field.key.split('.')) as Value);
  return field.type === 'flag' ? !!value : value;
}

export function setValue(field: Field, item: object, value: Value): object {
  if (getValue(field, item) === value) return item;
  return field.set
    ? field.set(item, value)
    : withValue(item, field.key.split('.'), value === false ? undefined : value);
}

/** With all its digits, so that it reads back the same. */
export function writeValue(field: Field, value: Value, format: Format): string {
  if (value === undefined) return '';
  if (field.write) return field.write(value, format);
  if (typeof value === 'boolean') return GRID[value ? 'yes' : 'no'][format.language];
  if (typeof value === 'string') return field.choices?.[value][format.language] ?? value;
  if (field.type === 'ratio' && value > 0 && value < 1) return `1/${format.exact(1 / value, 'number')}`;
  return format.exact(value, field.quantity ?? 'number');
}

const ESTIMATE = '≈';

/** What stands in grey while a field is empty. */
export function writeFallback(field: Field, item: object, model: Model, place: number, format: Format): string {
  const value = field.fallback?.(item, model, place);
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value)))
    return field.blank?.[format.language] ?? '';
  const estimate = field.estimated?.(model, place);
  const mark = estimate ? `${ESTIMATE} ` : '';
  if (typeof value !== 'number' || field.type === 'ratio') return mark + writeValue(field, value, format);
  // Computed values are rounded for the eye, and have no group marks so that they paste as numbers.
  const shown = format.convert(value, field.quantity ?? 'number');
  return (
    mark +
    format.exact(Math.abs(shown) < 1e5 ? Number(shown.toPrecision(estimate ? 3 : 5)) : Math.round(shown), 'number')
  );
}

/** All that a choice or a reference accepts. */
export function optionsOf(field: Field, model: Model, format: Format): string[] | undefined {
  if (field.choices) return Object.values(field.choices).map((name) => name[format.language]);
  if (field.names) return [...new Set(field.names)];
  return field.targets && [...new Set(field.targets.flatMap((list) => model[list].map(({ id }) => id)))];
}

function readChoice(choices: Record<string, Text>, typed: string, format: Format): Reading {
  if (Object.hasOwn(choices, typed)) return { value: typed };
  const entries = Object.entries(choices);
  const named = entries.filter(([, name]) => Object.values(name).some((words) => fold(words) === fold(typed)));
  const found = named.length
    ? named
    : entries.filter(([, name]) => fold(name[format.language]).startsWith(fold(typed)));
  if (found.length === 1) return { value: found[0][0] };
  return { fault: FAULTS.choice(typed, entries.map(([, name]) => name[format.language]).join(', ')) };
}

function readFlag(typed: string, format: Format): Reading {
  if (/^(1|x|y|yes|s|sim|true|verdadeiro)$/.test(fold(typed))) return { value: true };
  if (/^(0|n|no|nao|false|falso|)$/.test(fold(typed))) return { value: false };
  return { fault: FAULTS.choice(typed, `${GRID.yes[format.language]}, ${GRID.no[format.language]}`) };
}

/** `1/500` or `0.002`. A bare 500 is refused: as a ratio it would pass every check. */
function readRatio(typed: string, format: Format): Reading {
  const [top, bottom = '1', extra] = typed.split(/[/:]/);
  const [over, under] = [top, bottom].map((part) => parseNumber(part, format.language));
  const value = 'value' in over && 'value' in under && extra === undefined ? over.value / under.value : NaN;
  return value > 0 && value < 1 ? { value } : { fault: FAULTS.ratio(typed) };
}

export function readValue(field: Field, typed: string, model: Model, format: Format): Reading {
  if (field.read) return field.read(typed, format);
  const trimmed = (field.estimated ? typed.replace(ESTIMATE, '') : typed).trim();
  if (field.type === 'id') return { value: typed };
  if (field.type === 'text') return { value: typed === '' && field.optional ? undefined : typed };
  if (field.type === 'flag') return readFlag(trimmed, format);
  const id = [typed, trimmed].find(
    (name) => field.names?.includes(name) || field.targets?.some((list) => indexById(model[list]).has(name)),
  );
  if (id !== undefined) return { value: id };
  if (!trimmed) return field.optional ? { value: undefined } : { fault: FAULTS.required };
  if (field.type === 'reference') return { fault: FAULTS.unknown(typed) };
  if (field.choices) return readChoice(field.choices, trimmed, format);
  if (field.type === 'ratio') return readRatio(trimmed, format);
  const parsed = parseQuantity(trimmed, field.quantity ?? 'number', format);
  if ('fault' in parsed) return parsed;
  if (field.type === 'whole' && !Number.isInteger(parsed.value)) return { fault: FAULTS.whole(trimmed) };
  return Number.isFinite(parsed.value) ? parsed : parseNumber('∞', format.language);
}
