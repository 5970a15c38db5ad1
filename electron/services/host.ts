import type { AppEvent, Caller, Calls, FileRequest, Preferences } from '../../core/api.ts';
import type { Language } from '../../core/text/language.ts';
import type { UserFolders } from '../system/user.ts';

/** What the services need from Electron or from the browser host. */
export interface Host {
  folders: UserFolders;
  /** The system's, until the engineer chooses one. */
  language: Language;
  emit(event: AppEvent): void;
  /** Opens a file in the system's viewer. */
  show(path: string): Promise<void>;
  /** A native dialog. Where there is one, nothing else lets the window use a path. */
  choose?(request: FileRequest, folder: string): Promise<string | null>;
  preferencesChanged?(preferences: Preferences): void;
}

export type Handlers<Group extends string = string> = {
  [Name in keyof Calls as Name extends `${Group}.${string}` ? Name : never]: (
    input: Calls[Name]['input'],
    caller: Caller,
  ) => Calls[Name]['output'] | Promise<Calls[Name]['output']>;
};
