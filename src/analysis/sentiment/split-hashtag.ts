import type { Entry } from './lexicon';

const CAMEL_WORDS = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const LONGEST_TAG = 40;
/** Shorter rated words turn up by chance inside names: "win" in "Swindon". */
const SHORTEST_PART = 4;
const SHORT_OPENINGS = new Set(['not', 'no', 'so', 'bad', 'i']);

/** The longest word of the lexicon that a run of letters begins with. */
function opening(letters: string, lexicon: Map<string, Entry>): string | undefined {
  for (let length = letters.length; length > 0; length--) {
    const word = letters.slice(0, length);
    const isKnown = length >= SHORTEST_PART ? lexicon.get(word)?.language === 'english' : SHORT_OPENINGS.has(word);
    if (isKnown || (length === letters.length && lexicon.has(word))) return word;
  }
  return undefined;
}

function split(tag: string, lexicon: Map<string, Entry>): string[] {
  let letters = tag.toLowerCase();
  if (lexicon.has(letters) || tag.length > LONGEST_TAG) return [letters];
  const camel = tag.match(CAMEL_WORDS) ?? [];
  if (camel.length > 1) return camel.map((word) => word.toLowerCase());
  const words: string[] = [];
  for (let word = opening(letters, lexicon); word; word = opening(letters, lexicon)) {
    words.push(word);
    letters = letters.slice(word.length);
  }
  // What is left must be long enough to be a word, and a lone "no" or "so" is only how some name begins.
  const isChance =
    letters !== '' && (letters.length < SHORTEST_PART || !words.some((word) => lexicon.get(word)?.weight));
  return isChance ? [tag] : words;
}

const MOST_REMEMBERED = 50_000;
const remembered = new Map<string, string[]>();

/** The words of a hashtag: `#BestDayEver` by its capitals, and `#notfunny` by the words that it begins with. */
export function splitHashtag(tag: string, lexicon: Map<string, Entry>): string[] {
  let words = remembered.get(tag);
  if (words) return words;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  words = split(tag, lexicon);
  remembered.set(tag, words);
  return words;
}
