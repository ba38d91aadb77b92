// The rows that the tables are made from, drawn from any engine.
import type { Anonymizer } from '../../anonymize/anonymizer';
import { anonymousTweet } from '../../anonymize/properties';
import type { Condition } from '../../../model/traversal';
import type { QuestionContext } from '../../../scope/context';
import type { User } from '../../../model/records/user-directory';
import { classOf } from '../../../analysis/sentiment/classes';

const TWEET_FIELDS = [
  'id',
  'createdAt',
  'authorKey',
  'text',
  'lang',
  'lat',
  'lon',
  'country',
  'likes',
  'retweets',
  'impressions',
  'isRetweet',
  'sentiment',
] as const;

export class WarehouseRows {
  private readonly accounts: Map<string, User>;
  /** For each label in lower case, the first account that has it. */
  private readonly firstKeys = new Map<string, string>();

  constructor(
    private readonly context: QuestionContext,
    users: readonly User[],
    private readonly anonymizer?: Anonymizer,
  ) {
    this.accounts = new Map(users.map((user) => [user.key, user]));
    if (anonymizer) for (const { key, label } of users.toReversed()) this.firstKeys.set(label.toLowerCase(), key);
  }

  tweets(where: Condition[], threshold: number): AsyncGenerator<string> {
    return lines(this.context.scan({ where, by: TWEET_FIELDS }), ({ authorKey, ...tweet }) => ({
      ...(this.anonymizer ? anonymousTweet(this.anonymizer, tweet) : tweet),
      id: this.tweetId(tweet.id),
      userId: authorKey === null ? null : this.userId(authorKey),
      sentimentScore: tweet.sentiment,
      sentiment: classOf(tweet.sentiment, threshold),
    }));
  }

  hashtags(where: Condition[]): AsyncGenerator<string> {
    return lines(this.context.scan({ where, by: ['id', 'hashtag'] }), ({ id, hashtag }) => ({
      id: this.tweetId(id),
      hashtag: this.anonymizer?.hashtag(hashtag) ?? hashtag,
    }));
  }

  urls(where: Condition[]): AsyncGenerator<string> {
    return lines(this.context.scan({ where, by: ['id', 'url', 'domain'] }), ({ id, url, domain }) => ({
      id: this.tweetId(id),
      url: this.anonymizer ? null : url,
      domain,
    }));
  }

  users(): AsyncGenerator<string> {
    const authors = this.context.scan({
      where: [{ field: 'authorKey', is: 'present' }],
      by: ['authorKey'],
      measures: { first: { take: 'min', of: 'createdAt' } },
    });
    return lines(authors, ({ authorKey, first }) => {
      const shown = this.anonymizer ? undefined : this.accounts.get(authorKey);
      const { name, handle, location, followers, verified } = shown ?? {};
      const firstTweetAt = first === null ? null : (this.anonymizer?.time(first) ?? first);
      return { userId: this.userId(authorKey), name, handle, location, followers, verified, firstTweetAt };
    });
  }

  private tweetId(id: string): string {
    return this.anonymizer?.tweet(id) ?? id;
  }

  /** A pseudonym goes by the label, as in the other exports. A second account with the same label gets its own. */
  private userId(key: string): string {
    if (!this.anonymizer) return key;
    const label = this.accounts.get(key)?.label ?? key;
    return this.anonymizer.account(this.firstKeys.get(label.toLowerCase()) === key ? label : `${label} ${key}`);
  }
}

async function* lines<Row>(parts: AsyncIterable<Row[]>, convert: (row: Row) => object): AsyncGenerator<string> {
  for await (const rows of parts) yield rows.map((row) => `${JSON.stringify(convert(row))}\n`).join('');
}
