import { existsSync, mkdirSync } from 'node:fs';
import { basename, parse } from 'node:path';
import type { Caller, ModelChange, OpenProject } from '../../core/api.ts';
import { parseModel, writeModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import { text } from '../../core/text/language.ts';
import { createProject, Project } from '../store/project.ts';
import { fileRefusal, onFile, refusal } from '../system/failures.ts';
import { isDatabase, readModelFile } from '../system/input.ts';
import { isSameFile, writeOutput } from '../system/output.ts';
import { safeName, unusedPath } from './file-names.ts';
import type { Handlers } from './host.ts';
import type { Session } from './session.ts';

const UNTITLED = text('Project', 'Projeto');

const STALE = text(
  'Another window has changed this project since this one opened it. Open the project again, or use Save as to keep this version.',
  'Outra janela alterou este projeto depois que esta o abriu. Abra o projeto novamente, ou use Salvar como para manter esta versão.',
);

function contentsOf(project: Project): OpenProject {
  const { path, model } = project;
  const runs = project.runs();
  return { path, model, runs, memo: project.note('memo') ?? {}, news: project.news('toldInWindow', runs) };
}

export function describeProject(session: Session, caller: Caller, contents?: OpenProject): OpenProject {
  const { projects, solving } = session;
  const described = contents ?? contentsOf(projects.of(caller));
  projects.seenBy(caller);
  return solving?.state && solving.project === described.path ? { ...described, solving: solving.state } : described;
}

/** For work on the stored model, which must be the one that the caller shows. */
export function shownProject({ projects }: Session, caller: Caller): Project {
  if (!projects.isInStep(caller)) throw refusal('conflict', STALE);
  return projects.of(caller);
}

/** The project that was open stays open unless this one can be read. */
function enter(session: Session, caller: Caller, path: string): OpenProject {
  const project = new Project(path);
  try {
    const contents = contentsOf(project);
    session.switchTo(caller, project);
    return describeProject(session, { ...caller, project: project.path }, contents);
  } catch (cause) {
    project.close();
    throw cause;
  }
}

function create(session: Session, caller: Caller, model: Model, title: string): OpenProject {
  const folder = session.host.folders.projects;
  onFile(folder, () => mkdirSync(folder, { recursive: true }));
  const path = unusedPath(folder, safeName(title, UNTITLED[session.user.preferences().language]), 'alicerce');
  session.projects.abandon(path);
  createProject(path, model);
  return enter(session, caller, path);
}

export function openFile(session: Session, caller: Caller, path: string): OpenProject {
  if (isDatabase(path)) return enter(session, caller, path);
  const model = readModelFile(path);
  return create(session, caller, model, model.title || parse(path).name);
}

function saveAs(session: Session, caller: Caller, path: string): OpenProject {
  const { projects, solving } = session;
  session.checkChosen('save', path);
  const project = projects.of(caller);
  if (isSameFile(path, project.path) && existsSync(path)) {
    shownProject(session, caller);
    return describeProject(session, caller);
  }
  if (solving?.state && isSameFile(path, solving.project)) throw fileRefusal('busy', path);
  if (!isSameFile(path, project.path)) projects.abandon(path);
  project.copyTo(path);
  return enter(session, caller, path);
}

/** Parts that did not change stay the same objects, which is how the store knows not to write them. */
function applyChange(model: Model, { set, unset }: ModelChange): Model {
  const changed = new Set([...Object.keys(set), ...unset]);
  const kept = Object.fromEntries(Object.entries(model).filter(([key]) => !changed.has(key)));
  return { ...parseModel({ ...kept, ...set }), ...kept };
}

export function projectHandlers(session: Session): Handlers<'project'> {
  const { projects, user } = session;
  return {
    'project.create': ({ model }, caller) => create(session, caller, model, model.title),
    'project.open'({ path }, caller) {
      session.checkChosen('open', path);
      return openFile(session, caller, path);
    },
    'project.saveAs': ({ path }, caller) => saveAs(session, caller, path),
    'project.copyName'(_, caller) {
      const { name } = parse(projects.of(caller).path);
      return basename(unusedPath(session.folder(caller), name.replace(/ \(\d+\)$/, ''), 'alicerce'));
    },
    'project.close'(_, caller) {
      session.switchTo(caller, undefined);
      return null;
    },
    'project.exportModel'({ path }, caller) {
      session.checkExport(caller, path);
      writeOutput(path, true, writeModel(shownProject(session, caller).model));
      return null;
    },
    'project.change'(change, caller) {
      const { title } = projects.of(caller).model;
      projects.change(caller, (project) => project.setModel(applyChange(project.model, change)));
      const project = projects.of(caller);
      if (project.model.title !== title) user.remember(project.path, project.model.title);
      return project.runs();
    },
    'project.setMemo'(options, caller) {
      projects.of(caller).setNote('memo', options);
      return null;
    },
    'project.told'(_, caller) {
      projects.of(caller).markTold('toldInWindow');
      return null;
    },
  };
}
