// The rows that the tables are made from, drawn from any engine.
import type { Anonymizer } from '../../anonymize/anonymizer';
import { anonymousTweet } from '../../anonymize/properties';
import type { Engine } from '../../../engines/engine';
import type { Condition, Field, Row } from '../../../model/traversal';
import type { QuestionContext } from '../../../scope/context';
import { AccountRecords } from '../../../model/records/account-records';
import type { UserNode } from '../../../model/records/user-directory';
import { UserDirectory } from '../../../model/records/user-directory';
import { classOf } from '../../../analysis/sentiment/classes';

const TWEET_FIELDS: Field[] = [
  'id',
  'createdAt',
  'author',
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
];

/** An account's key is its id or, where that is unknown, `@` and its handle in lower case. */
type Accounts = Map<string, UserNode & { key: string }>;

async function accountsByLabel(engine: Engine): Promise<Accounts> {
  const accountRecords = new AccountRecords();
  for await (const batch of engine.dump()) {
    accountRecords.add(batch);
    // The accounts come first.
    if (batch.tweets.length > 0) break;
  }
  return new Map([...new UserDirectory(accountRecords).users].map(([key, user]) => [user.label, { key, ...user }]));
}

export class WarehouseRows {
  private constructor(
    private readonly context: QuestionContext,
    private readonly accounts?: Accounts,
    private readonly anonymizer?: Anonymizer,
  ) {}

  static async of(context: QuestionContext, anonymizer?: Anonymizer): Promise<WarehouseRows> {
    return new WarehouseRows(context, anonymizer ? undefined : await accountsByLabel(context.engine), anonymizer);
  }

  tweets(where: Condition[], threshold: number): AsyncGenerator<string> {
    return lines(this.context.scan({ where, by: TWEET_FIELDS }), (tweet) => {
      const score = tweet.sentiment as number | null;
      return {
        ...(this.anonymizer ? anonymousTweet(this.anonymizer, tweet) : tweet),
        id: this.tweetId(String(tweet.id)),
        author: undefined,
        userId: tweet.author === null ? null : this.userId(String(tweet.author)),
        sentimentScore: score,
        sentiment: classOf(score, threshold),
      };
    });
  }

  hashtags(where: Condition[]): AsyncGenerator<string> {
    return lines(this.context.scan<Record<string, string>>({ where, by: ['id', 'hashtag'] }), ({ id, hashtag }) => ({
      id: this.tweetId(id),
      hashtag: this.anonymizer?.hashtag(hashtag) ?? hashtag,
    }));
  }

  users(): AsyncGenerator<string> {
    const authors = this.context.scan<{ author: string; first: number | null }>({
      where: [{ field: 'author', is: 'present' }],
      by: ['author'],
      measures: { first: { take: 'min', of: 'createdAt' } },
    });
    return lines(authors, ({ author, first }) => {
      const { name, handle, location, followers, verified } = this.accounts?.get(author) ?? {};
      const firstTweetAt = first === null ? null : (this.anonymizer?.time(first) ?? first);
      return { userId: this.userId(author), name, handle, location, followers, verified, firstTweetAt };
    });
  }

  private tweetId(id: string): string {
    return this.anonymizer?.tweet(id) ?? id;
  }

  private userId(label: string): string {
    return this.anonymizer?.account(label) ?? this.accounts?.get(label)?.key ?? label;
  }
}

async function* lines<Shape = Row>(
  parts: AsyncIterable<Shape[]>,
  convert: (row: Shape) => object,
): AsyncGenerator<string> {
  for await (const rows of parts) yield rows.map((row) => `${JSON.stringify(convert(row))}\n`).join('');
}
