// Just enough XML for the parts of a workbook.

/** Every element of that name, under any prefix. The groups are the prefix, the attributes and the content. */
export const elements = (name: string): RegExp =>
  new RegExp(`<(\\w+:|)${name}(?=[\\s/>])((?:"[^"]*"|'[^']*'|[^<>"'])*?)(?:/>|>([^]*?)</\\1${name}>)`, 'g');

export function attributesIn(written: string): Map<string, string> {
  const pairs = written.matchAll(/(?<=\s)(?:\w+:)?(\w+)\s*=\s*(["'])(.*?)\2/gs);
  return new Map([...pairs].map(([, name, , value]) => [name, value]));
}

export const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
