// The parts of a record that a question may need. Files that are read for one question keep only those that it names.

/** What a record states, and the columns that hold it. A tweet's id, time and author are always kept. */
const STATED = {
  text: ['text'],
  hashtags: ['hashtags'],
  links: ['links'],
  references: ['retweetOf', 'replyTo', 'quoteOf'],
  isRetweet: ['isRetweet'],
  lang: ['lang'],
  position: ['lat', 'lon', 'placeLat', 'placeLon', 'placeKm'],
  counters: ['likes', 'retweets', 'impressions'],
  /** Accounts' names, locations and followers, which are in no tweet's row. */
  profiles: [],
} as const;

/** What takes time to work out from a record, or to keep. */
const DERIVED = {
  country: ['country'],
  sentiment: ['sentiment'],
  urls: ['urls', 'urlRank'],
  /** Those of accounts too. */
  attributes: ['attributes', 'attributeRank'],
} as const;

const ALWAYS_KEPT = ['id', 'collected', 'rank', 'createdAt', 'author'] as const;
const COLUMNS = { ...STATED, ...DERIVED };

export type RecordField = keyof typeof COLUMNS;
export type DerivedField = keyof typeof DERIVED;
export type TweetColumn = (typeof ALWAYS_KEPT)[number] | (typeof COLUMNS)[RecordField][number];

export const STATED_FIELDS = Object.keys(STATED) as readonly RecordField[];
export const ALL_FIELDS = Object.keys(COLUMNS) as readonly RecordField[];

/** The columns of tweets that hold some fields, in a fixed order. */
export const tweetColumnsOf = (fields: readonly RecordField[]): TweetColumn[] => [
  ...ALWAYS_KEPT,
  ...ALL_FIELDS.filter((field) => fields.includes(field)).flatMap((field) => COLUMNS[field]),
];
