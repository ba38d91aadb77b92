import type { Readable } from 'node:stream';

const MOST_BYTES_HELD = 1024 * 1024;

interface Valve {
  pause(): unknown;
  resume(): unknown;
}

/**
 * What a connection has received and nobody has taken yet. A full inbox pauses the connection.
 * Unlike a stream's own iterator, it still hands over what it holds after the connection has failed.
 */
export class Inbox implements AsyncIterable<Buffer> {
  /** Why the connection ended, if it failed. */
  failure?: unknown;
  private pieces: Buffer[] = [];
  private bytes = 0;
  private isClosed = false;
  private wake?: () => void;

  /** A connection that says nothing for `patience` milliseconds counts as failed. */
  constructor(
    private readonly valve: Valve,
    private readonly patience?: number,
  ) {}

  static of(stream: Readable): Inbox {
    const inbox = new Inbox(stream);
    stream.on('data', (piece: Buffer) => inbox.add(piece));
    stream.on('error', (error) => inbox.close(error));
    stream.on('end', () => inbox.close());
    stream.on('close', () => inbox.close());
    return inbox;
  }

  add(piece: Buffer): void {
    this.pieces.push(piece);
    this.bytes += piece.length;
    if (this.bytes > MOST_BYTES_HELD) this.valve.pause();
    this.wake?.();
  }

  close(failure?: unknown): void {
    if (!this.isClosed) this.failure = failure;
    this.isClosed = true;
    this.wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    while (this.pieces.length > 0 || !this.isClosed) {
      if (this.pieces.length === 0) await this.news();
      const { pieces } = this;
      this.pieces = [];
      this.bytes = 0;
      this.valve.resume();
      yield* pieces;
    }
  }

  private async news(): Promise<void> {
    const timer = this.patience && setTimeout(() => this.close(new Error('the server has gone silent')), this.patience);
    await new Promise<void>((resolve) => {
      this.wake = resolve;
    });
    clearTimeout(timer);
  }
}
