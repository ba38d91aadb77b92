// The part of a batch that makes the mention network, as columns of numbers. They pass between threads at no cost.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { Batch, LinkRecord, MentionColumns, TextColumn, TweetRecord, UserRef } from './records';

export const NO_AUTHOR = -1;

export function textColumn(texts: readonly string[]): TextColumn {
  const joined = texts.join('');
  const bytes = new TextEncoder().encode(joined);
  const isAscii = bytes.length === joined.length;
  const starts = new Int32Array(texts.length + 1);
  for (let place = 0; place < texts.length; place++) {
    starts[place + 1] = starts[place] + (isAscii ? texts[place].length : Buffer.byteLength(texts[place]));
  }
  return { bytes, starts };
}

function textsIn({ bytes, starts }: TextColumn): string[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from(starts.subarray(1), (end, place) => buffer.toString('utf8', starts[place], end));
}

export function toMentionColumns({ tweets, handles, profiles }: Omit<Batch, 'source'>): MentionColumns {
  const places = new Map<UserRef, number>();
  const placeOf = (user: UserRef): number => {
    const known = places.get(user);
    if (known !== undefined) return known;
    places.set(user, places.size);
    return places.size - 1;
  };

  const ranks = new Float64Array(tweets.length);
  const times = new Float64Array(tweets.length);
  const collected = new Uint8Array(tweets.length);
  const authors = new Int32Array(tweets.length);
  const linkStarts = new Int32Array(tweets.length + 1);
  const linkCount = tweets.reduce((count, { links }) => count + links.length, 0);
  const linkUsers = new Int32Array(linkCount);
  const linkKinds = new Uint8Array(linkCount);
  let link = 0;
  for (let row = 0; row < tweets.length; row++) {
    const tweet = tweets[row];
    ranks[row] = tweet.rank;
    times[row] = tweet.createdAt ?? NaN;
    collected[row] = tweet.collected ? 1 : 0;
    authors[row] = tweet.author === undefined ? NO_AUTHOR : placeOf(tweet.author);
    for (const { user, kind } of tweet.links) {
      linkUsers[link] = placeOf(user);
      linkKinds[link] = LINK_KINDS.indexOf(kind);
      link++;
    }
    linkStarts[row + 1] = link;
  }

  const handleUsers = new Int32Array(handles.length);
  const handleRanks = new Float64Array(handles.length);
  for (let row = 0; row < handles.length; row++) {
    handleUsers[row] = placeOf(handles[row].user);
    handleRanks[row] = handles[row].rank;
  }
  for (const { user } of profiles) placeOf(user);
  return {
    users: textColumn([...places.keys()]),
    tweets: { ids: textColumn(tweets.map(({ id }) => id)), ranks, times, collected, authors, linkStarts },
    links: { users: linkUsers, kinds: linkKinds },
    handles: { users: handleUsers, spellings: textColumn(handles.map(({ handle }) => handle)), ranks: handleRanks },
  };
}

/** The records that the columns hold, for an engine that takes no columns. */
export function fromMentionColumns(columns: MentionColumns): Pick<Batch, 'tweets' | 'handles' | 'profiles'> {
  const users = textsIn(columns.users);
  const { ids, ranks, times, collected, authors, linkStarts } = columns.tweets;
  const tweets = textsIn(ids).map((id, row): TweetRecord => {
    const links: LinkRecord[] = [];
    for (let link = linkStarts[row]; link < linkStarts[row + 1]; link++) {
      links.push({ user: users[columns.links.users[link]], kind: LINK_KINDS[columns.links.kinds[link]] });
    }
    const author = authors[row] === NO_AUTHOR ? undefined : users[authors[row]];
    const createdAt = Number.isNaN(times[row]) ? undefined : times[row];
    return mentionRecord({ id, rank: ranks[row], collected: collected[row] === 1, createdAt, author, links });
  });
  const handles = textsIn(columns.handles.spellings).map((handle, row) => ({
    user: users[columns.handles.users[row]],
    handle,
    folded: handle.toLowerCase(),
    rank: columns.handles.ranks[row],
  }));
  const named = new Set(columns.handles.users);
  const profiles = users.filter((_user, place) => !named.has(place)).map((user) => ({ user, rank: 0 }));
  return { tweets, handles, profiles };
}

/** A whole record, of a tweet whose other fields were not kept. */
export const mentionRecord = (kept: Omit<TweetRecord, 'hashtags' | 'isRetweet'>): TweetRecord => ({
  ...kept,
  hashtags: [],
  isRetweet: kept.links.some(({ kind }) => kind === 'retweet'),
});
