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

/** Only the sections needed: the parser never returns from some damaged tables. Also every entity type in them. */
function neededPart(written: string): { source: string; types: Set<string> } {
  const lines = written.trimStart().split(/\r\n|\r|\n/);
  const kept: string[] = [];
  const types = new Set<string>();
  let keeping = false;
  for (let place = 0; place + 1 < lines.length; place += 2) {
    const [code, value] = [lines[place].trim(), lines[place + 1].trim()];
    if (code === '0' && value === 'EOF') break;
    if (!/^-?\d+$/.test(code)) throw new SyntaxError('Not a group code.');
    if (code === '0' && value === 'SECTION') keeping = SECTIONS.includes(lines[place + 3]?.trim());
    // Codes from 240 up hold handles, colours and applications' data.
    if (keeping && Number(code) < 240) kept.push(code, value);
    if (keeping && code === '0') types.add(value);
    if (code === '0' && value === 'ENDSEC') keeping = false;
  }
  if (keeping) throw new SyntaxError('A section does not end.');
  return { source: [...kept, '0', 'EOF'].join('\n'), types };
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
    const { source, types } = neededPart(decodeText(bytes).text);
    const parser = new DxfParser();
    for (const type of types) keepGroups(parser, type);
    const dxf = parser.parseSync(source);
    if (!dxf?.entities) throw new SyntaxError('No ENTITIES section.');
    const blocks: DxfFile['blocks'] = new Map();
    for (const [name, { position, entities }] of Object.entries(dxf.blocks ?? {})) {
      blocks.set(name.toUpperCase(), { base: [position?.x ?? 0, position?.y ?? 0], entities: withVertices(entities) });
    }
    return { unitCode: dxf.header?.$INSUNITS, entities: withVertices(dxf.entities), blocks };
  } catch {
    throw new InputError(error('unreadable-file', DAMAGED));
  }
}
