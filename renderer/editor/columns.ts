import type { Model } from '../../core/model/schema.ts';
import type { Format } from '../../core/text/format.ts';
import type { Field, InputTable } from '../inputs/input-table.ts';
import { applies, getValue, optionsOf, writeFallback, writeValue } from '../inputs/values.ts';
import type { Column } from '../ui/grid/types.ts';

export interface FieldColumn extends Required<Pick<Column, 'placeholder' | 'editable' | 'options' | 'value'>> {
  field: Field;
}

/** A sheet's fields bound to its items, for the table and for the form. */
export function columnsOf(model: Model, sheet: InputTable, format: Format): (Column & FieldColumn)[] {
  const items = sheet.items(model);
  return sheet.fields(model).map((field) => {
    const name = typeof field.label === 'string' ? field.label : field.label[format.language];
    const numeric = ['number', 'whole', 'ratio'].includes(field.type);
    const text = (row: number): string => (items[row] ? writeValue(field, getValue(field, items[row]), format) : '');
    const placeholder = (row: number): string =>
      items[row] ? writeFallback(field, items[row], model, row, format) : '';
    return {
      field,
      key: field.key,
      label: field.heading ?? name,
      title: field.heading && name,
      unit: field.quantity && format.unit(field.quantity),
      kind: field.type === 'flag' ? 'flag' : numeric ? 'number' : 'text',
      width: field.width,
      text,
      placeholder,
      value(row) {
        if (field.choices || !items[row]) return text(row) || placeholder(row);
        return getValue(field, items[row]) ?? field.fallback?.(items[row], model, row);
      },
      editable: (row) => !field.readOnly && !!items[row] && applies(field, items[row]),
      options: () => optionsOf(field, model, format),
    };
  });
}
