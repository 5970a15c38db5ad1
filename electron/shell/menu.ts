import { Menu, type BrowserWindow, type ContextMenuParams, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../core/api.ts';
import { text, type Language } from '../../core/text/language.ts';

const CLIPBOARD = {
  cut: text('Cut', 'Recortar'),
  copy: text('Copy', 'Copiar'),
  paste: text('Paste', 'Colar'),
  selectAll: text('Select all', 'Selecionar tudo'),
};
type ClipboardRole = keyof typeof CLIPBOARD;

/** The roles' own keys need Shift for the plus, and leave out the numeric keypad. */
const MORE_ZOOM_KEYS = [
  ['zoomIn', '='],
  ['zoomIn', 'numadd'],
  ['zoomOut', 'numsub'],
  ['resetZoom', 'num0'],
] as const;

export function showContextMenu(window: BrowserWindow, clicked: ContextMenuParams, language: Language): void {
  const item = (role: ClipboardRole, enabled = true): Item => ({ role, label: CLIPBOARD[role][language], enabled });
  const { canCut, canCopy, canPaste, canSelectAll } = clicked.editFlags;
  // A table copies and pastes its own cells, which Chromium's flags know nothing of.
  const items = clicked.isEditable
    ? [item('cut', canCut), item('copy', canCopy), item('paste', canPaste), item('selectAll', canSelectAll)]
    : [item('copy'), item('paste')];
  Menu.buildFromTemplate(items).popup({ window });
}

export function setMenu(language: Language, send: (command: MenuCommand) => void): void {
  const mac = process.platform === 'darwin';
  const say = (en: string, portuguese: string): string => text(en, portuguese)[language];
  const role = (name: Item['role'], en: string, portuguese: string): Item => ({
    role: name,
    label: say(en, portuguese),
  });
  const command = (id: MenuCommand, en: string, portuguese: string, accelerator?: string): Item => ({
    id,
    label: say(en, portuguese),
    accelerator,
    click: () => send(id),
  });
  const line: Item = { type: 'separator' };
  const about = role('about', 'About Alicerce', 'Sobre o Alicerce');
  const quit = role('quit', 'Quit', 'Sair');

  const application = [about, line, role('hide', 'Hide', 'Ocultar'), quit];
  const file = [
    command('new', 'New project', 'Novo projeto', 'CmdOrCtrl+N'),
    command('open', 'Open…', 'Abrir…', 'CmdOrCtrl+O'),
    command('saveAs', 'Save as…', 'Salvar como…', 'CmdOrCtrl+Shift+S'),
    command('exportModel', 'Export the model…', 'Exportar o modelo…'),
    line,
    command('close', 'Close the project', 'Fechar o projeto', 'CmdOrCtrl+W'),
    ...(mac ? [] : [quit]),
  ];
  const edit = [
    command('undo', 'Undo', 'Desfazer', 'CmdOrCtrl+Z'),
    command('redo', 'Redo', 'Refazer', mac ? 'Cmd+Shift+Z' : 'Ctrl+Y'),
    line,
    ...Object.entries(CLIPBOARD).map(([name, label]): Item => ({
      role: name as ClipboardRole,
      label: label[language],
    })),
  ];
  const analysis = [
    command('solve', 'Run the analyses', 'Calcular as análises', 'CmdOrCtrl+Enter'),
    command('memo', 'Calculation memo…', 'Memória de cálculo…', 'CmdOrCtrl+P'),
  ];
  const view = [
    role('zoomIn', 'Larger text', 'Aumentar o texto'),
    role('zoomOut', 'Smaller text', 'Diminuir o texto'),
    role('resetZoom', 'Normal size', 'Tamanho normal'),
    ...MORE_ZOOM_KEYS.map(([name, key]): Item => ({ role: name, accelerator: `CmdOrCtrl+${key}`, visible: false })),
    line,
    role('togglefullscreen', 'Full screen', 'Tela cheia'),
  ];
  const help = [command('verify', 'Verify the program…', 'Verificar o programa…'), ...(mac ? [] : [about])];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ label: 'Alicerce', submenu: application }] : []),
      { label: say('&File', '&Arquivo'), submenu: file },
      { label: say('&Edit', '&Editar'), submenu: edit },
      { label: say('&Analysis', 'A&nálise'), submenu: analysis },
      { label: say('&View', 'E&xibir'), submenu: view },
      { label: say('&Help', 'Aj&uda'), submenu: help },
    ]),
  );
}
