import type { Disclosure } from '../../networks/attribute';
import type { Anonymizer } from './anonymizer';

/** What may be shown of a tweet. A property that is not listed is left out, so a new one is private until it is. */
export const TWEET_DISCLOSURES: Record<string, Disclosure> = {
  createdAt: 'time',
  lang: 'unchanged',
  lat: 'degrees',
  lon: 'degrees',
  placeLat: 'degrees',
  placeLon: 'degrees',
  country: 'unchanged',
  likes: 'unchanged',
  retweets: 'unchanged',
  impressions: 'unchanged',
  sentiment: 'unchanged',
  isRetweet: 'unchanged',
  collected: 'unchanged',
};

/** A tweet's properties without its id and text, and with its time and position coarsened. Times are milliseconds. */
export function anonymousTweet<Value>(
  anonymizer: Anonymizer,
  tweet: Record<string, Value>,
): Record<string, Value | number> {
  const shown: Record<string, Value | number> = {};
  for (const [name, treatment] of Object.entries(TWEET_DISCLOSURES)) {
    const value = tweet[name];
    if (value === undefined || value === null) continue;
    shown[name] = treatment === 'unchanged' ? value : anonymizer[treatment](Number(value));
  }
  return shown;
}
