import type { Account, Post } from '../../model/post';
import { withoutCutWord } from '../../model/text/cut-word';
import { connect, type Stated } from '../connect';
import { hashtagsOf, mentionsOf } from '../json/formats/twitter-entities';
import { webLinksOf } from '../json/formats/twitter-urls';
import { fieldsOf, isObject, itemsOf } from '../json/values';
import { timeOfId } from '../snowflake';
import { handlesIn, hashtagsIn, retweetedHandleIn } from '../text/extract';
import { accountsInCell, hashtagsInCell, linksInCell } from './list-cells';
import type { RowFields } from './row-fields';
import type { References } from './row-references';

/** Whether a listed word is one of the text's with the start of the link that follows it. */
const isJoinedToLink = (listed: string, written: string[]): boolean =>
  written.includes(listed.toLowerCase().replace(/(?:pic|https?)$/, ''));

const lowerCased = (words: string[]): string[] => words.map((word) => word.toLowerCase());

function listedHashtags(row: RowFields, text: string): string[] | undefined {
  const column = row.columnNames.hashtags;
  if (column === undefined) return undefined;
  const listed = hashtagsInCell(row.values.hashtags);
  if (listed.length > 0 && column.includes('entities') && !row.isTextFuller) return listed;
  // A collector's own list may come from the first 140 characters, or stop at a letter that is not ASCII.
  const hashtags = hashtagsIn(withoutCutWord(text));
  if (listed.length === 0) return hashtags;
  const written = lowerCased(hashtags);
  for (const tag of listed) {
    if (written.includes(tag)) continue;
    const isInText = written.some((whole) => whole.startsWith(tag.toLowerCase())) || isJoinedToLink(tag, written);
    if (!isInText) hashtags.push(tag);
  }
  return hashtags;
}

function listedMentions(row: RowFields, text: string): Account[] | undefined {
  const value = row.values.mentions;
  if (value === undefined) return row.hasEntities && !row.isTextFuller ? [] : undefined;
  const listed = accountsInCell(value, row.values.mentionIds);
  const isComplete = row.columnNames.mentions?.includes('entities') && !row.isTextFuller;
  if (isComplete && (listed.length > 0 || value === '[]')) return listed;
  if (listed.some(({ handle }) => !handle)) return listed;
  // A collector's own list tends to leave some out, such as the handles that a reply starts with.
  const wholeWords = withoutCutWord(text);
  const handles = handlesIn(wholeWords);
  const written = lowerCased(handles);
  const mentions: Account[] = [];
  const known: string[] = [];
  for (const account of listed) {
    const { id, handle = '' } = account;
    const folded = handle.toLowerCase();
    known.push(folded);
    // It may also take any word after an @, as in an e-mail address.
    const isMistaken =
      id === undefined &&
      !written.includes(folded) &&
      (wholeWords.includes(`@${handle}`) || isJoinedToLink(handle, written));
    if (!isMistaken) mentions.push(account);
  }
  for (let place = 0; place < handles.length; place++) {
    if (!known.includes(written[place])) mentions.push({ id: undefined, handle: handles[place] });
  }
  return mentions;
}

/** The API's own `entities`, whose lists some scripts reduce to bare names. */
function mentionsInEntities(entities: unknown): Account[] | undefined {
  const { mentions, user_mentions: userMentions } = fieldsOf(entities);
  const items = mentions ?? userMentions;
  return itemsOf(items).every(isObject) && !isObject(items) ? mentionsOf(entities) : undefined;
}

/** There, `@ann.bsky.social` and `@ann@example.org` do not mention Twitter's `@ann`. */
function isOnOtherPlatform({ id = '', author }: Post): boolean {
  if (id.startsWith('at://') || author?.id?.startsWith('did:')) return true;
  const handle = author?.handle ?? '';
  return handle.includes('.') && /\.bsky\.social$|^\w+@[\w-]+\.[\w.-]+$/.test(handle) && !timeOfId(id);
}

/** Mastodon's addresses have a second `@`, and Bluesky's have none. One of the other platform mentions nobody. */
function addressesIn(text: string, author: Account | undefined): Account[] {
  const isOnMastodon = author?.handle?.includes('@') ?? false;
  const found = text.matchAll(/(?<![\w@/])@((?:\w+@)?(?:[a-z\d-]+\.)+[a-z]{2,})/gi);
  return Array.from(found, ([, handle]) => ({ handle })).filter(({ handle }) => handle.includes('@') === isOnMastodon);
}

/** The web links that a row lists, or nothing if they are to be found in its text. */
export function urlsIn(row: RowFields, post: Post, entities: unknown): string[] | undefined {
  if (isObject(entities) && row.columnNames.urls === undefined) return webLinksOf(entities.urls, post);
  if (row.values.urls === undefined) return row.listsUrls ? [] : undefined;
  const listed = linksInCell(row.values.urls);
  return listed.length > 0 || row.listsUrls ? webLinksOf(listed, post) : undefined;
}

/** What a row's columns say about its hashtags and the accounts that it links to. */
export function statedIn(row: RowFields, post: Post, { reply, retweet, quote }: References, entities: unknown): Stated {
  const text = post.text ?? '';
  const stated: Stated = {
    retweeted: retweet?.accounts.at(0),
    repliedTo: reply?.accounts.at(0),
    quoted: quote?.accounts.at(0),
    isRetweet: retweet !== undefined,
  };
  if (row.isOtherPlatform || isOnOtherPlatform(post)) {
    return { ...stated, mentions: addressesIn(text, post.author), isOtherPlatform: true };
  }
  if (isObject(entities)) {
    stated.hashtags = isObject(entities.hashtags) ? undefined : hashtagsOf(entities);
    stated.mentions = mentionsInEntities(entities);
  }
  stated.hashtags ??= listedHashtags(row, text);
  stated.mentions ??= listedMentions(row, text);
  if (reply && reply.accounts.length > 1) {
    stated.mentions = [...(stated.mentions ?? handlesIn(text).map((handle) => ({ handle }))), ...reply.accounts];
  }
  stated.marksRetweets = row.marksRetweets;
  stated.marksReplies = row.marksReplies && reply === undefined;
  const originalText = row.textIn(row.values.retweetedText);
  // A column named for the retweeted text may hold a quoted one, so it makes no retweet by itself.
  if (originalText && (retweet ?? retweetedHandleIn(text)) !== undefined) {
    const original = { collected: false, text: originalText, author: stated.retweeted, hashtags: [], links: [] };
    stated.original = connect({ ...original, urls: text.endsWith('…') ? undefined : post.urls }, {});
  }
  return stated;
}
