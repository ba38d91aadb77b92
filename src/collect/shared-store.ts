import type { Engine } from '../engines/engine';
import { isServerUrl } from '../engines/server-url';
import type { StoreOptions } from '../engines/store-options';
import { DEFAULT_WAIT_SECONDS, StoreBusy } from '../engines/store-options';
import { messageOf, TweetgraphError } from '../model/errors';
import { openStoreEngine } from '../session/stores';
import { SECOND } from '../model/time/units';
import { Backoff } from './waiting';

type Access = StoreOptions['access'];

const TRY_SECONDS = 1;
const TRIES_BEFORE_NOTICE = 3;
const LONGEST_DELAY = 5 * SECOND;

/** A store that others use meanwhile. A file is open only while it is worked on, and a server stays connected. */
export class SharedStore {
  /** For how many milliseconds the last piece of work kept others out. */
  held = 0;
  private server?: Engine;

  constructor(
    readonly db: string,
    private readonly notify: (message: string) => void,
  ) {}

  /** Waits for as long as another program holds the store, unless `giveUp` fires. */
  use<Result>(access: Access, work: (engine: Engine) => Promise<Result>, giveUp?: AbortSignal): Promise<Result> {
    return isServerUrl(this.db) ? this.useServer(work, giveUp) : this.useFile(access, work, giveUp);
  }

  async close(): Promise<void> {
    await this.server?.close();
  }

  private async useFile<Result>(
    access: Access,
    work: (engine: Engine) => Promise<Result>,
    giveUp?: AbortSignal,
  ): Promise<Result> {
    const engine = await this.openFile(access, giveUp);
    const start = Date.now();
    try {
      return await work(engine);
    } finally {
      await engine.close();
      this.held = Date.now() - start;
    }
  }

  private async openFile(access: Access, giveUp?: AbortSignal): Promise<Engine> {
    for (let tries = 1; ; tries++) {
      try {
        return await openStoreEngine(this.db, { access, wait: TRY_SECONDS });
      } catch (error) {
        if (!(error instanceof StoreBusy)) throw error;
        if (giveUp?.aborted) throw new TweetgraphError(`${this.db} is still held by another program.`);
        if (tries === TRIES_BEFORE_NOTICE) this.notify(`${this.db} is held by another program. Waiting for it.`);
      }
    }
  }

  /** A server that has worked is given time to come back. Storing a batch again changes nothing. */
  private async useServer<Result>(work: (engine: Engine) => Promise<Result>, giveUp?: AbortSignal): Promise<Result> {
    const hasWorked = this.server !== undefined;
    this.server ??= await openStoreEngine(this.db, { access: 'write', onNotice: this.notify });
    const backoff = new Backoff(LONGEST_DELAY);
    let deadline: number | undefined;
    for (;;) {
      try {
        return await work(this.server);
      } catch (error) {
        deadline ??= Date.now() + DEFAULT_WAIT_SECONDS * SECOND;
        if (!hasWorked || giveUp?.aborted || Date.now() > deadline) throw error;
        await backoff.after(messageOf(error).replace(/\.$/, ''), { signal: giveUp, notify: this.notify });
      }
    }
  }
}
