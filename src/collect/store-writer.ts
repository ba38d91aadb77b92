import { derive } from '../records/derive';
import type { Batch } from '../records/records';
import { toBatch } from '../records/to-batch';
import type { CollectOptions } from './options';
import type { SharedStore } from './shared-store';
import type { Arrival } from './source';

/** Turns arrivals into records and stores them, keeping count. */
export class StoreWriter {
  kept = 0;
  duplicates = 0;
  readonly warnings: string[] = [];

  constructor(
    private readonly store: SharedStore,
    private readonly options: CollectOptions,
  ) {}

  /** Gives the milliseconds for which it held the store. */
  async flush(arrivals: readonly Arrival[], checkpoints: Batch['checkpoints']): Promise<number> {
    const found = {
      posts: arrivals.flatMap(({ posts }) => posts),
      accounts: arrivals.flatMap(({ accounts = [] }) => accounts),
      teams: arrivals.flatMap(({ teams = [] }) => teams),
      games: arrivals.flatMap(({ games = [] }) => games),
    };
    const batch = { ...(await derive(toBatch(found, 0))), checkpoints };
    async function* batches(): AsyncGenerator<Batch> {
      yield batch;
    }
    const [kept = 0] = await this.store.use((engine) => engine.store(batches()), this.options.giveUp);
    this.kept += kept;
    this.duplicates += found.posts.filter((post) => post.collected).length - kept;
    return this.store.held;
  }

  async finish(): Promise<void> {}
}
