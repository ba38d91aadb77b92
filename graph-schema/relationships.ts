import type { Label, PropertyType } from './nodes';

interface Relationship {
  from: readonly Label[];
  to: Label;
  properties: Record<string, PropertyType>;
}

export const RELATIONSHIPS = {
  POSTED: { from: ['User'], to: 'Tweet', properties: {} },
  MENTIONS: { from: ['Tweet'], to: 'User', properties: { kind: 'string' } },
  TAGS: { from: ['Tweet'], to: 'Hashtag', properties: {} },
  LINKS_TO: { from: ['Tweet'], to: 'Url', properties: {} },
  RETWEETS: { from: ['Tweet'], to: 'Tweet', properties: {} },
  REPLIES_TO: { from: ['Tweet'], to: 'Tweet', properties: {} },
  QUOTES: { from: ['Tweet'], to: 'Tweet', properties: {} },
  /** `home` and `away` say whether the tweet carries a marker of that team itself. */
  ABOUT: { from: ['Tweet'], to: 'Game', properties: { home: 'boolean', away: 'boolean' } },
  PLAYED_IN: { from: ['Team'], to: 'Game', properties: { side: 'string' } },
  SCORED: { from: ['Team'], to: 'Game', properties: { at: 'time' } },
  USES: { from: ['Team', 'Game'], to: 'Hashtag', properties: {} },
  OWNS: { from: ['Team'], to: 'User', properties: {} },
} as const satisfies Record<string, Relationship>;

export type RelationshipType = keyof typeof RELATIONSHIPS;

/** The fields in which a tweet refers to another, and the relationship that each becomes. */
export const TWEET_REFERENCES = {
  retweetOf: 'RETWEETS',
  replyTo: 'REPLIES_TO',
  quoteOf: 'QUOTES',
} as const satisfies Record<string, RelationshipType>;

export type TweetReference = keyof typeof TWEET_REFERENCES;
export const REFERENCE_FIELDS = Object.keys(TWEET_REFERENCES) as TweetReference[];

/** Whether a relationship starts at a tweet. The others that touch one end at it. */
export const leavesTweet = (type: RelationshipType): boolean =>
  (RELATIONSHIPS[type].from as readonly Label[]).includes('Tweet');
