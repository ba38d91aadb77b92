import type { LinkKind } from '../../../graph-schema/link-kinds';
import type { Account, Box, Post } from '../../model/post';
import { twitterTime } from '../../model/time/iso';

const asUser = ({ id, handle, name, location, followers, verified }: Account): object => ({
  id_str: id,
  screen_name: handle,
  name,
  location,
  followers_count: followers,
  verified,
});

const asPolygon = ({ west, south, east, north }: Box): object => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [west, north],
      [east, north],
      [east, south],
    ],
  ],
});

/** A post as API v1.1 would have sent it, with whichever of the fields it has. `others` may hold those that it embeds. */
export function asV1Tweet(post: Post, others: readonly Post[] = []): object {
  const { createdAt, position, place, country } = post;
  const linked = (wanted: LinkKind): Account | undefined => post.links.find(({ kind }) => kind === wanted)?.account;
  const embedded = (id: string | undefined, author: Account | undefined): object | undefined => {
    const other = id === undefined ? undefined : others.find((candidate) => candidate.id === id && !candidate.deleted);
    return other ? asV1Tweet(other) : author && { id_str: id, user: asUser(author) };
  };
  const mentioned = post.links.filter(({ kind }) => kind !== 'quote').map(({ account }) => account);
  const mentions = new Map(mentioned.map(({ id, handle }) => [handle ?? id, { id_str: id, screen_name: handle }]));
  const isCode = country?.length === 2;
  return {
    created_at: createdAt === undefined ? undefined : twitterTime(createdAt),
    id_str: post.id,
    text: post.text ?? '',
    user: post.author && asUser(post.author),
    entities: { hashtags: post.hashtags.map((text) => ({ text })), user_mentions: [...mentions.values()] },
    in_reply_to_status_id_str: post.replyTo,
    in_reply_to_user_id_str: linked('reply')?.id,
    in_reply_to_screen_name: linked('reply')?.handle,
    retweeted_status: embedded(post.retweetOf, linked('retweet')),
    quoted_status_id_str: post.quoteOf,
    quoted_status: embedded(post.quoteOf, linked('quote')),
    coordinates: position && { type: 'Point', coordinates: [position.lon, position.lat] },
    place: (place ?? country) && {
      [isCode ? 'country_code' : 'country']: country,
      bounding_box: place && asPolygon(place),
    },
    lang: post.lang,
    favorite_count: post.likes,
    retweet_count: post.retweets,
    timestamp_ms: createdAt === undefined ? undefined : String(Math.round(createdAt)),
  };
}
