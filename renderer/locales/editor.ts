import { phrase, text, type Text } from '../../core/text/language.ts';
import type { Phrases } from './phrases.ts';

export const EDITOR = {
  tree: text('Project tree', 'Árvore do projeto'),
  moreTables: text('More tables', 'Mais tabelas'),
  add: text('Add', 'Adicionar'),
  duplicate: text('Duplicate selected rows', 'Duplicar as linhas selecionadas'),
  delete: text('Delete selected rows', 'Excluir as linhas selecionadas'),
  deselect: text('Clear the selection', 'Limpar a seleção'),
  selected: (count: number): Text => phrase('{0} selected', '{0} itens selecionados', count),
  selectHint: text(
    'Select rows in the table or items in the drawing to edit them here, one or many at a time.',
    'Selecione linhas na tabela ou itens no desenho para editá-los aqui, um ou vários de cada vez.',
  ),
  mixed: text('various', 'vários'),
  choose: text('Choose…', 'Escolha…'),
  problems: text('Problems', 'Problemas'),
  noProblems: text('No problems found in the model.', 'Nenhum problema encontrado no modelo.'),
  error: text('Error', 'Erro'),
  warning: text('Warning', 'Aviso'),
  unlisted: (count: number): Text =>
    phrase('{0} more follow once these are solved.', 'Há mais {0} após a correção destes.', count),
  placeFootings: text('Footings under columns', 'Sapatas sob os pilares'),
  placed: (count: number): Text =>
    phrase('Footings added: {0}. Now set their sizes.', 'Sapatas criadas: {0}. Agora defina as dimensões.', count),
  detach: text('Detach from the storeys', 'Desvincular dos pavimentos'),
  nonePlaced: text('No column base lacks a footing.', 'Nenhuma base de pilar está sem sapata.'),
  dependents: text(
    'What was attached to the deleted items went with them. Undo brings it all back.',
    'O que estava ligado aos itens excluídos também foi removido. Desfazer restaura tudo.',
  ),
  plan: text('Foundation plan', 'Planta de fundações'),
  scene: text('3D view', 'Vista 3D'),
  profile: text('Soil profile', 'Perfil do solo'),
  showLoad: text('Loads shown', 'Cargas exibidas'),
  noNodes: text(
    'Add nodes in the table below, or paste them from a spreadsheet; then join them with members.',
    'Adicione nós na tabela abaixo, ou cole-os de uma planilha; depois ligue-os com barras.',
  ),
  noSoil: text(
    'Add a borehole with its SPT readings, or type the soil layers.',
    'Adicione uma sondagem com as leituras do SPT, ou digite as camadas do solo.',
  ),
  unusedProfile: text(
    'The analyses do not use this profile. See “Profile from” under Ground.',
    'As análises não usam este perfil. Veja “Origem do perfil” em Terreno.',
  ),
} satisfies Phrases;

export const GRID = {
  filter: text('Filter', 'Filtrar'),
  copy: text('Copy the table with its headings', 'Copiar a tabela com os cabeçalhos'),
  copied: text('Table copied.', 'Tabela copiada.'),
  row: text('Row', 'Linha'),
  rows: (shown: number, all: number): Text =>
    shown < all
      ? phrase('{0} of {1} rows', '{0} de {1} linhas', shown, all)
      : all === 1
        ? text('1 row', '1 linha')
        : phrase('{0} rows', '{0} linhas', all),
  empty: text('No rows.', 'Nenhuma linha.'),
  emptyEditable: text(
    'No rows yet. Add one, or click here and paste from a spreadsheet.',
    'Ainda sem linhas. Adicione uma, ou clique aqui e cole de uma planilha.',
  ),
  noMatch: text('No row matches the filter.', 'Nenhuma linha corresponde ao filtro.'),
  tooWide: text(
    'What you pasted has more columns than fit from this cell.',
    'O conteúdo colado tem mais colunas do que cabem a partir desta célula.',
  ),
  tooLong: text(
    'What you pasted has more rows than the filter shows from this cell. Clear the filter to add rows.',
    'O conteúdo colado tem mais linhas do que o filtro mostra a partir desta célula. Limpe o filtro para acrescentar linhas.',
  ),
  yes: text('yes', 'sim'),
  no: text('no', 'não'),
} satisfies Phrases;

export const FAULTS = {
  required: text('A value is needed here.', 'É preciso informar um valor.'),
  whole: (typed: string): Text => phrase('“{0}” is not a whole number.', '“{0}” não é um número inteiro.', typed),
  ratio: (typed: string): Text =>
    phrase('“{0}” is not a distortion; write it as 1/500.', '“{0}” não é uma distorção; escreva como 1/500.', typed),
  choice: (typed: string, options: string): Text =>
    phrase('“{0}” is not one of: {1}.', '“{0}” não é uma das opções: {1}.', typed, options),
  unknown: (typed: string): Text =>
    phrase('Nothing is named “{0}” in that list.', 'Não há item chamado “{0}” nessa lista.', typed),
  repeated: (id: string): Text => phrase('The name “{0}” is already in use.', 'O nome “{0}” já está em uso.', id),
  notApplicable: text('This field does not apply to this item.', 'Este campo não se aplica a este item.'),
  generated: text(
    'This item is generated from the building’s storeys.',
    'Este item é gerado a partir dos pavimentos do edifício.',
  ),
  noMoreRows: text('This table cannot take more rows.', 'Esta tabela não aceita mais linhas.'),
  inCell: (row: number, field: Text | string, fault: Text): Text =>
    phrase('Row {0}, {1}: {2} Nothing was changed.', 'Linha {0}, {1}: {2} Nada foi alterado.', row, field, fault),
  inField: (field: string, fault: Text): Text =>
    phrase('{0}: {1} Nothing was changed.', '{0}: {1} Nada foi alterado.', field, fault),
} satisfies Phrases;
