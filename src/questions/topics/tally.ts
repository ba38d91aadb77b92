import type { MatchOptions } from '../../topics/matcher';
import { Matcher } from '../../topics/matcher';
import type { Inquiry } from '../inquiry';

export interface Tally {
  tweets: number;
  /** For each of the lists, the tweets that match it. */
  matches: number[];
  /** The tweets that match no list, or have no text. */
  unmatched: number;
}

const emptyTally = (lists: number): Tally => ({ tweets: 0, matches: Array<number>(lists).fill(0), unmatched: 0 });

/** Counts the matches in one pass over the texts: for each country, or else all under `null`. */
export async function tallyMatches(
  inquiry: Inquiry,
  lists: readonly (readonly string[])[],
  { by, substring }: MatchOptions & { by?: 'country' },
): Promise<Map<string | null, Tally>> {
  await inquiry.warnOfMissing('text', 'the matches');
  const matcher = new Matcher(lists, { substring });
  const tallies = new Map<string | null, Tally>(by ? [] : [[null, emptyTally(lists.length)]]);
  for await (const rows of inquiry.scan<{ text: string | null; country?: string | null }>({
    by: by ? ['text', by] : ['text'],
  })) {
    for (const { text, country = null } of rows) {
      let tally = tallies.get(country);
      if (!tally) tallies.set(country, (tally = emptyTally(lists.length)));
      const found = matcher.find(text ?? '');
      tally.tweets++;
      if (found.length === 0) tally.unmatched++;
      for (const list of found) tally.matches[list]++;
    }
  }
  return tallies;
}
