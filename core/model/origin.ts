/** The column or beam that a generated item comes from; undefined for one that belongs to the whole building. */
export function originOf(item: { generated?: string }): { list: 'columns' | 'beams'; id: string } | undefined {
  const [, list, id] = /^(columns|beams):(.*)$/s.exec(item.generated ?? '') ?? [];
  return list === 'columns' || list === 'beams' ? { list, id } : undefined;
}
