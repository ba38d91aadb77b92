import type { Account } from '../../model/post';
import { flagIn } from './cells';
import { QUOTE, REFERENCE, type Relation, REPLY, RETWEET } from './choosing/reference-names';
import { isNobody, kindIn, type ReferenceKind, referencesIn } from './reference-cells';
import type { RowFields } from './row-fields';

/** What a row says of a tweet that it refers to. It may say no more than that there is one. */
export interface OtherTweet {
  id?: string;
  /** Its author and, for a reply, the others who are replied to. */
  accounts: Account[];
}

export type References = Partial<Record<ReferenceKind, OtherTweet>>;

const NO_REFERENCES: References = { reply: undefined, retweet: undefined, quote: undefined };

function otherTweetIn(row: RowFields, { fields }: Relation): OtherTweet | undefined {
  const written = row.values[fields.tweet];
  const accounts = row.accounts(fields.userId, fields.handle);
  // An id that was rounded still shows that there is such a tweet.
  if (accounts.length === 0 && (written === undefined || isNobody(written))) return undefined;
  return { id: row.otherTweetId(fields.tweet), accounts };
}

/** The tweets that a row replies to, retweets or quotes. */
export function referencesOf(row: RowFields): References {
  if (!row.hasReferences) return NO_REFERENCES;
  const references: References = {
    reply: otherTweetIn(row, REPLY),
    retweet: otherTweetIn(row, RETWEET),
    quote: otherTweetIn(row, QUOTE),
  };
  const add = (kind: ReferenceKind, { id, accounts }: OtherTweet): void => {
    const known = references[kind];
    references[kind] = { id: known?.id ?? id, accounts: known?.accounts.length ? known.accounts : accounts };
  };
  const listed = referencesIn(row.values.referenced);
  for (const { kind, id } of listed) add(kind, { id, accounts: [] });
  const kind = listed.length === 0 ? kindIn(row.values.kind) : undefined;
  if (kind) add(kind, otherTweetIn(row, REFERENCE) ?? { accounts: [] });
  if (flagIn(row.values.isRetweet)) add('retweet', { accounts: [] });
  return references;
}
