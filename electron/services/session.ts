import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { AppEvent, Caller, Solved, Solving } from '../../core/api.ts';
import { releaseSolver } from '../solver/run-job.ts';
import type { Project } from '../store/project.ts';
import { fileRefusal } from '../system/failures.ts';
import { isDatabase } from '../system/input.ts';
import { checkOutput, isSameFile } from '../system/output.ts';
import type { Host } from './host.ts';
import { OpenProjects } from './open-projects.ts';
import { UserState } from './user-state.ts';

/** What the windows of one host have open, and the paths that they may use. */
export class Session {
  readonly host: Host;
  readonly user: UserState;
  /** Paths that the user gave, through a dialog or the system. */
  readonly chosen = { open: new Set<string>(), save: new Set<string>() };
  readonly exportedMemos = new Set<string>();
  /** Whether the window has asked for its first state. */
  started = false;
  /** A file that the system gave before that. */
  waitingFile: string | undefined;
  /** Set while the solver works. */
  job: { stop: AbortController; caller: Caller } | undefined;
  /** The latest solving of analyses, which is the job while `state` is set. */
  solving: { project: string; state?: Solving; outcome: Promise<Solved> } | undefined;
  /** Whether any caller has named its page. */
  hasPages = false;
  readonly projects = new OpenProjects();

  constructor(host: Host) {
    this.host = host;
    this.user = new UserState(host.folders.config, host.language);
  }

  /** The caller goes on in another project, or in none. What it was solving stops; what another page is solving does not. */
  switchTo(caller: Caller, project: Project | undefined): void {
    if (caller.page === undefined || caller.page === this.job?.caller.page) this.job?.stop.abort();
    releaseSolver();
    this.projects.move(caller, project);
    if (project) this.user.remember(project.path, project.model.title);
  }

  emitAbout(project: string, event: AppEvent & { type: 'progress' | 'runs' }): void {
    this.host.emit(this.hasPages ? { ...event, project } : event);
  }

  close(): void {
    this.switchTo({}, undefined);
    this.projects.closeAll();
  }

  /** Where a file dialog starts. */
  folder(caller: Caller): string {
    const path = this.projects.pathOf(caller);
    let folder = path === undefined ? this.host.folders.projects : dirname(path);
    while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
    return folder;
  }

  checkChosen(mode: 'open' | 'save', path: string): void {
    if (this.chosen[mode].has(path)) return;
    if (mode === 'open' && this.user.recent().some((project) => project.path === path)) return;
    throw fileRefusal('not-chosen', path);
  }

  checkExport(caller: Caller, path: string): void {
    this.checkChosen('save', path);
    checkOutput(path, true);
    const own = this.projects.pathOf(caller);
    if ((own !== undefined && isSameFile(path, own)) || isDatabase(path)) throw fileRefusal('would-overwrite', path);
  }
}
