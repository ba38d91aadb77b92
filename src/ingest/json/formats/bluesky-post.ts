import { MINUTE } from '../../../model/time/units';
import { connect } from '../../connect';
import { RecordFault } from '../../faults';
import type { Account, Post } from '../../../model/post';
import { countOf, fieldsOf, isPresent, itemsOf, type JsonObject, textOf, timeOf } from '../values';
import { facetsOf, valuesIn } from './bluesky-facets';

/** How far ahead of the network's clock an honest client's may be. */
export const CLOCK_SKEW = 2 * MINUTE;
const POST_URI = /^at:\/\/[^/]+\/app\.bsky\.feed\.post\//;
/** The app's GIFs came from Tenor, and now come from KLIPY. */
const GIF_URL = /^https:\/\/(?:media\.tenor\.com|static\.klipy\.com)\//;

/** A handle is a domain name, so it cannot be one of Twitter's. `handle.invalid` stands for one that has lapsed. */
const handleOf = (value: unknown): string | undefined =>
  typeof value === 'string' && /^(?:[a-z\d-]+\.)+[a-z][a-z\d-]*$/i.test(value) && value !== 'handle.invalid'
    ? value
    : undefined;

export function actorOf(actor: unknown): Account | undefined {
  const { did, handle, displayName, display_name, followersCount } = fieldsOf(actor);
  if (typeof did !== 'string' || !did.startsWith('did:')) return undefined;
  return {
    id: did,
    handle: handleOf(handle),
    name: textOf(displayName ?? display_name),
    followers: countOf(followersCount),
  };
}

/** The address of the post that a reference points to. A list or a feed can be embedded too. */
export function postUriOf(reference: unknown): string | undefined {
  const uri = textOf(fieldsOf(reference).uri);
  return uri !== undefined && POST_URI.test(uri) ? uri : undefined;
}

const ownerOf = (uri: string | undefined): Account | undefined => actorOf({ did: uri?.split('/')[2] });

/** The author's own client sets the time, so one after the network saw the record is not believed. */
export function createdAtOf(record: JsonObject, seenAt: number | undefined): number | undefined {
  const claimed = timeOf(record.createdAt ?? record.created_at);
  return claimed === undefined || claimed > (seenAt ?? Infinity) + CLOCK_SKEW ? seenAt : claimed;
}

/** The link of a post's card, which may stand beside a quoted post. A GIF is shown as a card too, but is a picture. */
function cardUrlOf(embed: JsonObject): string | undefined {
  const url = textOf(fieldsOf(embed.external ?? fieldsOf(embed.media).external).uri);
  return GIF_URL.test(url ?? '') ? undefined : url;
}

/** A pasted link to a post stays in the text when the app turns it into a quote. */
const isLinkTo = (url: string, postUri: string | undefined): boolean =>
  postUri !== undefined && url.startsWith('https://bsky.app/') && url.endsWith(`/post/${postUri.split('/').at(-1)}`);

/** Reads an `app.bsky.feed.post` record. Its id is its address, which no tweet's can equal. */
export function postOf(record: JsonObject, known: Partial<Post>): Post {
  const { text } = record;
  if (typeof text !== 'string') throw new RecordFault('the post has no readable text');
  const embedded = fieldsOf(fieldsOf(record.embed).record);
  const post: Post = {
    collected: true,
    text,
    hashtags: [],
    links: [],
    replyTo: postUriOf(fieldsOf(record.reply).parent),
    quoteOf: postUriOf(embedded) ?? postUriOf(embedded.record),
    lang: textOf(itemsOf(record.langs)[0])?.split('-')[0],
    ...known,
  };
  const facets = facetsOf(record);
  // The text under a mention is whatever the author typed, so it gives the account no handle.
  const mentions = valuesIn(facets, 'mention').flatMap((did) => actorOf({ did }) ?? []);
  const hashtags = [...itemsOf(record.tags).map(textOf), ...valuesIn(facets, 'tag')].filter(isPresent);
  const urls = [cardUrlOf(fieldsOf(record.embed)), ...valuesIn(facets, 'link')].filter(isPresent);
  if (urls.length > 0 || Array.isArray(record.facets)) post.urls = urls.filter((url) => !isLinkTo(url, post.quoteOf));
  return connect(post, {
    hashtags: hashtags.length > 0 || Array.isArray(record.facets) ? hashtags : undefined,
    mentions,
    repliedTo: ownerOf(post.replyTo),
    quoted: ownerOf(post.quoteOf),
    isOtherPlatform: true,
  });
}

export function repostOf(subject: string, known: Partial<Post>, original?: Post): Post {
  const post: Post = { collected: true, hashtags: [], links: [], retweetOf: subject, lang: original?.lang, ...known };
  return connect(post, { retweeted: ownerOf(subject), original, mentions: [], isOtherPlatform: true });
}
