// Which cells of a workbook are struck out, wholly by their style or partly within their text.
import { attributesIn, elements, isSet } from './xml.ts';

const STRIKE = elements('strike');

const strikes = (xml = ''): boolean =>
  xml.includes('strike') && [...xml.matchAll(STRIKE)].some(([, , own]) => isSet(attributesIn(own).get('val') ?? '1'));

function itemsOf(xml: string, list: string, item: string): RegExpExecArray[] {
  return [...(elements(list).exec(xml)?.[3] ?? '').matchAll(elements(item))];
}

export type StrikeTest = (attributes: Map<string, string>, content: string) => boolean;

/** From the workbook's styles and its shared texts. */
export function strikeTest(styles: string, shared: string): StrikeTest {
  const fonts = itemsOf(styles, 'fonts', 'font').map(([, , , font]) => strikes(font));
  const formats = itemsOf(styles, 'cellXfs', 'xf').map(([, , own]) => fonts[Number(attributesIn(own).get('fontId'))]);
  const texts = strikes(shared) ? itemsOf(shared, 'sst', 'si').map(([, , , runs]) => strikes(runs)) : [];
  return (attributes, content) => {
    const value = />([^<>]+)</.exec(content)?.[1];
    if (value === undefined) return false;
    const inText = attributes.get('t') === 's' ? texts[Number(value)] : strikes(content);
    return inText || formats[Number(attributes.get('s') ?? 0)];
  };
}
