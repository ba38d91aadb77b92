import type { Chunk } from '../../ingest/reading';
import { asV1Tweet } from './v1-tweet';

const LAST_LINE_END = ',"last":true}}\n';

const unlessEmpty = <Item>(items: Item[] = []): Item[] | undefined => (items.length > 0 ? items : undefined);

/**
 * One line of a replay: a tweet in the shape of API v1.1, for any program. That shape cannot say all that other formats
 * do, such as a quoted author without the quote, so what the readers found goes with it under `tweetgraph`.
 */
export function replayLine({ posts, accounts, teams, games }: Omit<Chunk, 'report'>): string {
  const tweet = posts.findLast((post) => post.collected);
  const tweetgraph = { posts, accounts: unlessEmpty(accounts), teams: unlessEmpty(teams), games: unlessEmpty(games) };
  return `${JSON.stringify({ ...(tweet && asV1Tweet(tweet, posts)), tweetgraph })}\n`;
}

/** Marks a line as a replay's last, so that a collector can tell the end from a lost connection. */
export const asLastLine = (line: string): string => line.slice(0, -'}}\n'.length) + LAST_LINE_END;

export const endsReplay = (line: unknown): boolean =>
  typeof line === 'string' && line.endsWith(LAST_LINE_END) && line.includes('"tweetgraph":{"posts":');
