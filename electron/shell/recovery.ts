// The page has its own process. The project is kept by this one, so a page that is loaded again finds it open.
import { app, dialog, type BrowserWindow } from 'electron';
import { text, type Language, type Text } from '../../core/text/language.ts';
import { problemsOf } from '../system/failures.ts';

const REOPEN = text('Reopen the window', 'Reabrir a janela');
const KEPT = text(
  'The project and its runs are saved. What was being typed may be lost, as is the history of Undo.',
  'O projeto e seus cálculos estão salvos. O que estava sendo digitado pode se perder, assim como o histórico de Desfazer.',
);
const CRASHED = text('The window stopped unexpectedly.', 'A janela parou inesperadamente.');
const OUT_OF_MEMORY = text('The window stopped for lack of memory.', 'A janela parou por falta de memória.');
const FROZEN = text('The window is not responding.', 'A janela não está respondendo.');
const NO_START = text('Alicerce could not start', 'Não foi possível iniciar o Alicerce');

/** Offers to load the page again when its process has died or hangs. */
export function guardPage(window: BrowserWindow, language: () => Language): void {
  const { webContents } = window;
  /** Set while the engineer is being asked about a page that hangs. */
  let hanging: AbortController | undefined;
  let isEndedByUs = false;

  async function ask(message: Text, choices: Text[], signal?: AbortSignal): Promise<Text | undefined> {
    const say = (words: Text): string => words[language()];
    const options = { message: say(message), detail: say(KEPT), buttons: choices.map(say), noLink: true, signal };
    // Escape, like the first button, loses nothing.
    const { response } = await dialog.showMessageBox(window, { type: 'warning', cancelId: 0, ...options });
    return window.isDestroyed() || signal?.aborted ? undefined : choices[response];
  }

  webContents.on('render-process-gone', async (_event, { reason }) => {
    hanging?.abort();
    if (isEndedByUs) return void (isEndedByUs = false);
    if (reason === 'clean-exit') return;
    const choice = await ask(reason === 'oom' ? OUT_OF_MEMORY : CRASHED, [REOPEN, text('Quit', 'Sair')]);
    if (choice === REOPEN) webContents.reload();
    else if (choice) app.quit();
  });
  webContents.on('responsive', () => hanging?.abort());
  webContents.on('unresponsive', async () => {
    if (hanging) return;
    hanging = new AbortController();
    const choice = await ask(FROZEN, [text('Wait', 'Aguardar'), REOPEN], hanging.signal);
    hanging = undefined;
    if (choice !== REOPEN) return;
    isEndedByUs = true;
    webContents.forcefullyCrashRenderer();
    webContents.reload();
  });
}

/** Says why, and ends. A program left running would keep every later start from opening a window. */
export function giveUpStarting(cause: unknown, language: Language): void {
  dialog.showErrorBox(NO_START[language], problemsOf(cause)[0].message[language]);
  app.exit(1);
}
