import { readdirSync, readFileSync } from 'node:fs';
import { cpus, machine, release, type } from 'node:os';
import { join, posix } from 'node:path';
import { expectationSchema, verifyCase, type ReferenceCase, type Verdict } from '../../core/run/verification.ts';
import { buildManual } from '../../core/memo/manual.ts';
import { parseJson } from '../../core/model/json.ts';
import { decodeText } from '../../core/text/decode.ts';
import { phrase, text, type Language, type Text } from '../../core/text/language.ts';
import { typeset } from '../pdf/render.ts';
import { onFile, refusal } from '../system/failures.ts';
import { readBytes, readModelFile } from '../system/input.ts';
import { RESOURCES, VERSION } from '../system/paths.ts';
import type { Output } from './jobs.ts';

const SHIPPED = join(RESOURCES, 'verification');
const MODEL = '.model.json';

/** In the manual's order. The cases of any other folder follow, under its name. */
const AREAS = new Map([
  ['main', text('Frames, springs and footings', 'Pórticos, molas e sapatas')],
  ['frames', text('Constraints, stability and large displacements', 'Vínculos, estabilidade e grandes deslocamentos')],
  ['foundations', text('Foundations', 'Fundações')],
  ['ground', text('Layered ground', 'Solo estratificado')],
  ['time', text('Stages and consolidation', 'Etapas construtivas e adensamento')],
  ['floors', text('Slabs, walls and rafts', 'Lajes, paredes e radiers')],
  ['.', text('Cases', 'Casos')],
]);

/** Folder by folder, since listing a whole tree at once is not sure to work inside Electron's archive. */
function namesIn(folder: string): string[] {
  return onFile(folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
    if (entry.isDirectory()) return namesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`);
    return entry.name.endsWith(MODEL) ? entry.name.slice(0, -MODEL.length) : [];
  });
}

function readExpectation(path: string): { source: string; checks: ReferenceCase['checks'] } {
  const bytes = readBytes(path);
  try {
    return expectationSchema.parse(parseJson(decodeText(bytes).text));
  } catch {
    const message = phrase(
      '“{0}” must be JSON with a "source" and a list of "checks", each with a "path", a "value" and "within".',
      '“{0}” deve ser um JSON com "source" e uma lista "checks", cada item com "path", "value" e "within".',
      path,
    );
    throw refusal('bad-expectation', message);
  }
}

/** The cases whose name is one of `only`, or lies in such a folder; all where it is empty. */
export function readCases(folder = SHIPPED, only: string[] = []): ReferenceCase[] {
  const table = readFileSync(join(SHIPPED, 'pt-BR.json'), 'utf8');
  const portuguese = new Map(Object.entries(JSON.parse(table) as Record<string, string>));
  const translated = (en: string): Text => text(en, portuguese.get(en) ?? en);
  const rank = (name: string): number => [...AREAS.keys(), posix.dirname(name)].indexOf(posix.dirname(name));
  const all = namesIn(folder).sort();
  const within = (part: string): string[] => all.filter((name) => `${name}/`.startsWith(`${part}/`));
  const missing = only.find((part) => !within(part).length);
  if (!all.length || missing !== undefined) {
    const message = phrase(
      'There is no reference case at “{0}”. A case is a NAME.model.json beside a NAME.expect.json.',
      'Não há caso de referência em “{0}”. Um caso é um NOME.model.json ao lado de um NOME.expect.json.',
      join(folder, missing ?? ''),
    );
    throw refusal('no-cases', message);
  }
  const names = only.length ? [...new Set(only.flatMap(within))] : all;
  return names
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => {
      const model = readModelFile(join(folder, name + MODEL));
      const { source, checks } = readExpectation(join(folder, `${name}.expect.json`));
      const area = AREAS.get(posix.dirname(name)) ?? translated(posix.dirname(name));
      return { name, area, title: translated(model.title || name), source: translated(source), model, checks };
    });
}

export function verifyCases(cases: ReferenceCase[], onCase: (done: number, next: ReferenceCase) => void): Verdict[] {
  return cases.map((reference, done) => {
    onCase(done, reference);
    return verifyCase(reference);
  });
}

export function verifyJob(language: Language, give: (output: Output) => void): void {
  const cases = readCases();
  const verdicts = verifyCases(cases, (done) => give({ type: 'verifying', done, of: cases.length }));
  const failed = verdicts.filter(({ passed }) => !passed).map(({ name }) => name);
  give({ type: 'manual', bytes: manualPdf(verdicts, language), verified: { cases: cases.length, failed } });
}

export function manualPdf(verdicts: Verdict[], language: Language, folder?: string): Uint8Array {
  const { node, electron } = process.versions as Record<string, string | undefined>;
  const parts = [`${type()} ${release()} ${machine()}`, cpus()[0]?.model.trim(), `Node ${node}`];
  const described = [...parts, electron && `Electron ${electron}`].filter(Boolean).join(' · ');
  const input = { verdicts, folder, language, version: VERSION, machine: described, date: new Date() };
  return typeset(buildManual(input), undefined, RESOURCES);
}
