import { UsageError } from '../model/errors';
import { oneOf } from '../model/options';
import type { CollectOptions } from './options';
import { sinceOf } from './options';
import type { Source } from './source';

export const SOURCES = ['x', 'bluesky', 'socket', '-'] as const;
export type SourceName = (typeof SOURCES)[number];

/** Checks a source's options. Nothing is contacted yet. */
export async function sourceNamed(name: SourceName, options: CollectOptions, keywords: string[]): Promise<Source> {
  oneOf('The source', name, SOURCES);
  const since = sinceOf(options.since);
  if (name === 'socket') return (await import('./socket')).socketSource(options);
  if (name === '-') return (await import('./standard-input')).standardInputSource(options.input);
  if (name === 'x') return new (await import('./x/recent-search')).RecentSearch({ ...options, keywords, since });
  if (keywords.length === 0) {
    throw new UsageError(`Say which posts to keep, as in --track 'arsenal,#afc', or with --track-file or --topic.`);
  }
  return new (await import('./bluesky/jetstream')).Jetstream({ ...options, keywords, since });
}
