import net from 'node:net';
import { TweetgraphError } from '../model/errors';
import { SECOND } from '../model/time/units';
import { DEFAULT_SOCKET } from './defaults';
import { Inbox } from './inbox';
import { readLines } from './lines';
import type { CollectOptions } from './options';
import { endsReplay } from './replay/line';
import type { Arrival } from './arrival';
import type { Run, Source } from './source';
import { Backoff, networkCause, whenAborted } from './waiting';

const LONGEST_DELAY = 10 * SECOND;
const KEEP_ALIVE = 30 * SECOND;
/** A connection that lasted this long was a good one, and the next failure starts the delays afresh. */
const STEADY = 5 * SECOND;
const TRIES_WHEN_ONCE = 6;

/** A TCP server that writes one JSON tweet per line. */
export function socketSource({ host = DEFAULT_SOCKET.host, port = DEFAULT_SOCKET.port, once }: CollectOptions): Source {
  const name = `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;
  async function* arrivals(run: Run): AsyncGenerator<Arrival> {
    const { intake, signal, notify } = run;
    const backoff = new Backoff(LONGEST_DELAY);
    while (!signal.aborted) {
      let connectedAt: number | undefined;
      const socket = net.connect({ host, port, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE }, () => {
        connectedAt = Date.now();
        notify(`Connected to ${name}.`);
      });
      const inbox = Inbox.of(socket);
      const callOff = whenAborted(signal, () => socket.destroy());
      try {
        for await (const arrival of readLines(inbox, intake)) {
          yield arrival;
          if (endsReplay(arrival.raw)) return notify('The replay is over.');
        }
      } finally {
        callOff();
        socket.destroy();
      }
      const cause = inbox.failure ? networkCause(inbox.failure) : 'the server closed it';
      if (connectedAt === undefined) {
        const trouble = `Cannot connect to ${name}: ${cause}`;
        if (once && backoff.failures + 1 >= TRIES_WHEN_ONCE) {
          throw new TweetgraphError(`${trouble}. Start the server, or check --host and --port.`);
        }
        await backoff.after(trouble, run);
      } else if (once) {
        if (inbox.failure) intake.sink.warn(`${cause}, so the server may have had more to send.`);
        return;
      } else {
        if (Date.now() - connectedAt >= STEADY) backoff.reset();
        await backoff.after(`Lost the connection to ${name}: ${cause}`, run);
      }
    }
  }
  return { name, arrivals };
}
