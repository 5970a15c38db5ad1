import type { Caller } from '../../core/api.ts';
import { text } from '../../core/text/language.ts';
import { Project } from '../store/project.ts';
import { fileRefusal, refusal } from '../system/failures.ts';
import { isSameFile } from '../system/output.ts';

const NO_PROJECT = text('No project is open.', 'Nenhum projeto está aberto.');

interface Entry {
  /** Absent once a window has left it. Another that still shows it opens it again. */
  project?: Project;
  /** As it was when last closed. */
  revision: number;
  /** The pages that have seen the model as it is stored. */
  inStep: Set<string>;
}

/** The projects that windows have opened, by path. A call that names none is for the last opened. */
export class OpenProjects {
  readonly #entries = new Map<string, Entry>();
  #latest: string | undefined;

  /** Undefined for a caller with no project, or with one that was never opened here. */
  pathOf({ project = this.#latest }: Caller): string | undefined {
    return typeof project === 'string' && this.#entries.has(project) ? project : undefined;
  }

  #entryOf(caller: Caller): [path: string, entry: Entry] {
    const path = this.pathOf(caller);
    const entry = path === undefined ? undefined : this.#entries.get(path);
    if (path === undefined || !entry) throw refusal('no-project', NO_PROJECT);
    return [path, entry];
  }

  of(caller: Caller): Project {
    const [path, { project }] = this.#entryOf(caller);
    return project ?? this.#hold(new Project(path));
  }

  #hold(project: Project): Project {
    this.#close(project.path);
    const { path, revision } = project;
    const known = this.#entries.get(path);
    this.#entries.set(path, { project, revision, inStep: known?.revision === revision ? known.inStep : new Set() });
    return project;
  }

  #close(path: string): void {
    const entry = this.#entries.get(path);
    if (!entry?.project) return;
    entry.revision = entry.project.revision;
    entry.project.close();
    entry.project = undefined;
  }

  /** The caller leaves its project for this one, or for none. */
  move(caller: Caller, project: Project | undefined): void {
    const left = this.pathOf(caller);
    if (left !== undefined) this.#close(left);
    if (project) this.#latest = this.#hold(project).path;
    else if (left === this.#latest) this.#latest = undefined;
  }

  /** The caller has been given the stored model. */
  seenBy(caller: Caller): void {
    if (caller.page !== undefined) this.#entryOf(caller)[1].inStep.add(caller.page);
  }

  /** Whether the stored model is the one that the caller shows. One that gives no page is taken at its word. */
  isInStep(caller: Caller): boolean {
    this.of(caller);
    return caller.page === undefined || this.#entryOf(caller)[1].inStep.has(caller.page);
  }

  /** Refused if another page has changed the model since the caller saw it. */
  change(caller: Caller, work: (project: Project) => void): void {
    if (!this.isInStep(caller)) throw fileRefusal('conflict', this.of(caller).path);
    work(this.of(caller));
    this.#entryOf(caller)[1].inStep.clear();
    this.seenBy(caller);
  }

  /** Another project is about to take this file's place, so no page that shows it may write to it again. */
  abandon(file: string): void {
    for (const [path, { inStep }] of this.#entries) {
      if (!isSameFile(path, file)) continue;
      this.#close(path);
      inStep.clear();
    }
  }

  closeAll(): void {
    for (const path of this.#entries.keys()) this.#close(path);
    this.#entries.clear();
  }
}
