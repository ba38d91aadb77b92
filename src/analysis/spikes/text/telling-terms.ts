// The names and phrases that set a spike apart from the minutes before it.
import { compareText } from '../../../model/text/order';
import { deviations } from '../rate/deviations';
import { Counts } from './counts';
import type { Phrase } from './phrases';
import { NAME_PARTICLES, phraseAround } from './phrases';
import type { Tweet } from './sample';
import { spread } from './sample';
import { stopWordTest } from './stop-words';
import { withoutHash } from './words';

const MOST = { terms: 5, tweetsForLanguages: 500 };
const LEAST = { tweets: 3, deviations: 2 };
/** A number, with or without an ending as in "90th", "2x0" and "39min". */
const NUMBER = /^\p{N}+(\p{L}{0,4}|x\p{N}+)$/u;
/** Stop words elsewhere, but in a phrase they carry the meaning: "kick off", "second half". */
const PHRASE_WORDS = new Set([...NAME_PARTICLES, 'off', 'own', 'half', 'second', 'full']);

/** The words whose share of the tweets rose surely, the surest first. */
function risingWords(during: readonly Tweet[], before: readonly Tweet[]): string[] {
  const earlier = Counts.ofWords(before);
  // One made-up earlier tweet lets a spike out of silence have terms too.
  const lateShare = during.length / (during.length + before.length + 1);
  const rising: { word: string; strength: number }[] = [];
  for (const [word, tweets] of Counts.ofWords(during)) {
    const strength = tweets < LEAST.tweets ? 0 : deviations(tweets, earlier.count(word), lateShare);
    if (strength >= LEAST.deviations) rising.push({ word, strength });
  }
  rising.sort((a, b) => b.strength - a.strength || compareText(a.word, b.word));
  return rising.map(({ word }) => word);
}

/** Tests for the words that can be a term of these tweets, and for those that can be part of one. */
export function wordTests(tweets: readonly Tweet[]): Record<'informs' | 'mayJoin', (key: string) => boolean> {
  const isStopWord = stopWordTest(spread(tweets, MOST.tweetsForLanguages));
  const isWord = (key: string): boolean => /\p{L}/u.test(key) && !NUMBER.test(key);
  const isLongEnough = (key: string): boolean => key.length > 1 || /\p{sc=Han}/u.test(key);
  const informs = (key: string): boolean => isWord(key) && isLongEnough(key) && !isStopWord(key);
  return { informs, mayJoin: (key) => informs(key) || PHRASE_WORDS.has(key) };
}

export function tellingTerms(during: readonly Tweet[], before: readonly Tweet[]): Phrase[] {
  const { informs, mayJoin } = wordTests(during);
  const rising = risingWords(during, before);
  const rose = new Set(rising);
  const used = new Set<string>();
  const terms: Phrase[] = [];
  for (const word of rising) {
    if (terms.length === MOST.terms) break;
    if (used.has(withoutHash(word)) || !informs(word)) continue;
    // "Josh" adds nothing to a label that has "King".
    const phrase = phraseAround(word, during, (key) => rose.has(key) && mayJoin(key));
    const isNew = !phrase.keys.some((key) => used.has(key));
    if (isNew) terms.push(phrase);
    for (const key of phrase.keys) used.add(withoutHash(key));
  }
  return terms;
}
