// The rows that the tables are made from, drawn from any engine.
import type { Anonymizer } from '../../anonymize/anonymizer';
import { anonymousTweet } from '../../anonymize/properties';
import { ownCells } from '../../../scope/attribute-columns';
import { valuesByAccount } from '../../../model/records/account-attributes';
import type { Condition } from '../../../model/traversal';
import { attributeField } from '../../../model/traversal';
import type { QuestionContext } from '../../../scope/context';
import { languageDetector } from '../../../scope/languages';
import type { User } from '../../../model/records/user-directory';
import { classOf } from '../../../analysis/sentiment/classes';
import type { OwnColumns } from './tables';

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
    private readonly own: OwnColumns,
    users: readonly User[],
    private readonly anonymizer?: Anonymizer,
  ) {
    this.accounts = new Map(users.map((user) => [user.key, user]));
    if (anonymizer) for (const { key, label } of users.toReversed()) this.firstKeys.set(label.toLowerCase(), key);
  }

  async *tweets(where: Condition[], threshold: number): AsyncGenerator<string> {
    const { confirmedScore } = await languageDetector();
    const by = [...TWEET_FIELDS, ...this.own.tweets.map(({ name }) => attributeField(name))];
    yield* lines(this.context.scan({ where, by }), (row) => {
      const score = confirmedScore(row);
      const tweet = Object.fromEntries(TWEET_FIELDS.map((field) => [field, row[field]]));
      return {
        ...(this.anonymizer ? anonymousTweet(this.anonymizer, tweet) : tweet),
        id: this.tweetId(row.id),
        userId: row.authorKey === null ? null : this.userId(row.authorKey),
        sentimentScore: score,
        sentiment: classOf(score, threshold),
        ...ownCells(this.own.tweets, (name) => row[attributeField(name)]),
      };
    });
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

  async *users(): AsyncGenerator<string> {
    const values = valuesByAccount(this.own.users.length > 0 ? await this.context.engine.accountAttributes() : []);
    const authors = this.context.scan({
      where: [{ field: 'authorKey', is: 'present' }],
      by: ['authorKey'],
      measures: { first: { take: 'min', of: 'createdAt' } },
    });
    yield* lines(authors, ({ authorKey, first }) => {
      const shown = this.anonymizer ? undefined : this.accounts.get(authorKey);
      const { name, handle, location, followers, verified } = shown ?? {};
      const firstTweetAt = first === null ? null : (this.anonymizer?.time(first) ?? first);
      const own = ownCells(this.own.users, (attribute) => values.get(authorKey)?.get(attribute));
      return { userId: this.userId(authorKey), name, handle, location, followers, verified, firstTweetAt, ...own };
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
