import type { Account, Post } from '../../model/post';
import { foldHandle, foldHashtag } from '../../model/text/fold';
import { HOUR } from '../../model/time/units';
import { Recent } from '../recent';
import type { Arrival } from '../arrival';
import type { Spike } from './spike-watch';
import { SpikeWatch } from './spike-watch';
import type { Trends } from './trends';
import { Leaders, Rate } from './trends';

const TWEETS_REMEMBERED = 100_000;

const nameOf = ({ id, handle }: Account = {}): string => (handle ? foldHandle(handle) : (id ?? ''));

const identityOf = (post: Post): string => post.id ?? `${nameOf(post.author)} ${post.createdAt} ${post.text}`;

/** What is going on, worked out from the arrivals so that the store is not disturbed for it. */
export class LiveView {
  private readonly seen = new Recent<true>(TWEETS_REMEMBERED);
  private readonly rate = new Rate(Date.now());
  private readonly hashtags = new Leaders();
  private readonly accounts = new Leaders();
  private readonly watch = new SpikeWatch();

  /** Gives the spikes that have become clear. */
  add({ posts, seenAt, leavesGap }: Arrival): Spike[] {
    const now = Date.now();
    for (const post of posts) {
      // What a server sends again after a reconnection would look like a spike.
      if (!post.collected || this.seen.get(identityOf(post))) continue;
      this.seen.set(identityOf(post), true);
      this.rate.add(now);
      this.hashtags.add(post.hashtags.map(foldHashtag));
      const linked = post.links.filter(({ kind }) => kind !== 'relayed').map(({ account }) => nameOf(account));
      this.accounts.add(linked.filter((name) => name !== nameOf(post.author)));
      const time = seenAt ?? post.createdAt ?? now;
      if (time < now + HOUR) this.watch.add(time, post.text, { author: nameOf(post.author) || null, lang: post.lang });
    }
    return leavesGap ? [] : this.watch.newSpikes();
  }

  trends(): Trends {
    return { perMinute: this.rate.perMinute(Date.now()), hashtags: this.hashtags.top(), accounts: this.accounts.top() };
  }
}
