import { compareNames } from '../../../model/text/order';
import type { PageCommunity } from '../page-data';

const NAMES_SHOWN = 3;
const MOST_COMMUNITIES = 8;

export type Scores = Map<string, number>;

const leaders = (scores: Scores): string[] =>
  [...scores]
    .sort((a, b) => b[1] - a[1] || compareNames(a[0], b[0]))
    .slice(0, NAMES_SHOWN)
    .map(([name]) => name);

/** Gathers the names that stand for each of the largest communities. */
export class Legend {
  private readonly entries = new Map<number, { size: number; accounts: Scores; hashtags: Scores }>();

  /** `all` has the community of every node of the whole network, and `shown` of every node on the page. */
  constructor(all: ArrayLike<number>, shown: readonly number[]) {
    for (const community of [...new Set(shown)].sort((a, b) => a - b).slice(0, MOST_COMMUNITIES))
      this.entries.set(community, { size: 0, accounts: new Map(), hashtags: new Map() });
    for (let node = 0; node < all.length; node++) {
      const entry = this.entries.get(all[node]);
      if (entry) entry.size++;
    }
  }

  score(community: number, list: 'accounts' | 'hashtags', name: string, points: number): void {
    const scores = this.entries.get(community)?.[list];
    scores?.set(name, (scores.get(name) ?? 0) + points);
  }

  named(accountName: (name: string) => string, hashtagName: (name: string) => string): PageCommunity[] {
    return [...this.entries].map(([community, { size, accounts, hashtags }]) => ({
      community,
      size,
      accounts: leaders(accounts).map(accountName),
      hashtags: leaders(hashtags).map(hashtagName),
    }));
  }
}
