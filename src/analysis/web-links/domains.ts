// The public suffix list is slow to load, so this file is imported only when it is needed.
import { getDomain } from 'tldts';
import type { TweetRecord } from '../../model/records/records';
import { hostOf } from './normalize';

/** The whole list counts, so each blog of blogspot.com is a domain of its own. */
const OPTIONS = { allowPrivateDomains: true, extractHostname: false };

/** The registrable domain of a host, if it has one. An IP address and a public suffix have none. */
export const registrableDomain = (host: string): string | undefined => getDomain(host, OPTIONS) ?? undefined;

export function addDomains(tweets: readonly TweetRecord[]): void {
  for (const tweet of tweets) {
    for (const link of tweet.urls ?? []) {
      const host = hostOf(link.url);
      link.domain = registrableDomain(host) ?? host;
    }
  }
}
