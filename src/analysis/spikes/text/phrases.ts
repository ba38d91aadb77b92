// Grows a word into the name or phrase that it is usually part of: "dijk" into "van Dijk", "card" into "red card".
import { Counts } from './counts';
import type { Tweet } from './sample';
import { spread } from './sample';
import type { Word } from './words';
import { isHashtag, wordsIn } from './words';

const MOST = { words: 3, tweetsRead: 200 };
/** A neighbour joins if it is there in `together` of the uses, and a word is a name if `capitalized` of its uses are. */
const LEAST = { together: 0.6, particle: 0.8, capitalized: 0.6 };

/** Stop words that are part of a name when they stand before one. */
export const NAME_PARTICLES = new Set('van von de di da del der dos bin ben'.split(' '));

export interface Phrase {
  keys: string[];
  /** Names as they are usually written, and other words in lower case. */
  text: string;
  /** Whether the word that it grew from is a name. */
  isName: boolean;
  /** If so, its capital is weak evidence of that. */
  onlyOpensSentences: boolean;
}

/** The words of a tweet, and the first and last of them that are the phrase so far. */
interface Use {
  words: Word[];
  first: number;
  last: number;
}

const isJoined = (word: Word): boolean => /^[ -]?$/.test(word.gap);
const isCapitalized = ({ written }: Word): boolean => /^\p{Lu}.*\p{Ll}/u.test(written);
const isLowerCase = ({ written }: Word): boolean => /^\p{Ll}/u.test(written);
const withoutPossessive = (written: string): string => written.replace(/['’]s$/i, '');

function neighbourOf({ words, first, last }: Use, side: 'left' | 'right'): string | undefined {
  const neighbour = side === 'left' ? (first > 0 ? words[first - 1] : undefined) : words.at(last + 1);
  if (!neighbour || !isJoined(side === 'left' ? words[first] : neighbour)) return undefined;
  return /^\p{L}/u.test(neighbour.key) ? neighbour.key : undefined;
}

/** Any word has a capital at the start of a sentence, so there a capital counts for half. */
function isName(uses: readonly Word[]): boolean {
  const capitals = uses.filter(isCapitalized).reduce((sum, { opensSentence }) => sum + (opensSentence ? 0.5 : 1), 0);
  return capitals > 0 && capitals >= LEAST.capitalized * (capitals + uses.filter(isLowerCase).length);
}

/** The word at a place in the phrase, as it is shown. */
function spelling(uses: readonly Use[], place: number): string {
  const words = uses.map(({ words: all, first }) => all[first + place]);
  const forms = isName(words)
    ? words.filter(isCapitalized).map(({ written }) => written)
    : words.map(({ written }) => written.toLowerCase());
  const form = withoutPossessive(Counts.of(forms).commonest()?.key ?? '');
  const gap = place === 0 ? '' : (Counts.of(words.map((word) => word.gap)).commonest()?.key ?? ' ');
  const isShouted = /(\p{L})\1\1/u.test(form);
  return gap + (isShouted ? words[0].key : form);
}

/** The phrase around a word in the tweets that have it. Only words that `mayJoin` are added. */
export function phraseAround(
  key: string,
  tweets: readonly Tweet[],
  mayJoin: (key: string) => boolean,
  together = LEAST.together,
): Phrase {
  const having = tweets.filter(({ words }) => words.includes(key));
  let uses = spread(having, MOST.tweetsRead).map((tweet): Use => {
    const place = tweet.words.indexOf(key);
    return { words: wordsIn(tweet.text), first: place, last: place };
  });
  const least = together * uses.length;
  const seeds = uses.map(({ words, first }) => words[first]);
  const keys = [key];
  if (isHashtag(key)) return { keys, text: spelling(uses, 0), isName: false, onlyOpensSentences: false };

  for (const side of ['left', 'right'] as const) {
    while (keys.length < MOST.words) {
      const neighbour = Counts.of(uses.flatMap((use) => neighbourOf(use, side) ?? [])).commonest();
      if (!neighbour || neighbour.count < least || keys.includes(neighbour.key) || !mayJoin(neighbour.key)) break;
      // "Golazo de Iniesta" and "Messi de penal" have no particle in their names, but "Kevin De Bruyne" has.
      if (NAME_PARTICLES.has(neighbour.key) && neighbour.count < LEAST.particle * uses.length) break;
      uses = uses.filter((use) => neighbourOf(use, side) === neighbour.key);
      for (const use of uses) {
        if (side === 'left') use.first--;
        else use.last++;
      }
      if (side === 'left') keys.unshift(neighbour.key);
      else keys.push(neighbour.key);
    }
  }
  if (keys.length > 1 && NAME_PARTICLES.has(keys[keys.length - 1])) keys.pop();
  const text = keys.map((_key, place) => spelling(uses, place)).join('');
  return { keys, text, isName: isName(seeds), onlyOpensSentences: seeds.every(({ opensSentence }) => opensSentence) };
}
