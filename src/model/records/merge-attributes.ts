// How the attributes of several records become one list, whatever their order. DuckDB's merge does the same in SQL.
import type { Attribute } from '../attributes';
import { compareText } from '../text/order';
import type { AttributeRecord, Batch, TweetAttributes } from './records';

/** Each attribute comes from the highest-ranked record that has it, so a file of labels adds to a file of tweets. */
export function mergeAttributes(a: TweetAttributes, b: TweetAttributes): Required<TweetAttributes> {
  const attributeRank = Math.max(a.attributeRank ?? 0, b.attributeRank ?? 0);
  const candidates = [a, b].flatMap(({ attributes = [], attributeRank: own = 0 }) =>
    attributes.map(({ name, value, below }) => ({ name, value, below: attributeRank - (own - below) })),
  );
  candidates.sort((x, y) => compareText(x.name, y.name) || x.below - y.below || compareText(x.value, y.value));
  const attributes = candidates.filter(({ name }, place) => name !== candidates[place - 1]?.name);
  return { attributes, attributeRank };
}

export const areSameAttributes = (a: TweetAttributes, b: TweetAttributes): boolean =>
  a.attributeRank === b.attributeRank && JSON.stringify(a.attributes) === JSON.stringify(b.attributes);

export const attributeValue = (attributes: readonly AttributeRecord[] | undefined, name: string): string | undefined =>
  attributes?.find((attribute) => attribute.name === name)?.value;

/** The tweets of one import whose records give different values for an attribute. */
export interface Disagreement {
  tweets: number;
  /** The attributes concerned, in order. */
  names: string[];
}

/** Gathers a `Disagreement` from the records that meet. */
export class Disagreements {
  private readonly ids = new Set<string>();
  private readonly names = new Set<string>();

  compare(known: TweetAttributes | undefined, other: TweetAttributes & { id: string }): void {
    if (!known?.attributes) return;
    for (const { name, value } of other.attributes ?? []) {
      if ((attributeValue(known.attributes, name) ?? value) === value) continue;
      this.ids.add(other.id);
      this.names.add(name);
    }
  }

  tell(listener?: (found: Disagreement) => void): void {
    if (this.ids.size > 0) listener?.({ tweets: this.ids.size, names: [...this.names].sort(compareText) });
  }
}

/** One entry for each name, in the order of the names. */
export function mergeAttributeNames(stated: readonly Attribute[]): Attribute[] {
  const merged = new Map<string, Attribute>();
  for (const other of stated) {
    const known = merged.get(other.name) ?? other;
    merged.set(other.name, {
      name: other.name,
      header: compareText(known.header, other.header) < 0 ? known.header : other.header,
      isNumeric: known.isNumeric && other.isNumeric,
      ofTweets: known.ofTweets || other.ofTweets,
      ofAccounts: known.ofAccounts || other.ofAccounts,
    });
  }
  return [...merged.values()].sort((a, b) => compareText(a.name, b.name));
}

/** A batch with only the attributes of some folded names. */
export function withOnlyAttributes(batch: Batch, names: readonly string[]): Batch {
  const isKept = ({ name }: { name: string }): boolean => names.includes(name);
  const tweets = batch.tweets.map((tweet) => {
    if (!tweet.attributes || tweet.attributes.every(isKept)) return tweet;
    const attributes = tweet.attributes.filter(isKept);
    return attributes.length > 0
      ? { ...tweet, attributes }
      : { ...tweet, attributes: undefined, attributeRank: undefined };
  });
  return {
    ...batch,
    tweets,
    attributeNames: batch.attributeNames?.filter(isKept),
    accountAttributes: batch.accountAttributes?.filter(isKept),
  };
}
