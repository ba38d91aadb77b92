import { once } from 'node:events';
import net from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { codeOf, TweetgraphError } from '../../model/errors';
import { SECOND } from '../../model/time/units';
import { DEFAULT_SOCKET } from '../defaults';
import { pause } from '../waiting';
import { delayBetween } from './pace';
import type { Recording } from './recording';

/** A client that died with the last tweets unstored has this long to come back for them. */
const LINGER = 5 * SECOND;
const BLOCK_BYTES = 64 * 1024;

/**
 * Serves a recording on loopback. The clock starts with the first client and is the same for all: one that comes
 * later, or comes back, first gets every tweet that is already due, and so misses none.
 */
export class ReplayServer {
  private readonly server = net.createServer({ allowHalfOpen: true }, (socket) => void this.serve(socket));
  private readonly clients = new Set<net.Socket>();
  private startedAt?: number;
  private isDelivered = false;
  private linger?: NodeJS.Timeout;
  /** Resolves when the server has stopped. */
  readonly closed = new Promise((resolve) => this.server.once('close', resolve));

  constructor(
    private readonly recording: Recording,
    private readonly speed: number,
    private readonly notify: (message: string) => void,
  ) {}

  /** Gives the port, which the system picks if this one is 0. */
  async listen(port: number): Promise<number> {
    try {
      await once(this.server.listen(port, DEFAULT_SOCKET.host), 'listening');
    } catch (error) {
      const cause = { EADDRINUSE: 'is in use', EACCES: 'needs more rights' }[codeOf(error) ?? ''];
      throw cause ? new TweetgraphError(`Port ${port} ${cause}. Choose another with --port.`) : error;
    }
    return (this.server.address() as net.AddressInfo).port;
  }

  close(): void {
    clearTimeout(this.linger);
    this.server.close();
    for (const socket of this.clients) socket.destroy();
  }

  private async serve(socket: net.Socket): Promise<void> {
    const gone = new AbortController();
    clearTimeout(this.linger);
    this.clients.add(socket);
    this.notify(this.startedAt === undefined ? 'A client connected.' : 'A client connected, and is catching up.');
    socket.on('error', () => undefined).resume();
    socket.once('close', () => {
      gone.abort();
      this.clients.delete(socket);
      if (this.isDelivered && this.clients.size === 0 && this.server.listening) {
        this.linger = setTimeout(() => this.close(), LINGER);
      }
    });
    this.startedAt ??= performance.now();
    await this.send(socket, this.startedAt, gone.signal);
    if (gone.signal.aborted) return;
    socket.once('finish', () => {
      this.isDelivered = true;
      this.notify('A client has been sent every tweet.');
    });
    socket.end();
  }

  private async send(socket: net.Socket, start: number, gone: AbortSignal): Promise<void> {
    const { recording } = this;
    let due = start;
    let bytes = 0;
    const block: Buffer[] = [];
    const write = async (): Promise<void> => {
      bytes = 0;
      if (block.length > 0) await new Promise((written) => socket.write(Buffer.concat(block.splice(0)), written));
      await nextTurn();
    };
    for (let index = 0; index < recording.length; index++) {
      if (index > 0) due += delayBetween(recording.timeAt(index - 1), recording.timeAt(index), this.speed);
      if (bytes >= BLOCK_BYTES || due > performance.now()) await write();
      await pause(due - performance.now(), gone);
      if (gone.aborted || socket.destroyed) return;
      bytes += block[block.push(recording.lineAt(index)) - 1].length;
    }
    await write();
  }
}
