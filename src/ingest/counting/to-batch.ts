import { createHash } from 'node:crypto';
import { centreOf, diagonalKm } from '../../analysis/places/box';
import { urlsOf } from '../../analysis/web-links/tweet-urls';
import type { Account, Post } from '../../model/post';
import type { Chunk } from '../reading';
import { bareHandle, foldHandle, foldHashtag, wellFormed } from '../../model/text/fold';
import { languageCode } from '../../model/text/language-codes';
import { compareUnits, sortedOnce } from '../../model/text/order';
import { wholeAccountIn } from '../../model/records/deleted-accounts';
import { handleInId } from '../../model/records/account-records';
import { distinctLinks } from '../../model/records/links';
import { emptyTweet } from '../../model/records/merge-tweets';
import { contentRank, DELETED_RANK, accountRank, attributeRank, editedRank } from '../../model/records/ranks';
import type { AccountAttribute, Batch, LinkRecord, TweetRecord, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS } from '../../model/records/fields';
import { AttributeNames } from './attributes';

const clean = (text: string | undefined): string | undefined => (text ? wellFormed(text) : undefined);

const counter = (value: number | undefined): number | undefined =>
  value !== undefined && value >= 0 && value <= Number.MAX_SAFE_INTEGER ? Math.round(value) : undefined;

interface Making {
  batch: Batch;
  withProfiles: boolean;
  withLinks: boolean;
  withUrls: boolean;
  /** Left out if attributes are not wanted. */
  names?: AttributeNames;
}

const NO_DETAILS: Account = {};

/** Notes an account's handle and profile in the batch, and gives the reference to it. */
function noteAccount(
  { batch, withProfiles, withLinks }: Making,
  account: Account,
  seenAt: number | undefined,
  isAuthor: boolean,
): UserRef | undefined {
  const handle = account.handle && bareHandle(account.handle);
  const folded = handle?.toLowerCase();
  const id = clean(account.id?.[0] === '@' ? account.id.replace(/^@+/, '') : account.id);
  const user = id ?? (folded ? `@${folded}` : undefined);
  if (user === undefined) return undefined;
  // A bare handle in a link says nothing about who wrote any tweet.
  if (!withLinks && !isAuthor && id === undefined) return user;
  if (handle && folded) {
    // People type others' handles in any case, so the platform's own spelling wins.
    batch.handles.push({ user, handle, folded, rank: accountRank(isAuthor || !!id, seenAt, user, handle) });
  } else {
    const claim = handleInId(user);
    if (claim) batch.handles.push(claim);
  }
  const details = withProfiles ? account : NO_DETAILS;
  const { verified } = details;
  const name = clean(details.name);
  const location = clean(details.location);
  const followers = counter(details.followers);
  if ((name ?? location ?? followers ?? verified) !== undefined) {
    // A mention gives only a name, and must not displace a fuller profile that is older.
    const isNameAlone = !isAuthor && (location ?? followers ?? verified) === undefined;
    const rank = accountRank(
      followers !== undefined,
      isNameAlone ? undefined : seenAt,
      `${name} ${location} ${followers} ${verified}`,
    );
    batch.profiles.push({ user, rank, name, location, followers, verified });
  } else if (!handle) {
    batch.profiles.push({ user, rank: 0 });
  }
  return user;
}

/** With no id, a tweet is its author, time and text. A retweet with no text has its original in that place. */
function standInId({ author, createdAt, text, retweetOf }: Post): string {
  const identity = JSON.stringify([
    author?.handle ? foldHandle(author.handle) : author?.id,
    createdAt,
    text ?? retweetOf,
  ]);
  return `~${createHash('sha1').update(identity).digest('hex').slice(0, 24)}`;
}

function distinctHashtags(written: string[]): string[] {
  const folded: string[] = [];
  for (const tag of written) {
    const name = foldHashtag(tag);
    if (name !== '') folded.push(name);
  }
  return sortedOnce(folded, compareUnits);
}

function toRecord(making: Making, post: Post): TweetRecord {
  const id = clean(post.id) ?? standInId(post);
  if (post.deleted) {
    // An empty profile that outranks all others drops a deleted account's name and followers.
    const user = wholeAccountIn(id);
    if (user !== undefined) making.batch.profiles.push({ user, rank: DELETED_RANK });
    return emptyTweet(id, DELETED_RANK);
  }
  const seenAt = post.seenAt ?? post.createdAt;
  const links: LinkRecord[] = [];
  for (const { kind, account } of post.links) {
    const user = noteAccount(making, account, seenAt, false);
    if (user !== undefined) links.push({ user, kind });
  }
  const urls = making.withUrls ? urlsOf(post) : undefined;
  const place = post.place && centreOf(post.place);
  const record: TweetRecord = {
    id,
    collected: post.collected,
    rank: 0,
    text: clean(post.text),
    createdAt: post.createdAt === undefined ? undefined : Math.round(post.createdAt),
    author: post.author && noteAccount(making, post.author, seenAt, true),
    hashtags: distinctHashtags(post.hashtags),
    links: distinctLinks(links),
    retweetOf: clean(post.retweetOf),
    replyTo: clean(post.replyTo),
    quoteOf: post.retweetOf ? undefined : clean(post.quoteOf),
    isRetweet: !!post.isRetweet || !!post.retweetOf || post.links.some((link) => link.kind === 'retweet'),
    lang: post.lang ? languageCode(wellFormed(post.lang)) : undefined,
    lat: post.position?.lat,
    lon: post.position?.lon,
    placeLat: place?.lat,
    placeLon: place?.lon,
    placeKm: post.place && diagonalKm(post.place),
    country: clean(post.country),
    likes: counter(post.likes),
    retweets: counter(post.retweets),
    impressions: counter(post.impressions),
    urls: urls?.urls,
    urlRank: urls?.urlRank,
    attributes: undefined,
    attributeRank: undefined,
  };
  record.rank = contentRank(record);
  if (post.editedAt !== undefined) record.rank = editedRank(post.editedAt, record.rank);
  // The latest edit has the last word on web links, even if it took them all out.
  if (post.editedAt !== undefined) record.urlRank = record.rank;
  const { names } = making;
  if (names && post.attributes) {
    const { cells, filled, hash } = post.attributes;
    record.attributes = cells.map((cell) => names.recordOf(cell, 'ofTweets'));
    record.attributeRank = attributeRank(record.rank, filled, hash);
  }
  return record;
}

/** The attributes of an account in a table of accounts. Its handle was typed by the user, as a mention's is. */
function attributesOf(making: Making, account: Account): AccountAttribute[] {
  const user = noteAccount({ ...making, withLinks: true }, account, undefined, false);
  const { names } = making;
  if (user === undefined || !names) return [];
  return (account.attributes ?? []).map((cell) => {
    const { name, value } = names.recordOf(cell, 'ofAccounts');
    return { user, name, value };
  });
}

/** Applies the counting rules to what a reader found. A record's rank is the same whichever `fields` are wanted. */
export function toBatch(
  { posts, accounts = [], teams, games }: Omit<Chunk, 'report'>,
  source: number,
  fields: readonly RecordField[] = ALL_FIELDS,
): Batch {
  const batch: Batch = { ...emptyBatch(source), teams, games };
  const making = {
    batch,
    withProfiles: fields.includes('profiles'),
    withLinks: fields.includes('links'),
    withUrls: fields.includes('urls'),
    names: fields.includes('attributes') ? new AttributeNames() : undefined,
  };
  for (const post of posts) batch.tweets.push(toRecord(making, post));
  const accountAttributes: AccountAttribute[] = [];
  for (const account of accounts) {
    if (account.attributes) accountAttributes.push(...attributesOf(making, account));
    else noteAccount(making, account, account.seenAt, true);
  }
  for (const team of teams ?? []) for (const handle of team.handles) noteAccount(making, { handle }, undefined, false);
  batch.accountAttributes = accountAttributes;
  batch.attributeNames = making.names?.list;
  return batch;
}
