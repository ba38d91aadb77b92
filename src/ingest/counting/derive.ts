import { codeCountries } from '../../analysis/places/country-codes';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS } from '../../model/records/fields';
import type { Batch } from '../../model/records/records';

/** Works out the derived fields of a batch's tweets, each from its own record. Whatever goes to a store needs all. */
export async function derive(batch: Batch, fields: readonly RecordField[] = ALL_FIELDS): Promise<Batch> {
  if (fields.includes('country')) await codeCountries(batch.tweets);
  if (batch.tweets.some(({ urls }) => urls))
    (await import('../../analysis/web-links/domains')).addDomains(batch.tweets);
  if (fields.includes('sentiment')) {
    const { scoreSentiment } = await import('../../analysis/sentiment/score');
    for (const tweet of batch.tweets)
      if (tweet.text !== undefined) tweet.sentiment = scoreSentiment(tweet.text, tweet.lang);
  }
  return batch;
}
