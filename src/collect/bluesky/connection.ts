import type { IncomingMessage } from 'node:http';
import WebSocket from 'ws';
import { MINUTE, SECOND } from '../../model/time/units';
import { Inbox } from '../inbox';
import { whenAborted } from '../waiting';

const HANDSHAKE_TIMEOUT = 20 * SECOND;
/** Bluesky is never quiet for this long, so the connection is dead. */
const PATIENCE = MINUTE;
const MOST_FRAME_BYTES = 16 * 1024 * 1024;
const MOST_REFUSAL_CHARACTERS = 2000;

/** One WebSocket connection, read at its reader's pace. */
export class Connection {
  isOpened = false;
  /** The HTTP status with which the server turned the connection down. */
  refusedWith?: number;
  /** The start of the body that came with that status. */
  refusal = '';
  private readonly socket: WebSocket;
  private readonly inbox: Inbox;

  constructor(url: URL, subprotocols: string[], onOpen: () => void) {
    const socket = new WebSocket(url, subprotocols, {
      handshakeTimeout: HANDSHAKE_TIMEOUT,
      maxPayload: MOST_FRAME_BYTES,
    });
    const inbox = new Inbox(socket, PATIENCE);
    socket.on('open', () => {
      this.isOpened = true;
      onOpen();
    });
    socket.on('message', (frame: Buffer) => inbox.add(frame));
    socket.on('error', (error) => inbox.close(error));
    socket.on('close', () => inbox.close());
    socket.on('unexpected-response', (_request, response) => this.readRefusal(response));
    this.socket = socket;
    this.inbox = inbox;
  }

  get failure(): unknown {
    return this.inbox.failure;
  }

  async *frames(signal: AbortSignal): AsyncGenerator<string> {
    const callOff = whenAborted(signal, () => {
      this.inbox.close();
      this.socket.terminate();
    });
    try {
      for await (const frame of this.inbox) yield frame.toString();
    } finally {
      callOff();
      this.socket.terminate();
    }
  }

  private readRefusal(response: IncomingMessage): void {
    this.refusedWith = response.statusCode;
    const end = (): void => this.inbox.close(new Error(`the server answered with HTTP ${response.statusCode}`));
    response.setEncoding('utf8').on('data', (text: string) => {
      this.refusal += text;
      if (this.refusal.length > MOST_REFUSAL_CHARACTERS) end();
    });
    response.on('error', end).on('close', end);
  }
}
