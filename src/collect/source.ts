import type { Engine } from '../engines/engine';
import type { Arrival } from './arrival';
import type { Intake } from './intake';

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
