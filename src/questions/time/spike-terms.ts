import { tellingTerms, TermCounts, termsIn } from '../../bursts/telling-terms';
import type { Condition } from '../../engines/traversal';
import { mergedRanges } from '../../time/ranges';
import { MINUTE, SECOND } from '../../time/units';
import type { Inquiry } from '../inquiry';

const LEAST_BEFORE = 4 * MINUTE;

/** The telling terms of each burst, whose times are instants. Tweets with no text have only their hashtags to tell by. */
export async function termsOfBursts(
  inquiry: Inquiry,
  bursts: readonly { start: number; end: number }[],
): Promise<string[][]> {
  const parts = bursts.flatMap(({ start, end }) => [
    { from: start - Math.max(LEAST_BEFORE, end - start), to: start, terms: new TermCounts() },
    { from: start, to: end, terms: new TermCounts() },
  ]);
  const partsBySecond = new Map<number, TermCounts[]>();
  const partsAt = (slot: number): TermCounts[] => {
    let found = partsBySecond.get(slot);
    if (!found) {
      found = parts.filter(({ from, to }) => slot * SECOND >= from && slot * SECOND < to).map(({ terms }) => terms);
      partsBySecond.set(slot, found);
    }
    return found;
  };
  const within: Condition = { field: 'createdAt', is: 'within', ranges: mergedRanges(parts) };
  const counting = { slots: { origin: 0, length: SECOND }, measures: { tweets: { take: 'count' } } } as const;
  type Counted = { slot: number; tweets: number };

  for await (const rows of inquiry.scan<Counted & { text: string | null }>({
    ...counting,
    where: [within],
    by: ['slot', 'text'],
  })) {
    for (const { slot, text, tweets } of rows) {
      const terms = text === null ? [] : termsIn(text);
      for (const part of partsAt(slot)) {
        part.tweets += tweets;
        part.add(terms, tweets);
      }
    }
  }
  const where: Condition[] = [within, { field: 'text', is: 'missing' }];
  for await (const rows of inquiry.scan<Counted & { hashtag: string }>({
    ...counting,
    where,
    by: ['slot', 'hashtag'],
  })) {
    for (const { slot, hashtag, tweets } of rows) for (const part of partsAt(slot)) part.add([`#${hashtag}`], tweets);
  }
  return bursts.map((_burst, i) => tellingTerms(parts[2 * i + 1].terms, parts[2 * i].terms));
}
