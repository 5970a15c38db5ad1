import { existsSync, mkdirSync } from 'node:fs';
import { parse } from 'node:path';
import type { ModelChange, OpenProject } from '../../core/api.ts';
import { parseModel, writeModel } from '../../core/exchange/model-file.ts';
import type { Model } from '../../core/model/schema.ts';
import { text } from '../../core/text/language.ts';
import { createProject, Project } from '../store/project.ts';
import { onFile } from '../system/failures.ts';
import { isDatabase, readModelFile } from '../system/input.ts';
import { isSameFile, writeOutput } from '../system/output.ts';
import { safeName, unusedPath } from './file-names.ts';
import type { Handlers } from './host.ts';
import type { Session } from './session.ts';

const UNTITLED = text('Project', 'Projeto');

export function describeProject(project: Project): OpenProject {
  return { path: project.path, model: project.model, runs: project.runs() };
}

/** The project that was open stays open unless this one can be read. */
function enter(session: Session, path: string): OpenProject {
  const project = new Project(path);
  try {
    const described = describeProject(project);
    session.switchTo(project);
    return described;
  } catch (cause) {
    project.close();
    throw cause;
  }
}

function create(session: Session, model: Model, title: string): OpenProject {
  const folder = session.host.folders.projects;
  onFile(folder, () => mkdirSync(folder, { recursive: true }));
  const path = unusedPath(folder, safeName(title, UNTITLED[session.user.preferences().language]), 'alicerce');
  createProject(path, model);
  return enter(session, path);
}

export function openFile(session: Session, path: string): OpenProject {
  if (isDatabase(path)) return enter(session, path);
  const model = readModelFile(path);
  return create(session, model, model.title || parse(path).name);
}

/** Parts that did not change stay the same objects, which is how the store knows not to write them. */
function applyChange(model: Model, { set, unset }: ModelChange): Model {
  const changed = new Set([...Object.keys(set), ...unset]);
  const kept = Object.fromEntries(Object.entries(model).filter(([key]) => !changed.has(key)));
  return { ...parseModel({ ...kept, ...set }), ...kept };
}

export function projectHandlers(session: Session): Handlers<'project'> {
  return {
    'project.create': ({ model }) => create(session, model, model.title),
    'project.open'({ path }) {
      session.checkChosen('open', path);
      return openFile(session, path);
    },
    'project.saveAs'({ path }) {
      session.checkChosen('save', path);
      const { project } = session;
      if (isSameFile(path, project.path) && existsSync(path)) return describeProject(project);
      project.copyTo(path);
      return enter(session, path);
    },
    'project.close'() {
      session.switchTo(undefined);
      return null;
    },
    'project.exportModel'({ path }) {
      session.checkExport(path);
      writeOutput(path, true, writeModel(session.project.model));
      return null;
    },
    'project.change'(change) {
      const { project } = session;
      const { title } = project.model;
      project.setModel(applyChange(project.model, change));
      if (project.model.title !== title) session.user.remember(project.path, project.model.title);
      return project.runs();
    },
  };
}
