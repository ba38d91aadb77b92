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

function idInObject(cell: string | undefined): string | undefined {
  const user = objectIn(cell);
  return idOf(user.id_str ?? user.id);
}

function authorIn(row: RowFields): Account | undefined {
  const written = row.values.author;
  const id = row.id('authorId') ?? idInObject(written);
  // Bluesky shows this for every account whose handle it cannot confirm.
  const stated = written === 'handle.invalid' && id !== undefined ? undefined : handleIn(written);
  const handle = stated ?? (row.linksNameAuthors ? authorInUrl(row.values.url)?.handle : undefined);
  if (id === undefined && handle === undefined) return undefined;
  return {
    id,
    handle,
    name: row.textIn(row.values.name),
    location: row.textIn(row.values.location),
    followers: countIn(row.values.followers),
    verified: flagIn(row.values.verified),
  };
}

function locate(post: Post, row: RowFields): void {
  const point = row.values.position;
  const place = row.values.place;
  post.position =
    positionOf(numberIn(row.values.lat), numberIn(row.values.lon)) ??
    (point === undefined ? undefined : positionIn(point, row.columnNames.position ?? ''));
  if (place !== undefined) Object.assign(post, placeIn(place, row.columnNames.place ?? ''));
  post.country = row.values.country ?? post.country;
}

/** A latitude or longitude that is written, but is no number or is off the map. */
export function unreadableDegrees(row: RowFields): string | undefined {
  const isUnreadable = (value: string | undefined, limit: number): boolean =>
    value !== undefined && !(Math.abs(numberIn(value) ?? NaN) <= limit);
  const lat = row.values.lat;
  const lon = row.values.lon;
  return isUnreadable(lat, 90) ? lat : isUnreadable(lon, 180) ? lon : undefined;
}

export function postIn(row: RowFields, createdAt: number | undefined): Post {
  const references = referencesOf(row);
  const { reply, retweet, quote } = references;
  const post: Post = {
    id: row.tweetId(),
    collected: true,
    text: row.textIn(row.values.text),
    createdAt,
    author: authorIn(row),
    hashtags: [],
    links: [],
    retweetOf: retweet?.id,
    replyTo: reply?.id,
    quoteOf: quote?.id,
    lang: row.values.lang,
    likes: countIn(row.values.likes),
    retweets: countIn(row.values.retweets),
    impressions: countIn(row.values.impressions),
    attributes: undefined,
  };
  if (post.id === undefined && post.text === undefined && (!post.author || createdAt === undefined)) {
    throw new RecordFault('the row has no text and no usable id');
  }
  if (row.hasOnlyId) throw new RecordFault('the row has only an id, as when its tweet could not be fetched');
  locate(post, row);
  const entities = row.values.entities && parseLiteral(row.values.entities);
  post.urls = urlsIn(row, post, entities);
  return connect(post, statedIn(row, post, references, entities));
}
