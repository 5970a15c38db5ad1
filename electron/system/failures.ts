import { phrase, text, type Text } from '../../core/text/language.ts';
import { error, InputError, type Problem } from '../../core/text/problem.ts';

/** What can be wrong with a file, by problem code. `{0}` is its path. */
const FILE_FAULTS = {
  'not-found': text(
    '“{0}” was not found. Check the name and the folder.',
    '“{0}” não foi encontrado. Confira o nome e a pasta.',
  ),
  'no-folder': text(
    '“{0}” cannot be written, because its folder does not exist.',
    'Não é possível gravar “{0}”, porque a pasta não existe.',
  ),
  'not-a-file': text(
    '“{0}” is a folder or a device. Name a file.',
    '“{0}” é uma pasta ou um dispositivo. Indique um arquivo.',
  ),
  'bad-name': text(
    '“{0}” is not a name that this disk accepts. Choose a shorter, plainer one.',
    '“{0}” não é um nome aceito por este disco. Escolha um mais curto e simples.',
  ),
  exists: text(
    '“{0}” already exists. Choose another name, or use --force to replace it.',
    '“{0}” já existe. Escolha outro nome ou use --force para substituí-lo.',
  ),
  'no-access': text(
    'You have no permission to use “{0}”, or another program has it open.',
    'Você não tem permissão para usar “{0}”, ou ele está aberto em outro programa.',
  ),
  'read-only': text(
    '“{0}” or its folder is read-only, so nothing was saved. Save a copy in another folder.',
    '“{0}” ou sua pasta é somente leitura, e nada foi salvo. Salve uma cópia em outra pasta.',
  ),
  'disk-full': text(
    'The disk is full, so “{0}” stays as it was. Free some space, or save on another disk.',
    'O disco está cheio, e “{0}” ficou como estava. Libere espaço ou salve em outro disco.',
  ),
  'disk-fault': text(
    'The disk failed to read or write “{0}”. Check that it is connected and has space.',
    'O disco falhou ao ler ou gravar “{0}”. Verifique se ele está conectado e tem espaço.',
  ),
  busy: text(
    '“{0}” is in use by another program. Close it there and try again.',
    '“{0}” está em uso por outro programa. Feche-o lá e tente novamente.',
  ),
  moved: text(
    '“{0}” was moved, replaced or deleted while open. Use Save as to keep your work.',
    '“{0}” foi movido, substituído ou excluído enquanto estava aberto. Use Salvar como para não perder o trabalho.',
  ),
  conflict: text(
    'Another window or program changed the model in “{0}”, so this change was not saved. Use Save as to keep your version, or open the project again.',
    'Outra janela ou programa alterou o modelo em “{0}”, e esta alteração não foi salva. Use Salvar como para manter a sua versão, ou abra o projeto novamente.',
  ),
  'too-large': text('“{0}” is too large to be a model.', '“{0}” é grande demais para ser um modelo.'),
  'not-a-project': text('“{0}” is not an Alicerce project.', '“{0}” não é um projeto do Alicerce.'),
  'foreign-database': text(
    '“{0}” is another program’s SQLite database, not an Alicerce project.',
    '“{0}” é um banco de dados SQLite de outro programa, não um projeto do Alicerce.',
  ),
  damaged: text(
    'The project “{0}” is damaged or truncated. Copy it again, or restore it from a backup.',
    'O projeto “{0}” está danificado ou incompleto. Copie-o novamente ou restaure uma cópia de segurança.',
  ),
  'would-overwrite': text(
    '“{0}” is a project or the input file, and would be lost. Choose another name.',
    '“{0}” é um projeto ou o arquivo de entrada, e seria perdido. Escolha outro nome.',
  ),
  'not-chosen': text(
    '“{0}” was not chosen in this window. Choose it in the file dialog.',
    '“{0}” não foi escolhido nesta janela. Escolha-o na caixa de diálogo de arquivos.',
  ),
};
type FileFault = keyof typeof FILE_FAULTS;

/** The system's and SQLite's error codes. The first match holds. */
const CAUSES: [RegExp, FileFault][] = [
  [/^(ENOENT|ENOTDIR|ELOOP)$/, 'not-found'],
  [/^EISDIR$/, 'not-a-file'],
  [/^(ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/, 'bad-name'],
  [/^EEXIST$/, 'exists'],
  [/^(EACCES|EPERM|SQLITE_PERM|SQLITE_CANTOPEN.*)$/, 'no-access'],
  [/^SQLITE_READONLY_DBMOVED$/, 'moved'],
  [/^(EROFS|SQLITE_READONLY.*)$/, 'read-only'],
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)$/, 'disk-full'],
  [/^(EIO|SQLITE_IOERR.*)$/, 'disk-fault'],
  [/^(EBUSY|SQLITE_BUSY.*|SQLITE_LOCKED.*)$/, 'busy'],
  [/^(ERR_FS_FILE_TOO_LARGE|ERR_STRING_TOO_LONG)$/, 'too-large'],
  [
    /^(SQLITE_CORRUPT.*|SQLITE_NOTADB|SQLITE_ERROR|SQLITE_CONSTRAINT_DATATYPE|Z_DATA_ERROR|Z_BUF_ERROR|ERR_BUFFER_TOO_LARGE)$/,
    'damaged',
  ],
];

export function refusal(code: string, message: Text): InputError {
  return new InputError(error(code, message));
}

export function fileRefusal(fault: FileFault, path: string): InputError {
  return refusal(fault, phrase(FILE_FAULTS[fault].en, FILE_FAULTS[fault]['pt-BR'], path));
}

export function codeOf(cause: unknown): string {
  return cause instanceof Error && 'code' in cause ? String(cause.code) : '';
}

/** Does some work on a file, and puts what the disk or SQLite refuses in the engineer's terms. */
export function onFile<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (cause) {
    const known = CAUSES.find(([pattern]) => pattern.test(codeOf(cause)));
    throw known ? fileRefusal(known[1], path) : cause;
  }
}

/** Anything thrown, as problems: never a stack trace. */
export function problemsOf(cause: unknown): Problem[] {
  if (cause instanceof InputError) return cause.problems;
  const message = phrase(
    'Alicerce could not finish this, through a fault of its own or a lack of memory: {0}',
    'O Alicerce não conseguiu concluir a operação, por falha própria ou falta de memória: {0}',
    (cause instanceof Error ? cause.message : String(cause)).split('\n')[0],
  );
  return [error('internal', message)];
}
