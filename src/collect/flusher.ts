import type { Batch } from '../model/records/records';
import { SECOND } from '../model/time/units';
import type { Arrival } from './arrival';
import { pause } from './waiting';

/** How long the store is left alone after a flush: at least this, and this many times as long as the flush held it. */
const REST = { least: SECOND, times: 3 };
/** With a full queue the source is waiting too, so the store is shared evenly. */
const SHORT_REST = { least: 250, times: 1 };
/** A position that brings no tweets is not worth locking the store for more often than this. */
const POSITION_EVERY = 30 * SECOND;
/** It bounds the memory, and the time for which one flush holds the store. */
const MOST_RECORDS_QUEUED = 15_000;
const TICK = 50;

export interface Destination {
  /** Stores arrivals with the checkpoints that follow them. Gives the milliseconds for which it kept others out. */
  flush(arrivals: readonly Arrival[], checkpoints: Batch['checkpoints']): Promise<number>;
  /** Called often between flushes, for work that must not overlap one. */
  rest(): Promise<void>;
  /** Called after the last flush. */
  finish(): Promise<void>;
}

const sizeOf = ({ posts, accounts = [], teams = [], games = [] }: Arrival): number =>
  posts.length + accounts.length + teams.length + games.length;

/** Queues arrivals, and flushes them at a pace that leaves the store to questions for most of the time. */
export class Flusher {
  /** What is not stored yet, the flush under way included. */
  readonly queue: Arrival[] = [];
  /** Settles when all is stored after `finish`, or as soon as a flush fails. */
  readonly done: Promise<void>;
  private checkpoints?: Record<string, string>;
  private records = 0;
  private isFinishing = false;
  private hasFailed = false;

  constructor(
    private readonly destination: Destination,
    private readonly mostQueued = MOST_RECORDS_QUEUED,
  ) {
    this.done = this.run().catch((error: unknown) => {
      this.hasFailed = true;
      throw error;
    });
  }

  /** Resolves once there is room for more, which is how a slow store slows the source. */
  async add({ raw, checkpoints, ...arrival }: Arrival): Promise<void> {
    if (checkpoints) this.checkpoints = { ...this.checkpoints, ...checkpoints };
    if (sizeOf(arrival) > 0) this.queue.push(arrival);
    this.records += sizeOf(arrival);
    while (this.records >= this.mostQueued && !this.hasFailed) await pause(TICK);
  }

  finish(): Promise<void> {
    this.isFinishing = true;
    return this.done;
  }

  private async run(): Promise<void> {
    let flushedAt = -Infinity;
    let held = 0;
    while (!this.isFinishing || this.queue.length > 0 || this.checkpoints) {
      const { least, times } = this.records >= this.mostQueued ? SHORT_REST : REST;
      const rest = this.queue.length > 0 ? Math.max(least, times * held) : this.checkpoints ? POSITION_EVERY : Infinity;
      if (this.isFinishing || performance.now() - flushedAt > rest) {
        held = await this.flushQueue();
        flushedAt = performance.now();
      } else await Promise.all([pause(TICK), this.destination.rest()]);
    }
    await this.destination.finish();
  }

  private async flushQueue(): Promise<number> {
    const arrivals = [...this.queue];
    const records = this.records;
    const checkpoints = this.checkpoints;
    this.checkpoints = undefined;
    const held = await this.destination.flush(arrivals, checkpoints);
    this.queue.splice(0, arrivals.length);
    this.records -= records;
    return held;
  }
}
