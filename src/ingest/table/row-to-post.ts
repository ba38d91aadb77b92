import { connect } from '../connect';
import { RecordFault } from '../faults';
import { positionOf } from '../geo';
import { authorInUrl } from '../json/formats/twitter-entities';
import { idOf } from '../json/values';
import type { Account, Post } from '../../model/post';
import { countIn, flagIn, handleIn, numberIn, objectIn } from './cells';
import { placeIn, positionIn } from './geo-cells';
import { parseLiteral } from './literal';
import type { RowFields } from './row-fields';
import { statedIn, urlsIn } from './row-links';
import { referencesOf } from './row-references';

function authorIn(row: RowFields): Account | undefined {
  const written = row.value('author');
  const user = objectIn(written);
  const id = row.id('authorId') ?? idOf(user.id_str ?? user.id);
  // Bluesky shows this for every account whose handle it cannot confirm.
  const stated = written === 'handle.invalid' && id !== undefined ? undefined : handleIn(written);
  const handle = stated ?? (row.linksNameAuthors ? authorInUrl(row.value('url'))?.handle : undefined);
  if (id === undefined && handle === undefined) return undefined;
  return {
    id,
    handle,
    name: row.text('name'),
    location: row.text('location'),
    followers: countIn(row.value('followers')),
    verified: flagIn(row.value('verified')),
  };
}

function locate(post: Post, row: RowFields): void {
  const point = row.value('position');
  const place = row.value('place');
  post.position =
    positionOf(numberIn(row.value('lat')), numberIn(row.value('lon'))) ??
    (point === undefined ? undefined : positionIn(point, row.columnName('position')));
  if (place !== undefined) Object.assign(post, placeIn(place, row.columnName('place')));
  post.country = row.value('country') ?? post.country;
}

/** A latitude or longitude that is written, but is no number or is off the map. */
export function unreadableDegrees(row: RowFields): string | undefined {
  const isUnreadable = (value: string | undefined, limit: number): boolean =>
    value !== undefined && !(Math.abs(numberIn(value) ?? NaN) <= limit);
  const lat = row.value('lat');
  const lon = row.value('lon');
  return isUnreadable(lat, 90) ? lat : isUnreadable(lon, 180) ? lon : undefined;
}

export function postIn(row: RowFields, createdAt: number | undefined): Post {
  const { reply, retweet, quote } = referencesOf(row);
  const post: Post = {
    id: row.tweetId(),
    collected: true,
    text: row.text('text'),
    createdAt,
    author: authorIn(row),
    hashtags: [],
    links: [],
    retweetOf: retweet?.id,
    replyTo: reply?.id,
    quoteOf: quote?.id,
    lang: row.value('lang'),
    likes: countIn(row.value('likes')),
    retweets: countIn(row.value('retweets')),
    impressions: countIn(row.value('impressions')),
  };
  if (post.id === undefined && post.text === undefined && (!post.author || createdAt === undefined)) {
    throw new RecordFault('the row has no text and no usable id');
  }
  locate(post, row);
  const entities = parseLiteral(row.value('entities') ?? '');
  post.urls = urlsIn(row, post, entities);
  return connect(post, statedIn(row, post, { reply, retweet, quote }, entities));
}
