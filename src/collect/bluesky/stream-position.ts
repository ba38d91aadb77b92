import { HOUR, MINUTE, SECOND } from '../../model/time/units';
import type { Envelope } from './protocol';
import { MILLISECOND } from './protocol';

/** Events near each other may come in either order, and servers' clocks differ a little. */
const REWIND = 5 * SECOND * MILLISECOND;
/** A server reads a smaller cursor as a sequence number. */
const EARLIEST_TIME_CURSOR = 1e15;
/** Bluesky is never quiet for this long, so a longer step from one event to the next is a gap. */
const LONGEST_STEP = MINUTE * MILLISECOND;
/** A time cursor may replay this much anyway, so a `--since` that is no further on is reached by reading on. */
const SHORT_JUMP = HOUR * MILLISECOND;

/** Times are in microseconds. */
interface Saved {
  /** When the first run began to collect. */
  startedAt?: number;
  /** Every wanted event up to this time has been read. It holds on any server. */
  reached?: number;
  /** The last event read, whose `seq` holds on that host only. */
  last?: { host: string; seq: number; time: number };
}

/** Where a connection starts. */
export interface Start {
  /** Left out for the present. */
  cursor?: number;
  /** The time that the cursor stands for. */
  time?: number;
  isBySeq: boolean;
  /** Version 2 turns a time into the start of a whole segment. Events before this time were read already. */
  readBefore: number;
}

/** Where a collector has got to in Jetstream. */
export class StreamPosition {
  private saved: Saved = {};
  private readonly since: number;

  constructor(since = 0) {
    this.since = since * MILLISECOND;
  }

  /** The first release's checkpoint is a time alone. */
  restore(checkpoint: string | undefined): void {
    const saved = JSON.parse(checkpoint ?? '{}') as Saved | number;
    this.saved = typeof saved === 'number' ? { reached: saved } : saved;
  }

  get checkpoint(): string {
    return JSON.stringify(this.saved);
  }

  get startedAt(): number {
    return this.saved.startedAt ?? 0;
  }

  startOn(host: string): Start {
    const { reached, last } = this.saved;
    const readBefore = reached === undefined ? 0 : reached - REWIND;
    if (last?.host === host && this.since < readBefore + SHORT_JUMP) {
      return { cursor: last.seq, time: last.time, isBySeq: true, readBefore };
    }
    const time = Math.max(readBefore, this.since && Math.max(this.since, EARLIEST_TIME_CURSOR)) || undefined;
    return { cursor: time, time, isBySeq: false, readBefore };
  }

  /** Whether the first event after a `seq` cursor follows on. It does not if the host has numbered its events anew. */
  isContinuedBy({ seq = 0, time = 0 }: Envelope): boolean {
    const { last } = this.saved;
    return last !== undefined && seq >= last.seq && Math.abs(time - last.time) <= LONGEST_STEP;
  }

  /** Makes the next connection start by time. */
  forgetSeq(): void {
    this.saved.last = undefined;
  }

  advance(host: string, { seq, time }: Envelope): void {
    if (time === undefined) return;
    this.saved.startedAt ??= this.since || time;
    this.saved.reached = Math.max(this.saved.reached ?? 0, time, this.since);
    this.saved.last = seq === undefined ? undefined : { host, seq, time };
  }
}
