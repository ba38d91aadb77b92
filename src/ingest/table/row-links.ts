import { accountOf, connect, type Stated } from '../connect';
import { hashtagsOf, mentionsOf } from '../json/formats/twitter-entities';
import { fieldsOf, isPresent, textOf } from '../json/values';
import type { Account, Post } from '../../model/post';
import { timeOfId } from '../snowflake';
import { handlesIn } from '../text/extract';
import { flagIn, handleIn, isHandle, listIn } from './cells';
import { parseLiteral } from './literal';
import type { RowFields } from './row-fields';

function listedHashtags(value: string | undefined): string[] | undefined {
  const tags = hashtagsOf({ hashtags: listIn(value ?? '') }) ?? [];
  return tags.length > 0 ? tags.flatMap((tag) => tag.split('#')).filter((tag) => tag !== '') : undefined;
}

function listedMention(item: unknown, id: unknown): Account | undefined {
  if (typeof item === 'number') return { id: String(item) };
  if (typeof item !== 'string') return mentionsOf({ mentions: [fieldsOf(item)] })?.[0];
  if (/^\d{5,}$/.test(item)) return { id: item };
  const written = typeof id === 'number' ? String(id) : textOf(id);
  return isHandle(item) ? accountOf(/^x?(\d+)$/.exec(written ?? '')?.[1], handleIn(item)) : undefined;
}

function listedMentions(row: RowFields, text: string): Account[] | undefined {
  const value = row.value('mentions');
  if (value === undefined) return row.hasEntities ? [] : undefined;
  const items = listIn(value);
  const ids = listIn(row.value('mentionIds') ?? '');
  const listed = items
    .map((item, index) => listedMention(item, ids.length === items.length ? ids[index] : undefined))
    .filter(isPresent);
  if (row.columnName('mentions').startsWith('entities') || listed.some(({ handle }) => !handle)) return listed;
  // A collector's own list tends to leave some out, such as the handles that a reply starts with.
  const known = new Set(listed.map(({ handle }) => handle?.toLowerCase()));
  return [...listed, ...handlesIn(text).flatMap((handle) => (known.has(handle.toLowerCase()) ? [] : { handle }))];
}

/** There, `@ann.bsky.social` and `@ann@example.org` do not mention Twitter's `@ann`. */
const isOnOtherPlatform = ({ id, author }: Post): boolean =>
  !!id?.startsWith('at://') ||
  !!author?.id?.startsWith('did:') ||
  (/\.bsky\.social$|^\w+@[\w-]+\.[\w.-]+$/.test(author?.handle ?? '') && !timeOfId(id));

const addressesIn = (text: string): Account[] =>
  Array.from(text.matchAll(/(?<![\w@/])@((?:\w+@)?(?:[a-z\d-]+\.)+[a-z]{2,})/gi), ([, handle]) => ({ handle }));

const linkedIn = (row: RowFields): Stated => ({
  retweeted: row.account('retweetedUserId', 'retweetedUser'),
  repliedTo: row.account('repliedUserId', 'repliedUser'),
  quoted: row.account('quotedUserId', 'quotedUser'),
});

/** What a row's columns say about its hashtags and the accounts that it links to. */
export function statedIn(row: RowFields, post: Post): Stated {
  const entities = row.has('entities') ? parseLiteral(row.value('entities') ?? '') : undefined;
  if (isOnOtherPlatform(post))
    return { mentions: addressesIn(post.text ?? ''), isOtherPlatform: true, ...linkedIn(row) };
  const retweeted = row.account('retweetedUserId', 'retweetedUser');
  const originalText = row.text('retweetedText');
  const isRetweet = flagIn(row.value('isRetweet'));
  const original = originalText
    ? connect({ collected: false, text: originalText, author: retweeted, hashtags: [], links: [] }, {})
    : undefined;
  return {
    hashtags: hashtagsOf(entities) ?? (row.has('hashtags') ? listedHashtags(row.value('hashtags')) : undefined),
    mentions: mentionsOf(entities) ?? listedMentions(row, post.text ?? ''),
    retweeted,
    repliedTo: row.account('repliedUserId', 'repliedUser'),
    quoted: row.account('quotedUserId', 'quotedUser'),
    original,
    isRetweet,
    marksRetweets: row.has('retweetOf') && row.columnName('retweetOf') !== 'retweetid',
    marksReplies: row.has('repliedUser') || row.has('repliedUserId'),
  };
}
