import { type Account, accountAt, RANKS } from './accounts';
import type { Club } from './clubs';
import type { Random } from './random';
import type { SimulatedTweet } from './tweet';

/** Who writes a club's tweets: the rest are by fans. */
const SHARES = { club: 0.03, reporter: 0.02, player: 0.005 };
/** How steeply posting, and being noticed, fall with a fan's rank. */
const EXPONENTS = { posting: 0.6, fame: 1.15, recency: 1.2 };
const REMEMBERED_TWEETS = 64;

/** The latest few tweets, of which the very latest are the likeliest to be seen. */
class Feed {
  private readonly tweets: SimulatedTweet[] = [];
  private added = 0;

  add(tweet: SimulatedTweet): void {
    this.tweets[this.added++ % REMEMBERED_TWEETS] = tweet;
  }

  pick(random: Random): SimulatedTweet | undefined {
    if (this.added === 0) return undefined;
    const age = random.heavyTailed(this.tweets.length, EXPONENTS.recency);
    return this.tweets[(this.added - 1 - age) % REMEMBERED_TWEETS];
  }
}

/** The accounts around one club, and what they have lately seen. */
export class Fanbase {
  private readonly news = new Feed();
  private readonly talk = new Feed();
  private readonly replies = new Feed();

  constructor(
    readonly club: Club,
    private readonly fans: number,
    private readonly random: Random,
  ) {}

  author(): Account {
    let draw = this.random.fraction();
    if (draw < SHARES.club) return accountAt(this.club, RANKS.club);
    draw -= SHARES.club;
    if (draw < SHARES.reporter) return accountAt(this.club, RANKS.reporter);
    draw -= SHARES.reporter;
    if (draw < SHARES.player) return accountAt(this.club, RANKS.firstPlayer);
    return accountAt(this.club, RANKS.firstFan + this.random.heavyTailed(this.fans, EXPONENTS.posting));
  }

  /** Someone worth mentioning: most often the club, and rarely an obscure fan. */
  notable(): Account {
    return accountAt(this.club, this.random.heavyTailed(RANKS.firstFan + this.fans, EXPONENTS.fame));
  }

  see(tweet: SimulatedTweet): void {
    if (tweet.reference?.kind === 'reply') this.replies.add(tweet);
    else (tweet.author.role === 'fan' ? this.talk : this.news).add(tweet);
  }

  /** A tweet to pass on or answer. Of two fans' tweets, the better-known author's wins. */
  noticedTweet(): SimulatedTweet | undefined {
    if (this.random.chance(0.4)) return this.news.pick(this.random);
    const one = this.talk.pick(this.random);
    const other = this.talk.pick(this.random);
    return one && other && other.author.rank < one.author.rank ? other : one;
  }

  recentReply(): SimulatedTweet | undefined {
    return this.replies.pick(this.random);
  }
}
