import { codeCountries } from '../../analysis/places/country-codes';
import type { Batch } from '../../model/records/records';

/** The properties of a tweet that are worked out, and not read. */
export const DERIVED = ['country', 'sentiment', 'urls'] as const;
export type Derived = (typeof DERIVED)[number];

/** Fills in the derived properties of a batch's tweets, each from its own record. Whatever goes to a store needs all. */
export async function derive(batch: Batch, wanted: readonly Derived[] = DERIVED): Promise<Batch> {
  if (wanted.includes('country')) await codeCountries(batch.tweets);
  if (batch.tweets.some(({ urls }) => urls))
    (await import('../../analysis/web-links/domains')).addDomains(batch.tweets);
  if (wanted.includes('sentiment')) {
    const { scoreSentiment } = await import('../../analysis/sentiment/score');
    for (const tweet of batch.tweets)
      if (tweet.text !== undefined) tweet.sentiment = scoreSentiment(tweet.text, tweet.lang);
  }
  return batch;
}
