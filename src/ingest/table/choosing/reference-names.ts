// Columns about another tweet are named in endless ways, but always by how the two are related and by which part of
// the other they hold: `quote_author`, `Parent Handle`, `in_reply_to_status_id`.
import { COLUMN_NAMES, type Field } from '../column-names';
import { type Column, columnsNamed } from '../profile';
import { words } from '../table';

export type Part = 'tweet' | 'handle' | 'userId';

export interface Relation {
  /** The words for it in a column's plain name. */
  pattern: RegExp;
  fields: Record<Part, Field>;
}

export const REPLY: Relation = {
  // A bare "reply" is left out: `reply_author` is as likely to be who replied.
  pattern: /(?:in)?repl(?:y|ying|ied|ies)to|replied|inresponseto|inreply|parent|^to(?=$|user|tweet|post|screen)/,
  fields: { tweet: 'replyTo', handle: 'repliedUser', userId: 'repliedUserId' },
};
export const RETWEET: Relation = {
  pattern: /(?:retweet|repost)(?:ed)?|reblog(?:ged)?|^rt/,
  fields: { tweet: 'retweetOf', handle: 'retweetedUser', userId: 'retweetedUserId' },
};
export const QUOTE: Relation = {
  pattern: /quot(?:ed|e|ing)/,
  fields: { tweet: 'quoteOf', handle: 'quotedUser', userId: 'quotedUserId' },
};
/** Any of the three, as the row's `kind` says. */
export const REFERENCE: Relation = {
  pattern: /referenced?(?:tweets)?|sourcetweet|parent|original/,
  fields: { tweet: 'referenced', handle: 'referencedUser', userId: 'referencedUserId' },
};

/** A link or a whole object, which gives both the tweet and its author. The empty name is the relation's word alone. */
const WHOLE = [...words('url link permalink permalinkexpanded'), ''];
const PARTS: Record<Part | 'text', string[]> = {
  tweet: [...words('id sid uri'), ...WHOLE],
  handle: [
    ...words(`userscreenname authorscreenname screenname authorhandle userhandle handle sn authorusername userusername
      username user users author account authorname`),
    ...WHOLE,
  ],
  userId: words('userid authorid uid userdid authordid did accountid user author'),
  text: words('extendedtweetfulltext fulltext text body content'),
};
const FILLER = /^(?:referencedtweets?|twitter|status|tweet|post|of|from)+|str$/g;

/** What a column's name says besides the relation, or nothing if it does not name the relation. */
export const partNamedBy = ({ plain }: Column, { pattern }: Relation): string | undefined =>
  pattern.test(plain) ? plain.replace(pattern, '').replace(FILLER, '') : undefined;

/** The columns whose names say that they hold a part of the related tweet, the likeliest first. */
export function columnsAbout(columns: Column[], relation: Relation, part: Part | 'text'): Column[] {
  const usual = part === 'text' ? COLUMN_NAMES.retweetedText : COLUMN_NAMES[relation.fields[part]];
  const related = columns.filter(({ plain }) => relation.pattern.test(plain));
  const worded = PARTS[part].flatMap((name) => related.filter((column) => partNamedBy(column, relation) === name));
  const named = columnsNamed(columns, usual);
  return [...new Set(part === 'text' ? [...worded, ...named] : [...named, ...worded])];
}

/** The columns that are named for the id of another tweet. */
export const referenceColumnsOf = (columns: Column[]): Column[] =>
  [REPLY, RETWEET, QUOTE]
    .flatMap((relation) => columnsAbout(columns, relation, 'tweet'))
    .filter(({ plain }) => /id(?:str)?$|to$|of$/.test(plain) && plain !== 'to');
