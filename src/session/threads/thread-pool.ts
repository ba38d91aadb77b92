import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { BlockFormat, BlockResult, WorkerPool } from '../../ingest/blocks/block';
import type { InputReport } from '../../ingest/reading';
import { threadsFor } from '../../model/thread-count';
import type { Assignment } from './thread';

const PROGRAM = path.join(__dirname, 'thread.js');
const MOST_THREADS = 4;
const BLOCKS_PER_THREAD = 3;
/** With room for a few blocks' worth of garbage, little of it is ever copied. */
const YOUNG_GENERATION_MB = 96;
/** Far more than a thread needs. With a limit under 2 GB, V8 collects when a heap has doubled, not quadrupled. */
const OLD_GENERATION_MB = 2000;

export const threadCount = (): number => threadsFor(PROGRAM, MOST_THREADS);

type Reply = BlockResult | undefined;

class Thread {
  readonly worker: Worker;
  readonly waiting: { resolve: (reply: Reply) => void; reject: (error: unknown) => void }[] = [];
  private failure?: Error;

  constructor() {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB, maxOldGenerationSizeMb: OLD_GENERATION_MB };
    this.worker = new Worker(PROGRAM, { resourceLimits, execArgv: [] });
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

  read(bytes: Uint8Array): Promise<Reply> {
    this.worker.ref();
    this.worker.postMessage(bytes, [bytes.buffer as ArrayBuffer]);
    return new Promise((resolve, reject) =>
      this.failure ? reject(this.failure) : this.waiting.push({ resolve, reject }),
    );
  }
}

export class ThreadPool implements WorkerPool {
  readonly capacity: number;
  private readonly threads: Thread[];

  constructor(private readonly assignmentFor: (format: BlockFormat, report: InputReport) => Assignment) {
    this.threads = Array.from({ length: threadCount() }, () => new Thread());
    this.capacity = this.threads.length * BLOCKS_PER_THREAD;
  }

  assign(format: BlockFormat, report: InputReport): void {
    for (const { worker } of this.threads) worker.postMessage(this.assignmentFor(format, report));
  }

  read(pieces: Buffer[]): Promise<Reply> {
    // The thread takes these bytes over, so they must share their memory with no others.
    const bytes = Buffer.allocUnsafeSlow(pieces.reduce((size, { length }) => size + length, 0));
    pieces.reduce((at, piece) => at + piece.copy(bytes, at), 0);
    const thread = this.threads.reduce((idlest, other) =>
      other.waiting.length < idlest.waiting.length ? other : idlest,
    );
    const reply = thread.read(bytes);
    // Whoever awaits it hears of a failure. One that comes after an earlier failure has no listener.
    reply.catch(() => undefined);
    return reply;
  }

  dismiss(): void {
    for (const { worker } of this.threads) void worker.terminate();
  }
}
