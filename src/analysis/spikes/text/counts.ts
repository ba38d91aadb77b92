import { compareText } from '../../../model/text/order';
import type { Tweet } from './sample';

/** How often each of some keys occurs. */
export class Counts extends Map<string, number> {
  static of(keys: Iterable<string>): Counts {
    const counts = new Counts();
    for (const key of keys) counts.add(key);
    return counts;
  }

  /** How many of the tweets have each word. */
  static ofWords(tweets: readonly Tweet[]): Counts {
    const counts = new Counts();
    for (const tweet of tweets) counts.addWords(tweet);
    return counts;
  }

  add(key: string): void {
    this.set(key, this.count(key) + 1);
  }

  addWords(tweet: Tweet): void {
    for (const word of new Set(tweet.words)) this.add(word);
  }

  count(key: string): number {
    return this.get(key) ?? 0;
  }

  /** The commonest first. */
  ranked(): { key: string; count: number }[] {
    const entries = Array.from(this, ([key, count]) => ({ key, count }));
    return entries.sort((a, b) => b.count - a.count || compareText(a.key, b.key));
  }

  commonest(): { key: string; count: number } | undefined {
    return this.ranked().at(0);
  }
}
