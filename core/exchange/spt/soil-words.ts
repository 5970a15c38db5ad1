// The words of soil descriptions in Portuguese and English, without accents.
import { distance } from 'fastest-levenshtein';

export type Grain = 'clay' | 'silt' | 'sand' | 'gravel' | 'other';

const NOUNS: [Grain, RegExp][] = [
  ['clay', /^(clays?|argilas?|arg|argil)$/],
  ['silt', /^(silts?|siltes?|sil)$/],
  ['sand', /^(sands?|areias?|ar|are|aren)$/],
  ['gravel', /^(gravels?|pedregulhos?|pedreg|ped|cascalhos?)$/],
  ['other', /^(peat|turfa|(bed)?rock|rocha|chalk|\w+stone|shale|marl|cobbles|boulders?|matacao|concret[eo])$/],
  ['other', /^(argilito|siltito|arenito|basalto?|granit[eo]|gnaisse|gneiss|folhelho)$/],
];
const ADJECTIVES: [Grain, RegExp][] = [
  ['clay', /^(clayey|argil[oa](s[ao]s?)?(?<!argilas?))$/],
  ['silt', /^(silty|silt[io](s[ao]s?)?|siltic[ao])$/],
  ['sand', /^(sandy|areno(s[ao]s?)?)$/],
  ['gravel', /^(gravell?y|(pedregulh|pedreg|cascalh)(os|ent)[ao]s?)$/],
];
const SPELLINGS = 'clayey silty sandy gravelly argiloso argilosa siltoso siltosa arenoso arenosa pedregulhosa'.split(
  ' ',
);

/** Words that leave the class as it is: colour, consistency, grading, moisture, origin, and those that join the others. */
const NEUTRAL = new RegExp(
  `^(${[
    '(brown|gr[ae]y|red|redd|yellow|orange|orang|green|blue|blu|black|whit|white|pink|purple|purpl)(ish|y)?|buff|cream|tan|beige|olive|ochre|off',
    'dark|light|pale|mottl(ed|ing)|speckled|streaked|stained|colou?r(ed)?',
    '(marro[mn]|cinza|cinzent|vermelh|amarel|rox|ros|pret|branc|verde|azul|laranja|castanh|pard|bege|ocre|creme|lilas|variegad)[aoe]?s?',
    '(a(cinzent|vermelh|marel|rroxe|marron[z]?|laranj|castanh|zul)|esverde|esbranquic|ros|mosque)ad[ao]s?|(escur|clar)[ao]s?|cor(es)?|coloracao|tons',
    'soft|firm|stiff|hard|loose|dense|compact|medium|fine|coarse|grained|graded|well|poorly|uniform|(sub)?(angular|rounded)|sub',
    'mole|(medi|rij|dur|fof|compact|fin|gross|grosseir)[ao]s?|medianamente|med|comp|consistencia|compacidade|granulometria|granulacao',
    'dry|moist|damp|wet|saturated|(sec|umid|saturad)[ao]|plastic[ao]?|plasticity|plasticidade|lean|fat|low|high|intermediate|strength',
    'solo|soil|residual|maduro|jovem|aluvi(ao|al|onar)|alluvi(um|al)|coluvi(o|ao|al|onar)|sediment(o|ar)|marinh[ao]|marine|glacial|till|alteracao',
    'very|slightly|extremely|locally|occasionally|becoming|muito|mto|pouco|pco|levemente|ligeiramente|with|com|to|and|or|of|a|e|ou|d[aeo]|[cs][lhmpwc]|m[lh]|\\w',
  ].join('|')})$`,
);

const grainOf = (table: [Grain, RegExp][], word: string): Grain | undefined =>
  table.find(([, pattern]) => pattern.test(word.toLowerCase()))?.[0];

export const nounIn = (word: string): Grain | undefined => grainOf(NOUNS, word);
export const adjectiveIn = (word: string): Grain | undefined => grainOf(ADJECTIVES, word);
export const isKnown = (word: string): boolean =>
  !!(nounIn(word) ?? adjectiveIn(word)) || NEUTRAL.test(word.toLowerCase());

/** Whether an unknown word looks like a qualifier that was misspelt or cut short. It may then change the class. */
export function resemblesQualifier(word: string): boolean {
  const lower = word.toLowerCase();
  if (/argil|silt|aren[ao]|clay|sand/.test(lower)) return true;
  return (
    lower.length > 3 &&
    SPELLINGS.some((right) => distance(lower, right) <= (right.length > 5 && lower.length > 5 ? 2 : 1))
  );
}

/** The words, with those written as one taken apart: “argilossiltosa” is argilo-siltosa, since the spelling reform. */
export function wordsIn(description: string): string[] {
  const parted = description
    .replace(/(argilo|silto|areno)(?:s(?=silt))?(?=argil|silt|aren|pedreg)/gi, '$1 ')
    .replace(/(silt|argil)(?=aren[o]s|argilos)/gi, '$1o ')
    .replace(/(?<=[a-z]{3})(?=[A-Z]{4})/g, ' ');
  return parted.match(/[a-z]+/gi) ?? [];
}
