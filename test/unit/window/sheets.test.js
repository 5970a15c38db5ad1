import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { checkModel } from '../../../core/run/check.ts';
import { parseModel } from '../../../core/exchange/model-file.ts';
import { modelSchema } from '../../../core/model/schema.ts';
import { createFormat } from '../../../core/text/format.ts';
import { DEFAULT_UNITS } from '../../../core/text/units.ts';
import { columnsOf } from '../../../renderer/editor/columns.ts';
import { locate, inputTablesOf } from '../../../renderer/inputs/catalogue.ts';
import { editCells } from '../../../renderer/inputs/edit-cells.ts';
import { addRows, deleteRows, duplicateRows } from '../../../renderer/inputs/edit-rows.ts';
import { bareColumnFeet } from '../../../renderer/inputs/foundations.ts';
import { starterModel } from '../../../renderer/start/starter.ts';
import { example, member, modelOf, node } from '../../support/models.js';

const format = createFormat('en');
const building = example('1-four-storeys');
const sheetAt = (model, path) => inputTablesOf(model).find((sheet) => sheet.path.join('/') === path);
const edit = (model, path, ...cells) =>
  editCells(
    model,
    sheetAt(model, path),
    cells.map(([row, key, text]) => ({ row, key, text })),
    format,
  );

/** The building with a row added to every table, and an analysis that has a use for the limits of sway. */
const full = inputTablesOf(building).reduce(
  (model, sheet) => (sheet.create ? addRows(model, sheet, [], 'en').model : model),
  { ...building, analyses: building.analyses.with(0, { ...building.analyses[0], sway: true }) },
);

describe('the sheets', () => {
  test('reach every key of the analysis model', () => {
    const leaves = (schema, path) => {
      const inner =
        schema.oneOf ??
        schema.anyOf ??
        (schema.items?.type === 'object' || schema.items?.oneOf ? [schema.items] : null);
      if (inner) return inner.flatMap((one) => leaves(one, path));
      if (!schema.properties) return [path.join('.')];
      return Object.entries(schema.properties).flatMap(([key, one]) => leaves(one, [...path, key]));
    };
    const reached = inputTablesOf(full).flatMap((sheet) =>
      sheet.fields(full).map(({ key }) => [...sheet.path.filter((part) => typeof part === 'string'), key].join('.')),
    );
    const keys = leaves(z.toJSONSchema(modelSchema, { unrepresentable: 'any' }), []).filter(
      (key) => !/^(building|underlay|mesh)\.|\.(generated|partOf)$/.test(key),
    );
    expect(keys).toContain('loadCases.settlements.rz');
    expect(keys.filter((key) => !reached.some((path) => `${path}.`.startsWith(`${key}.`)))).toEqual([
      '$schema',
      'format',
      'version',
    ]);
  });

  test('leave a value alone when its own text comes back, whatever the display rounded', () => {
    const odd = { ...full, nodes: full.nodes.map((one) => ({ ...one, x: one.x + 1 / 3 })) };
    const tonnes = createFormat('pt-BR', { ...DEFAULT_UNITS, force: 'tf', modulus: 'kgf/cm²' });
    for (const sheet of inputTablesOf(odd)) {
      const edits = columnsOf(odd, sheet, tonnes).flatMap(({ key, text }) =>
        sheet.items(odd).map((_, row) => ({ row, key, text: text(row) })),
      );
      expect(editCells(odd, sheet, edits, tonnes).model, sheet.title.en).toBe(odd);
    }
  });

  test('turn any text in any cell into a refusal or a model that can be stored', () => {
    const texts = fc.oneof(
      fc.string(),
      fc.constantFrom('', '0', '-1', '1e999', '1e308 GPa', '1/0', 'gen', 'circle', 'x', '__proto__', 'G'),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(2), texts), { maxLength: 12 }), (moves) => {
        let model = full;
        for (const [sheetPlace, fieldPlace, row, text] of moves) {
          const sheet = inputTablesOf(model)[sheetPlace % inputTablesOf(model).length];
          const { key } = sheet.fields(model)[fieldPlace % sheet.fields(model).length];
          model = editCells(model, sheet, [{ row, key, text }], format).model ?? model;
        }
        expect(parseModel(JSON.parse(JSON.stringify(model)))).toEqual(model);
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  test('lead from a problem to its row and field', () => {
    const { model } = edit(edit(building, 'soil/correlations', [9, 'K', '-1']).model, 'loadCases/0/distributed', [
      3,
      'from',
      '99',
    ]);
    const spots = checkModel(model).map(({ path }) => locate(model, path));
    expect(spots.map(({ sheet, place }) => [sheet.title.en, place])).toEqual(
      expect.arrayContaining([
        ['SPT correlations', 9],
        ['Distributed loads', 3],
      ]),
    );
    expect(locate(full, ['supports', 0, 'springs', 'uz']).field).toBe('springs.uz');
    expect(locate(full, ['soil', 'surface'])).toMatchObject({ place: 0, field: 'surface' });
  });
});

describe('typing', () => {
  test('two names can swap, and their references follow', () => {
    const { model } = edit(building, 'nodes', [0, 'id', 'P2.0'], [1, 'id', 'P1.0']);
    expect(model.footings.slice(0, 2).map((footing) => footing.node)).toEqual(['P2.0', 'P1.0']);
    expect(model.materials).toBe(building.materials);
  });

  test('a combination cannot take the name of a load case', () => {
    expect(edit(full, 'combinations', [0, 'id', 'G']).fault.en).toContain('already in use');
  });

  test('pasted rows may use the names that new rows would get', () => {
    const { model } = edit(modelOf({}), 'nodes', [0, 'id', 'N2'], [1, 'id', 'N1']);
    expect(model.nodes.map(({ id }) => id)).toEqual(['N2', 'N1']);
  });

  test.each([
    ['1/500', 0.002],
    ['1:250', 0.004],
    ['0,002', 0.002],
    ['500', undefined],
    ['1/0', undefined],
    ['1/2/3', undefined],
  ])('a distortion of %s is %s', (text, ratio) => {
    expect(edit(building, 'limits', [0, 'distortion', text]).model?.limits.distortion).toBe(ratio);
  });

  test('clearing the last limit leaves no empty record, which would mark runs as older', () => {
    const limited = edit(building, 'limits', [0, 'settlement', '25']).model;
    expect(limited.limits).toEqual({ settlement: 0.025 });
    expect(edit(limited, 'limits', [0, 'settlement', '']).model).toStrictEqual(building);
  });

  test('a general section takes over the rectangle’s properties', () => {
    const [section] = edit(modelOf({}), 'sections', [0, 'shape', 'Genérica']).model.sections;
    expect(section.A).toBeCloseTo(0.1, 12);
    expect(section.Iy).toBeCloseTo((0.2 * 0.5 ** 3) / 12, 12);
    expect(section).not.toHaveProperty('b');
  });
});

describe('rows', () => {
  test('Add joins the selected nodes with members', () => {
    const start = {
      ...starterModel('', 'plane-frame', 'en'),
      nodes: [node('a', 0, 0, 0), node('b', 0, 0, 3), node('c', 4, 0, 3)],
    };
    const marks = ['a', 'b', 'c'].map((id) => ({ list: 'nodes', id }));
    const { model } = addRows(start, sheetAt(start, 'members'), marks, 'en');
    expect(model.members.map(({ id, start, end }) => id + start + end)).toEqual(['M1ab', 'M2bc']);
  });

  test('a generated item refuses edits, and its copy takes them', () => {
    const made = modelOf({ nodes: [{ ...node('a', 0, 0, 0), generated: 'building' }] });
    const { model } = duplicateRows(made, sheetAt(made, 'nodes'), [0]);
    expect(edit(model, 'nodes', [0, 'x', '1']).fault.en).toContain('generated');
    expect(edit(model, 'nodes', [1, 'x', '1']).model.nodes[1]).toStrictEqual(node('a 1', 1, 0, 0));
  });

  test('duplicates continue the numbering', () => {
    const { model, places } = duplicateRows(building, sheetAt(building, 'footings'), [0, 1]);
    expect(places.map((place) => model.footings[place].id)).toEqual(['S13', 'S14']);
  });

  test('deleting one of two nodes with the same name keeps the members', () => {
    const twice = { ...building, nodes: [...building.nodes, building.nodes[0]] };
    expect(deleteRows(twice, sheetAt(twice, 'nodes'), [building.nodes.length])).toEqual(building);
  });

  test('footings go under columns on sloping ground, and not under one that stands on a beam', () => {
    const nodes = [
      node('a', 0, 0, 0),
      node('b', 0, 0, 3),
      node('c', 2, 0, 3),
      node('d', 4, 0, 3),
      node('e', 4, 0, 1),
      node('f', 2, 0, 6),
    ];
    const members = ['ab', 'bc', 'cd', 'de', 'cf'].map(([start, end]) => member(start, end));
    expect(bareColumnFeet(modelOf({ nodes, members }))).toEqual(['a', 'e']);
  });
});
