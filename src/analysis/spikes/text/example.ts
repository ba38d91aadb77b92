import { greatest } from '../../../model/lists/greatest';
import type { Phrase } from './phrases';
import type { Tweet } from './sample';

/** What a tweet loses, where having the first term gains 1. */
const COST = { retweet: 0.3, link: 0.2, wordTooFew: 0.1, wordTooMany: 0.02 };
const USUAL_WORDS = { least: 7, most: 18 };

function meritOf(tweet: Tweet, terms: readonly Phrase[]): number {
  const { words, text, isRetweet } = tweet;
  let merit = 0;
  for (const [rank, { keys }] of terms.entries()) {
    if (keys.some((key) => words.includes(key))) merit += 1 / (1 + rank / 2);
  }
  if (isRetweet) merit -= COST.retweet;
  if (text.includes('://')) merit -= COST.link;
  merit -= COST.wordTooFew * Math.max(0, USUAL_WORDS.least - words.length);
  merit -= COST.wordTooMany * Math.max(0, words.length - USUAL_WORDS.most);
  return merit;
}

/** The tweet that has the most of a spike's terms, in a sentence of its author's own. The earliest wins a tie. */
export function mostTelling(tweets: readonly Tweet[], terms: readonly Phrase[]): Tweet | undefined {
  const withText = tweets.filter(({ text }) => text !== '');
  return greatest(withText, (tweet) => meritOf(tweet, terms));
}
