import DxfParser, { type IEntity } from 'dxf-parser';
import { decodeText } from '../../text/decode.ts';
import { text } from '../../text/language.ts';
import { error, InputError } from '../../text/problem.ts';
import { hasSignature } from '../signature.ts';
import type { Point } from './types.ts';

export interface Group {
  code: number;
  value: string | number | boolean;
}

export interface Entity {
  type: string;
  groups: Group[];
  /** Of a POLYLINE. */
  vertices: Entity[];
}

export interface DxfFile {
  unitCode: unknown;
  entities: Entity[];
  /** Those that are off or frozen, in capitals. */
  hiddenLayers: Set<string>;
  /** By name in capitals. */
  blocks: Map<string, { base: Point; entities: Entity[] }>;
}

const NOT_ASCII = text(
  'DWG and binary DXF cannot be read. In your CAD program, save the drawing as ASCII DXF.',
  'Não é possível ler DWG nem DXF binário. No programa de CAD, salve o desenho como DXF ASCII.',
);
const DAMAGED = text(
  'This file is not a DXF drawing, or is incomplete. Save it again from your CAD program as ASCII DXF.',
  'Este arquivo não é um desenho DXF, ou está incompleto. Salve-o de novo no programa de CAD como DXF ASCII.',
);
const SECTIONS = ['HEADER', 'BLOCKS', 'ENTITIES'];

export function numberAt(entity: Entity, code: number, fallback = 0): number {
  return Number(entity.groups.find((group) => group.code === code)?.value ?? fallback);
}

export function stringAt(entity: Entity, code: number): string {
  return String(entity.groups.find((group) => group.code === code)?.value ?? '');
}

export function pointAt(entity: Entity, code: number): Point {
  return [numberAt(entity, code), numberAt(entity, code + 10)];
}

const isNumeric = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);

/** The library reads a number up to its first odd character, so that “0,2” would be 0. */
function wholeNumber(value: string): string {
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(value) ? value.replace(',', '.') : 'NaN';
}

/** Codes and values in turn, by the name of their section. Sections of one name are joined, and comments dropped. */
function sectionsIn(written: string): Map<string, string[]> {
  const lines = written.trim().split(/\r*\n|\r/);
  const sections = new Map<string, string[]>();
  let [open, opening] = [undefined as string[] | undefined, false];
  for (let place = 0; place + 1 < lines.length; place += 2) {
    // A value may be blank, but a code never is.
    while (!lines[place].trim()) place++;
    const [code, value] = [Number(lines[place]), lines[place + 1]?.trim() ?? ''];
    // Drawings joined in one file go on after the first one's end.
    if (code === 0 && value === 'EOF' && !lines.slice(place).some((line) => line.trim() === 'SECTION')) break;
    if (!/^-?\d+$/.test(lines[place].trim())) throw new SyntaxError('Not a group code.');
    // Codes from 240 up hold handles, colours, comments and applications' data.
    if (code >= 240) continue;
    if (opening) {
      if (code !== 2) throw new SyntaxError('A section has no name.');
      sections.set(value, (open = sections.get(value) ?? []));
      opening = false;
    } else if (code === 0 && value === 'SECTION') opening = true;
    else if (code === 0 && (value === 'ENDSEC' || value === 'EOF')) open = undefined;
    else if (open) open.push(String(code), isNumeric(code) ? wholeNumber(value) : value);
    else if (code === 0) throw new SyntaxError('An entity lies outside any section.');
  }
  if (SECTIONS.some((name) => open && open === sections.get(name))) throw new SyntaxError('A section does not end.');
  return sections;
}

/** A frozen layer has the first of its flags set, and one that is off has a negative colour. */
function hiddenLayersIn(tables: string[]): Set<string> {
  const hidden = new Set<string>();
  let [type, name] = ['', ''];
  for (let place = 0; place < tables.length; place += 2) {
    const [code, value] = [tables[place], tables[place + 1]];
    if (code === '0') type = value;
    else if (code === '2') name = value.toUpperCase();
    else if (type === 'LAYER' && (code === '70' ? Number(value) & 1 : code === '62' && Number(value) < 0))
      hidden.add(name);
  }
  return hidden;
}

/** Only the sections needed: the parser never returns from some damaged tables. Also every entity type in them. */
function neededPart(written: string): { source: string; types: Set<string>; hiddenLayers: Set<string> } {
  const sections = sectionsIn(written);
  const needed = SECTIONS.flatMap((name) => {
    const groups = sections.get(name);
    return groups ? ['0', 'SECTION', '2', name].concat(groups, '0', 'ENDSEC') : [];
  });
  const types = new Set(needed.filter((_, place) => place % 2 && needed[place - 1] === '0'));
  return {
    source: [...needed, '0', 'EOF'].join('\n'),
    types,
    hiddenLayers: hiddenLayersIn(sections.get('TABLES') ?? []),
  };
}

/** The stock handlers lose a circle's extrusion, attributes and unknown entities, and hang on a POLYLINE with no end. */
function keepGroups(parser: DxfParser, type: string): void {
  parser.registerEntityHandler(
    class {
      ForEntityName = type as never;
      parseEntity(scanner: { next(): Group }): IEntity {
        const groups: Group[] = [];
        for (let group = scanner.next(); group.code !== 0; group = scanner.next()) groups.push(group);
        return { type, groups, vertices: [] } as unknown as IEntity;
      }
    },
  );
}

function withVertices(parsed: IEntity[] = []): Entity[] {
  const entities: Entity[] = [];
  for (const entity of parsed as unknown as Entity[]) {
    if (entity.type === 'VERTEX') entities.at(-1)?.vertices.push(entity);
    else if (entity.type !== 'SEQEND') entities.push(entity);
  }
  return entities;
}

export function parseDxf(bytes: Uint8Array): DxfFile {
  if (hasSignature(bytes, 'AC10') || hasSignature(bytes, 'AutoCAD Binary DXF')) {
    throw new InputError(error('unsupported-file', NOT_ASCII));
  }
  try {
    const { source, types, hiddenLayers } = neededPart(decodeText(bytes).text);
    const parser = new DxfParser();
    for (const type of types) keepGroups(parser, type);
    const dxf = parser.parseSync(source);
    if (!dxf?.entities) throw new SyntaxError('No ENTITIES section.');
    const blocks: DxfFile['blocks'] = new Map();
    for (const [name, { position, entities }] of Object.entries(dxf.blocks ?? {})) {
      blocks.set(name.toUpperCase(), { base: [position?.x ?? 0, position?.y ?? 0], entities: withVertices(entities) });
    }
    return { unitCode: dxf.header?.$INSUNITS, entities: withVertices(dxf.entities), hiddenLayers, blocks };
  } catch {
    throw new InputError(error('unreadable-file', DAMAGED));
  }
}
