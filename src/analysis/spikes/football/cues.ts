// Which tweets use the words for a goal, a red card, half-time and so on.
import { groupBy } from '../../../model/lists/group-by';
import type { Sample, Timed, Tweet } from '../text/sample';
import { voicesAmong } from '../text/surges';
import { keysIn, withoutHash } from '../text/words';
import type { Cue } from './vocabulary';
import { VOCABULARY } from './vocabulary';

const CUES = Object.keys(VOCABULARY) as Cue[];
/** "End of the first half" is no full-time, and "the second half is under way" no kick-off. */
const OVERRULED_BY: Partial<Record<Cue, Cue[]>> = {
  goal: ['otherSport', 'disallowed'],
  'kick-off': ['secondHalf'],
  'half-time': ['secondHalf'],
  'full-time': ['half-time'],
};
/** The talk is of football if, within `reach` seconds, this share uses its words, and far fewer those of another sport. */
const FOOTBALL = { reach: 1800, share: 0.01, timesOtherSport: 4 };

type Phrase = { cue: Cue; words: string[] };

const phrasesOf = (cue: Cue): Phrase[] => VOCABULARY[cue].split(',').map((phrase) => ({ cue, words: keysIn(phrase) }));

let phrasesByFirstWord: Map<string, Phrase[]> | undefined;

function phrasesStarting(word: string): Phrase[] | undefined {
  phrasesByFirstWord ??= groupBy(CUES.flatMap(phrasesOf), ({ words }) => words[0]);
  return phrasesByFirstWord.get(word);
}

export const isCueWord = (word: string): boolean =>
  phrasesStarting(word)?.some(({ words }) => words.length === 1) ?? false;

export function cuesOf({ words }: Tweet): Cue[] {
  const found: Cue[] = [];
  for (let place = 0; place < words.length; place++) {
    for (const phrase of phrasesStarting(withoutHash(words[place])) ?? []) {
      const isThere = phrase.words.every((word, i) => i === 0 || words[place + i] === word);
      if (isThere && !found.includes(phrase.cue)) found.push(phrase.cue);
    }
  }
  return found.filter((cue) => !OVERRULED_BY[cue]?.some((other) => found.includes(other)));
}

/** For each cue, the tweets that use it, each voice once. */
export type Cues = Record<Cue, Timed<Tweet>>;

export function findCues(sample: Sample): Cues {
  const using = new Map(CUES.map((cue): [Cue, Tweet[]] => [cue, []]));
  for (const tweet of sample.all) {
    for (const cue of cuesOf(tweet)) using.get(cue)?.push(tweet);
  }
  return Object.fromEntries(Array.from(using, ([cue, tweets]) => [cue, voicesAmong(tweets)])) as Cues;
}

export function isFootballAt(second: number, cues: Cues, sample: Sample): boolean {
  const from = second - FOOTBALL.reach;
  const to = second + FOOTBALL.reach;
  const football = cues.goal.count(from, to) + cues.football.count(from, to) + cues['half-time'].count(from, to);
  const otherSport = cues.otherSport.count(from, to);
  return football >= FOOTBALL.share * sample.count(from, to) && football > FOOTBALL.timesOtherSport * otherSport;
}
