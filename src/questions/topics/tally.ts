import type { MatchOptions } from '../../analysis/topics/matcher';
import { Matcher } from '../../analysis/topics/matcher';
import type { QuestionContext } from '../../scope/context';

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
  context: QuestionContext,
  lists: readonly (readonly string[])[],
  { by, substring }: MatchOptions & { by?: 'country' },
): Promise<Map<string | null, Tally>> {
  await context.warnOfMissing('text', 'the matches');
  const matcher = new Matcher(lists, { substring });
  const tallies = new Map<string | null, Tally>(by ? [] : [[null, emptyTally(lists.length)]]);
  for await (const rows of context.scan({ by: by ? ['text', by] : ['text'] })) {
    for (const { text, country = null } of rows) {
      let tally = tallies.get(country);
      if (!tally) {
        tally = emptyTally(lists.length);
        tallies.set(country, tally);
      }
      const found = matcher.find(text ?? '');
      tally.tweets++;
      if (found.length === 0) tally.unmatched++;
      for (const list of found) tally.matches[list]++;
    }
  }
  return tallies;
}
