import type { Chunk } from '../ingest/reading';

/** What a source hands over at a time. It is stored whole or not at all. */
export interface Arrival extends Omit<Chunk, 'report'> {
  /** The records as they came, for `--raw`. */
  raw?: string | Buffer;
  /** Where to resume once this is stored, by name. */
  checkpoints?: Record<string, string>;
  /** When the service saw these posts, where their own times cannot be trusted. */
  seenAt?: number;
  /** These posts were written well before they came, so they say nothing of what is going on. */
  isHistory?: boolean;
  /** Earlier posts are still to come, so the rate cannot be judged yet. */
  leavesGap?: boolean;
}
