import { SOIL_CLASSES, TEIXEIRA_GODOY, type SoilClass } from '../../standards/literature/soil-classes.ts';
import { fold, withoutAccents } from './cells.ts';

type Grain = 'clay' | 'silt' | 'sand' | 'gravel' | 'other';

const NOUNS: [Grain, RegExp][] = [
  ['clay', /^(clays?|argilas?|arg|argil)$/],
  ['silt', /^(silts?|siltes?|sil)$/],
  ['sand', /^(sands?|areias?|ar|are|aren)$/],
  ['gravel', /^(gravels?|pedregulhos?|pedreg|ped|cascalhos?)$/],
  ['other', /^(peat|turfa|(bed)?rock|rocha|chalk|\w+stone|shale|marl|cobbles|boulders?|matacao|concret[eo])$/],
  ['other', /^(argilito|siltito|arenito|basalto?|granit[eo]|gnaisse|gneiss|folhelho)$/],
];
const ADJECTIVES: [Grain, RegExp][] = [
  ['clay', /^(clayey|argilo(s[ao]s?)?)$/],
  ['silt', /^(silty|silto(s[ao]s?)?)$/],
  ['sand', /^(sandy|areno(s[ao]s?)?)$/],
  ['gravel', /^(gravell?y|pedregulhos[ao])$/],
];
/** Ground for which the correlation was never meant, whatever its grain. */
const UNCLASSED = /\b(made ground|fill|top ?soil|aterro|entulho|(solo|camada|terra) vegetal|turfos[ao]|peaty)\b/;
const SLIGHT = /^(slightly|pouco|pco|levemente|ligeiramente)$/;
const STRONG = /^(very|muito|mto)$/;
const MIXTURES: Partial<Record<`${Grain} ${Grain}`, SoilClass>> = {
  'sand gravel': 'gravelly-sand',
  'sand silt': 'silty-sand',
  'sand clay': 'clayey-sand',
  'silt sand': 'sandy-silt',
  'silt clay': 'clayey-silt',
  'clay sand': 'sandy-clay',
  'clay silt': 'silty-clay',
};

function grainOf(table: [Grain, RegExp][], word: string): Grain | undefined {
  return table.find(([, pattern]) => pattern.test(word.toLowerCase()))?.[0];
}

/** The class for a description in Portuguese or English, or null where the engineer must choose. */
export function classifySoil(description: string): SoilClass | null {
  const folded = fold(description);
  const named = SOIL_CLASSES.find((soil) => soil === folded);
  if (named) return named;
  if (UNCLASSED.test(folded)) return null;
  // What follows “with”, or a new sentence on the grading, describes minor parts.
  const [main] = withoutAccents(description).split(/\b(?:with|com|becoming)\b|\bc\/|\. (?=\w+ (?:is|are)\b)/i);
  const words: string[] = main.match(/[a-z]+/gi) ?? [];
  const nouns = words.flatMap((word, place) => (grainOf(NOUNS, word) ? [place] : []));
  const capitals = nouns.filter((place) => words[place] === words[place].toUpperCase());
  const [at] = capitals.length ? capitals : nouns;
  const principal = at === undefined ? undefined : grainOf(NOUNS, words[at]);
  if (!principal || principal === 'gravel' || principal === 'other') return null;

  const joined = nouns.filter((place) => place > at && words.slice(at, place).some((word) => /^(and|e)$/i.test(word)));
  const isPartner = (place: number): boolean => capitals.includes(place) || place === at + 2;
  const partners = joined.filter(isPartner).map((place) => `${principal} ${grainOf(NOUNS, words[place])}`);
  if (partners.some((pair) => pair !== 'sand gravel')) return null;

  // In both languages the qualifier nearest the noun is the main one. A slight one counts only if it softens the soil.
  const qualifiers = words.flatMap((word, place) => {
    const grain = grainOf(ADJECTIVES, word) ?? (place > at ? grainOf(NOUNS, word) : undefined);
    const soil = grain && MIXTURES[`${principal} ${grain}`];
    const degree = words[place - 1]?.toLowerCase() ?? '';
    if (!soil || (SLIGHT.test(degree) && TEIXEIRA_GODOY[soil].K > TEIXEIRA_GODOY[principal].K)) return [];
    const rank = STRONG.test(degree) ? 0 : SLIGHT.test(degree) ? 2 : 1;
    return [{ soil, order: rank * words.length + Math.abs(place - at) }];
  });
  if (qualifiers.length) return qualifiers.sort((a, b) => a.order - b.order)[0].soil;
  const gravelly = /\b(with|com|c\/) ?(much |muitos? )?(gravel|pedreg|cascalho)/.test(folded);
  return principal === 'sand' && gravelly ? 'gravelly-sand' : principal;
}
