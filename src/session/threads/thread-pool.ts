import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { WorkerPool, Reading } from '../../ingest/blocks/block';
import { packedBatch } from '../../model/records/packed';
import { threadsFor } from '../../model/thread-count';
import type { Batch } from '../../model/records/records';
import type { Assignment, Reply, Request } from './messages';

const PROGRAM = path.join(__dirname, 'thread.js');
const MOST_THREADS = 4;
const BLOCKS_PER_THREAD = 3;
const LEAST_BUFFER_BYTES = 2 * 1024 * 1024;
/** With room for a few blocks' worth of garbage, little of it is ever copied. */
const YOUNG_GENERATION_MB = 96;
/** Far more than a thread needs. With a limit under 2 GB, V8 collects when a heap has doubled, not quadrupled. */
const OLD_GENERATION_MB = 2000;

export const threadCount = (): number => threadsFor(PROGRAM, MOST_THREADS);

class Thread {
  readonly worker: Worker;
  readonly waiting: { resolve: (reply: Reply) => void; reject: (error: unknown) => void }[] = [];
  private failure?: Error;

  constructor(workerData: Assignment) {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB, maxOldGenerationSizeMb: OLD_GENERATION_MB };
    this.worker = new Worker(PROGRAM, { workerData, resourceLimits, execArgv: [] });
    this.worker.on('message', (reply: Reply) => {
      this.waiting.shift()?.resolve(reply);
      // An idle thread must not keep the program alive, should the reading be abandoned.
      if (this.waiting.length === 0) this.worker.unref();
    });
    this.worker.unref();
    this.worker.on('error', (error: Error) => {
      this.failure = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  }

  ask(request: Request): Promise<Reply> {
    this.worker.ref();
    this.worker.postMessage(request);
    return new Promise((resolve, reject) =>
      this.failure ? reject(this.failure) : this.waiting.push({ resolve, reject }),
    );
  }
}

export class ThreadPool implements WorkerPool {
  readonly capacity: number;
  private readonly threads: Thread[];
  /** Shared with the threads and used again and again, since fresh memory is slow to touch. */
  private readonly spareBuffers: SharedArrayBuffer[] = [];
  /** AccountRecords may come with any reply, even one for a block that is not used. */
  private readonly seen: Batch[] = [];

  constructor(private readonly assignment: Assignment) {
    this.threads = Array.from({ length: threadCount() }, () => new Thread(assignment));
    this.capacity = this.threads.length * BLOCKS_PER_THREAD;
  }

  read(pieces: Buffer[]): Reading {
    const size = pieces.reduce((sum, { length }) => sum + length, 0);
    const spare = this.spareBuffers.pop();
    const shared =
      spare && spare.byteLength >= size ? spare : new SharedArrayBuffer(Math.max(size * 2, LEAST_BUFFER_BYTES));
    const bytes = Buffer.from(shared, 0, size);
    pieces.reduce((at, piece) => at + piece.copy(bytes, at), 0);
    const thread = this.threads.reduce((idlest, other) =>
      other.waiting.length < idlest.waiting.length ? other : idlest,
    );
    let accounts: Reply | undefined;
    const result = thread.ask({ kind: 'read', bytes }).then(({ block, packed, handles, profiles }) => {
      accounts = { handles, profiles };
      const batch = packed && packedBatch(packed, { source: this.assignment.source, handles, profiles });
      return block && batch && { ...block, batch };
    });
    // Whoever awaits it hears of a failure. One that comes after an earlier failure has no listener.
    result.catch(() => undefined);
    const settle = (isUsed: boolean): void => {
      thread.worker.postMessage({ kind: 'settle', isUsed } satisfies Request);
      this.spareBuffers.push(shared);
      if (!isUsed && accounts && accounts.handles.length + accounts.profiles.length > 0) this.keep(accounts);
    };
    return { result, settle, bytes };
  }

  async finish(): Promise<Batch[]> {
    for (const reply of await Promise.all(this.threads.map((thread) => thread.ask({ kind: 'finish' }))))
      this.keep(reply);
    this.dismiss();
    return this.seen;
  }

  dismiss(): void {
    for (const { worker } of this.threads) void worker.terminate();
  }

  private keep({ handles, profiles }: Reply): void {
    this.seen.push({ source: this.assignment.source, tweets: [], handles, profiles });
  }
}
