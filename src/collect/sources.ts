import { UsageError } from '../model/errors';
import { listOf, oneOf } from '../model/options';
import type { CollectOptions } from './options';
import { sinceOf } from './options';
import type { Source } from './source';

export const SOURCES = ['x', 'bluesky', 'mastodon', 'socket', '-'] as const;
export type SourceName = (typeof SOURCES)[number];

/** Checks a source's options. Nothing is contacted yet. */
export async function sourceNamed(name: SourceName, options: CollectOptions, keywords: string[]): Promise<Source> {
  oneOf('The source', name, SOURCES);
  const since = sinceOf(options.since);
  if (name === 'socket') return (await import('./socket')).socketSource(options);
  if (name === '-') return (await import('./standard-input')).standardInputSource(options.input);
  if (name === 'mastodon') {
    const { HashtagTimelines } = await import('./mastodon/hashtag-timelines');
    return new HashtagTimelines({ ...options, keywords, since });
  }
  const [endpoint, ...otherEndpoints] = listOf(options.endpoint);
  if (otherEndpoints.length > 0) throw new UsageError('Give one --endpoint. Only collect mastodon takes several.');
  const complete = { ...options, keywords, since, endpoint };
  if (name === 'x') {
    const { RecentSearch } = await import('./x/recent-search');
    return new RecentSearch(complete);
  }
  if (listOf(options.author).length > 0) {
    const { AuthorFeeds } = await import('./bluesky/author-feeds');
    return new AuthorFeeds(complete);
  }
  if (keywords.length === 0) {
    throw new UsageError(
      `Say which posts to keep, as in --track 'arsenal,#afc', or with --track-file or --topic. ` +
        `For an account's past posts, give --author HANDLE.`,
    );
  }
  const { Jetstream } = await import('./bluesky/jetstream');
  return new Jetstream(complete);
}
