import type { LinkKind } from '../../graph-schema/link-kinds';
import { RecordFault } from './faults';
import { LIMITS } from './limits';
import type { Account, Post } from '../model/post';
import { cutWordOf, withoutCutWord } from '../model/text/cut-word';
import { foldHandle, foldHashtag } from '../model/text/fold';
import { timeOfId } from './snowflake';
import { handlesIn, hashtagsIn, repliedHandleIn, retweetedHandleIn } from './text/extract';

/** What a record itself says about a post's hashtags and accounts. The text is searched for whatever is left out. */
export interface Stated {
  hashtags?: string[];
  mentions?: Account[];
  retweeted?: Account;
  repliedTo?: Account;
  quoted?: Account;
  /** The retweeted post, already connected. */
  original?: Post;
  isRetweet?: boolean;
  /** The format marks every retweet, so a leading `RT @x` alone does not make one. */
  marksRetweets?: boolean;
  /** The format marks every reply, so a leading `@x` alone does not make one. */
  marksReplies?: boolean;
  /** A handle in the text is not one of Twitter's, so nothing about accounts is taken from the text. */
  isOtherPlatform?: boolean;
}

export const accountOf = (id: string | undefined, handle: string | undefined): Account | undefined =>
  id === undefined && handle === undefined ? undefined : { id, handle };

const isSameAccount = (a: Account, b: Account): boolean =>
  a.id !== undefined && b.id !== undefined
    ? a.id === b.id
    : a.handle !== undefined && a.handle.toLowerCase() === b.handle?.toLowerCase();

/** Adds the id or handle that an account lacks and a mention of it has. */
function completed(account: Account, mentions: Account[]): Account {
  if (account.id !== undefined && account.handle !== undefined) return account;
  const mention = mentions.find((candidate) => isSameAccount(account, candidate));
  if (mention?.id === account.id && account.handle !== undefined) return account;
  return mention ? { ...account, id: account.id ?? mention.id, handle: account.handle ?? mention.handle } : account;
}

/** Joins an account known only by id to the handle that the text starts with, which stands for the same one. */
function named(account: Account | undefined, handle: string | undefined, mentions: Account[]): Account | undefined {
  const known = account && completed(account, mentions);
  if (handle === undefined || known?.handle !== undefined) return known;
  const written = completed({ handle }, mentions);
  if (!known) return written;
  return written.id === undefined ? { ...known, handle } : known;
}

function link(post: Post, kind: LinkKind, account: Account | undefined): void {
  if (account) post.links.push({ kind, account });
}

function connectRetweet(post: Post, stated: Stated, mentions: Account[], handle: string | undefined): void {
  const { original } = stated;
  post.isRetweet = true;
  const retweeted = named(original?.author ?? stated.retweeted, handle, mentions);
  link(post, 'retweet', retweeted);
  const written = original?.links.filter(({ kind }) => kind === 'mention' || kind === 'relayed') ?? [];
  // The handle after `RT` is the retweeted account's, though it may have been renamed since.
  const isOldHandle = (account: Account): boolean =>
    handle !== undefined && account.id === undefined && isSameAccount(account, { handle });
  for (const account of [...mentions, ...written.map((other) => other.account)]) {
    const isRetweeted = retweeted !== undefined && (isSameAccount(account, retweeted) || isOldHandle(account));
    if (!isRetweeted) link(post, 'relayed', account);
  }
  post.quoteOf = undefined;
  post.replyTo = undefined;
  if (original?.text === undefined) return;
  post.text = retweeted?.handle === undefined ? `RT ${original.text}` : `RT @${retweeted.handle}: ${original.text}`;
  post.hashtags = original.hashtags;
  post.urls = original.urls;
}

function connectOwnWords(post: Post, stated: Stated, mentions: Account[]): void {
  const isSelfReply = stated.repliedTo && post.author && isSameAccount(stated.repliedTo, post.author);
  const mayReply = !stated.marksReplies || stated.repliedTo !== undefined || post.replyTo !== undefined;
  const leading = mayReply && !stated.isOtherPlatform ? repliedHandleIn(post.text ?? '') : undefined;
  link(post, 'reply', isSelfReply ? post.author : named(stated.repliedTo, leading, mentions));
  link(post, 'quote', stated.quoted && completed(stated.quoted, mentions));
  for (const account of mentions) link(post, 'mention', account);
}

function checkLimit(count: number, limit: number, noun: string): void {
  if (count > limit) throw new RecordFault(`it has more than ${limit.toLocaleString('en-US')} ${noun}, the limit`);
}

/**
 * A post's hashtags and mentions. Twitter cuts a retweet to length, and even lists a word that it has cut in two. In any
 * other tweet, such a word is what was posted.
 */
function entitiesOf(text: string, stated: Stated, isRetweet: boolean): { hashtags: string[]; mentions: Account[] } {
  const wholeWords = isRetweet && !stated.isOtherPlatform ? withoutCutWord(text) : text;
  const hashtags = stated.hashtags ?? hashtagsIn(wholeWords);
  const mentions = stated.mentions ?? handlesIn(wholeWords).map((handle) => ({ handle }));
  if (wholeWords === text) return { hashtags, mentions };
  const cutWord = cutWordOf(text);
  return {
    hashtags: hashtags.filter((tag) => `#${foldHashtag(tag)}` !== cutWord),
    mentions: mentions.filter(({ handle = '' }) => `@${foldHandle(handle)}` !== cutWord),
  };
}

/** Fills in a post's hashtags and links, and its time if only the id tells it. Every format ends here. */
export function connect(post: Post, stated: Stated): Post {
  const text = post.text ?? '';
  checkLimit(text.length, LIMITS.textCharacters, 'characters');
  post.createdAt ??= timeOfId(post.id);
  const handle = stated.isOtherPlatform ? undefined : retweetedHandleIn(text);
  const isMarked = stated.isRetweet || (post.retweetOf ?? stated.retweeted ?? stated.original) !== undefined;
  const isRetweet = isMarked || (handle !== undefined && !stated.marksRetweets);
  const { hashtags, mentions } = entitiesOf(text, stated, isRetweet);
  checkLimit(hashtags.length, LIMITS.hashtagsPerPost, 'hashtags');
  checkLimit(mentions.length, LIMITS.mentionsPerPost, 'mentions');
  post.hashtags = hashtags;
  if (isRetweet) connectRetweet(post, stated, mentions, handle);
  else connectOwnWords(post, stated, mentions);
  return post;
}

/** How many of the tweets that a post retweets, replies to or quotes have no known author, and so give no link. */
export function unnamedLinksOf({ retweetOf, replyTo, quoteOf, links, local }: Post): number {
  const isUnnamed = (tweet: string | undefined, kind: LinkKind): number =>
    Number(tweet !== undefined && !links.some((other) => other.kind === kind));
  // A Mastodon reply may yet be joined to its status, so `LocalReplies` counts those.
  const replies = local ? 0 : isUnnamed(replyTo, 'reply');
  return isUnnamed(retweetOf, 'retweet') + replies + isUnnamed(quoteOf, 'quote');
}
