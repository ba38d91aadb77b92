import type { Engine } from '../engines/engine';
import type { Intake } from './intake';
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

export interface Run {
  intake: Intake;
  /** Asks the source to hand over what it has received, and end. */
  signal: AbortSignal;
  notify: (message: string) => void;
  /** Stores what a source finds beside its arrivals, such as profiles. */
  add: (arrival: Arrival) => Promise<void>;
}

/** A service that tweets come from. It is read only as fast as its arrivals are taken. */
export interface Source {
  readonly name: string;
  /** The service selects the tweets, so keywords are not matched again here. */
  readonly isFiltered?: boolean;
  /** Reads from the store where an earlier run got to. */
  resume?(store: Engine): Promise<void>;
  arrivals(run: Run): AsyncIterable<Arrival>;
  /** Ends the work that goes on beside the arrivals, once no more of them are taken. */
  finish?(): Promise<void>;
}
