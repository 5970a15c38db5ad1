import { SOIL_CLASSES, TEIXEIRA_GODOY, type SoilClass } from '../../standards/literature/soil-classes.ts';
import { phrase, type Text } from '../../text/language.ts';
import { fold, withoutAccents } from './cells.ts';
import { adjectiveIn, isKnown, nounIn, resemblesQualifier, wordsIn, type Grain } from './soil-words.ts';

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

/** What follows these words describes a minor part, or a change with depth. */
const ASIDE = /^(with|com|becoming|grading|passando|tornando)$/i;
/** An adjective before one of these describes that, and not the soil. */
const INCLUSION = /^(pockets?|lens(es)?|partings?|bands?|layers?|laminae|laminations|seams?|patches|inclusions?)$/i;
const AMOUNT = /^(some|much|little|of|rare|occasional|traces?)$/i;
/** A minor part of these kinds softens any soil. */
const WEAKENING = /^(peat|turfa|organic[ao]?s?)$/i;

/** What a soil is said not to have, as in “areia sem argila”. */
const DENIED = /\b(?:s\/ ?|(?:sem|nao|non|not|no|without)[ -])([a-z]+)/gi;

interface Description {
  /** The words on the soil itself, with the place of its noun, and those on its minor parts. */
  main: string[];
  at: number;
  minor: string[];
  /** The places of the nouns in capitals, or of all where the description has only one case. */
  capitals: number[];
}

/** An aside before the noun, as in “Firm becoming stiff CLAY”, is part of the description; one after it is not. */
function parse(description: string): Description | undefined {
  const [sentence, ...later] = withoutAccents(description)
    .replace(/\bc\//gi, ' com ')
    .replace(DENIED, (whole, word: string) => ((nounIn(word) ?? adjectiveIn(word)) ? ' ' : whole))
    .replace(/([a-z]+) ?\/ ?(?=([a-z]+))/gi, (whole, a: string, b: string) =>
      nounIn(a) && nounIn(b) ? `${a} or ` : whole,
    )
    .split(/\. (?=\w+ (?:is|are)\b)/i);
  const words = wordsIn(sentence);
  const nouns = words.flatMap((word, place) => (nounIn(word) ? [place] : []));
  const inCapitals = nouns.filter((place) => words[place] === words[place].toUpperCase());
  const asideAfter = (start: number): number => {
    const found = words.findIndex((word, place) => place > start && ASIDE.test(word));
    return found < 0 ? words.length : found;
  };
  const aside = asideAfter(-1);
  const end = nouns[0] < aside ? aside : asideAfter(inCapitals[0] ?? nouns[0]);
  const capitals = inCapitals.filter((place) => place < end);
  const at = capitals[0] ?? nouns[0];
  if (at === undefined) return undefined;
  const stressed = capitals.length > 0 && sentence !== sentence.toUpperCase();
  const isMinor =
    /^(com|passando|tornando)$/i.test(words[aside]) || ASIDE.test(words[at - 1]) || AMOUNT.test(words[at - 1]);
  if (at > aside && !stressed && isMinor) return undefined;
  return {
    main: words.slice(0, end),
    at,
    capitals,
    minor: [...words.slice(end), ...wordsIn(later.join(' ')).filter((word) => WEAKENING.test(word))],
  };
}

/** The class for a description in Portuguese or English, or null where the engineer must choose. */
export function classifySoil(description: string): SoilClass | null {
  const folded = fold(description);
  const named = SOIL_CLASSES.find((soil) => soil === folded);
  if (named) return named;
  const parsed = UNCLASSED.test(folded) ? undefined : parse(description);
  if (!parsed) return null;
  const { main: words, at, capitals } = parsed;
  const principal = nounIn(words[at]);
  if (!principal || principal === 'gravel' || principal === 'other') return null;
  if (words.some((word) => !isKnown(word) && resemblesQualifier(word))) return null;

  const isPartner = (place: number): boolean =>
    place > at &&
    (capitals.includes(place) || place === at + 2) &&
    words.slice(at, place).some((word) => /^(and|e|or|ou)$/i.test(word));
  const partners = words.flatMap((word, place) =>
    nounIn(word) && isPartner(place) ? `${principal} ${nounIn(word)}` : [],
  );
  if (partners.some((pair) => pair !== 'sand gravel')) return null;

  // In both languages the qualifier nearest the noun is the main one. A slight one counts only if it softens the soil.
  const qualifiers = words.flatMap((word, place) => {
    const grain = adjectiveIn(word) ?? (place > at ? nounIn(word) : undefined);
    const soil = grain && !INCLUSION.test(words[place + 1] ?? '') && MIXTURES[`${principal} ${grain}`];
    // In “pouco argilo-siltosa” the degree is that of both.
    const degree =
      words
        .slice(0, place)
        .findLast((before) => !/^(argilo|silto|areno)$/i.test(before))
        ?.toLowerCase() ?? '';
    if (!soil || (SLIGHT.test(degree) && TEIXEIRA_GODOY[soil].K > TEIXEIRA_GODOY[principal].K)) return [];
    const rank = STRONG.test(degree) ? 0 : SLIGHT.test(degree) ? 2 : 1;
    return [{ soil, order: rank * words.length + Math.abs(place - at) }];
  });
  if (qualifiers.length) return qualifiers.sort((a, b) => a.order - b.order)[0].soil;
  const gravelly = /\b(with|com|c\/) ?(much |muitos? )?(gravel|pedreg|cascalho)/.test(folded);
  return principal === 'sand' && gravelly ? 'gravelly-sand' : principal;
}

/** What the class does not rest on and may matter: unknown words, and minor parts that are softer than the soil. */
export function soilDoubt(description: string): Text | undefined {
  const [soil, parsed] = [classifySoil(description), parse(description)];
  if (!soil || !parsed) return undefined;
  const isSofter = (word: string): boolean => {
    const grain = nounIn(word) ?? adjectiveIn(word);
    const other = grain && MIXTURES[`${TEIXEIRA_GODOY[soil].family} ${grain}`];
    return WEAKENING.test(word) || (!!other && TEIXEIRA_GODOY[other].K < TEIXEIRA_GODOY[soil].K);
  };
  const isOther = (word: string, place: number): boolean =>
    nounIn(word) === 'other' && !/^(de|of)$/i.test(parsed.main[place - 1]);
  const words = [
    ...parsed.main.filter((word, place) => !isKnown(word) || isOther(word, place)),
    ...parsed.minor.filter(isSofter),
  ];
  if (!words.length) return undefined;
  const spelt = new Map(description.match(/\p{L}+/gu)?.map((word) => [withoutAccents(word), word]));
  const list = [...new Set(words)].map((word) => `“${spelt.get(word) ?? word}”`).join(', ');
  return phrase('The class takes no account of {0}.', 'A classe não leva em conta {0}.', list);
}
