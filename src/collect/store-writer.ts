import type { Engine } from '../engines/engine';
import { derive } from '../ingest/counting/derive';
import type { Batch } from '../model/records/records';
import { toBatch } from '../ingest/counting/to-batch';
import type { Destination } from './flusher';
import type { ParquetMirror } from './parquet-mirror';
import type { SharedStore } from './shared-store';
import type { Arrival } from './arrival';

async function* only(batch: Batch): AsyncGenerator<Batch> {
  yield batch;
}

/** Takes arrivals the way that an import takes a file's records, and keeps count. */
export class StoreWriter implements Destination {
  kept = 0;
  duplicates = 0;

  constructor(
    private readonly store: SharedStore,
    private readonly mirror?: ParquetMirror,
    private readonly giveUp?: AbortSignal,
  ) {}

  async flush(arrivals: readonly Arrival[], checkpoints: Batch['checkpoints']): Promise<number> {
    const found = {
      posts: arrivals.flatMap(({ posts }) => posts),
      accounts: arrivals.flatMap(({ accounts = [] }) => accounts),
      teams: arrivals.flatMap(({ teams = [] }) => teams),
      games: arrivals.flatMap(({ games = [] }) => games),
    };
    const batch = { ...(await derive(toBatch(found, 0))), checkpoints };
    const write = async (engine: Engine): Promise<number[]> => {
      await this.mirror?.expect(batch, engine);
      return engine.store(only(batch));
    };
    const [kept = 0] = await this.store.use('write', write, this.giveUp);
    this.kept += kept;
    this.duplicates += found.posts.filter((post) => post.collected).length - kept;
    return this.store.held;
  }

  async rest(): Promise<void> {
    await this.mirror?.updateIfDue();
  }

  async finish(): Promise<void> {
    await this.mirror?.finish();
  }
}
