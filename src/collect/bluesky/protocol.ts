// Jetstream's two protocols: the original at /subscribe, and network.bsky.jetstream.subscribeEvents.
import { countOf, fieldsOf, isObject, textOf, timeOf } from '../../ingest/json/values';
import { jsonIn } from '../../model/text/json';
import { endpointUrl } from '../endpoint';

const DEFAULT_ENDPOINT = 'wss://jetstream.us-east.bsky.network';
/** Jetstream's times are in microseconds. */
export const MILLISECOND = 1000;
const COLLECTIONS = ['app.bsky.feed.post', 'app.bsky.feed.repost'];

const VERSIONS = {
  1: { path: '/subscribe', filter: 'wantedCollections', subprotocols: [] },
  2: { path: '/xrpc/network.bsky.jetstream.subscribeEvents', filter: 'collections', subprotocols: ['xrpc.v1.json'] },
};

export interface Subscription {
  url: URL;
  subprotocols: string[];
}

/** The ways to subscribe to a server, the preferred first. A path in the endpoint settles the version. */
export function subscriptionsAt(endpoint = DEFAULT_ENDPOINT): Subscription[] {
  const base = endpointUrl(endpoint, DEFAULT_ENDPOINT);
  const hasPath = base.pathname !== '/';
  const versions = hasPath ? [VERSIONS[base.pathname.includes('/xrpc/') ? 2 : 1]] : [VERSIONS[2], VERSIONS[1]];
  return versions.map(({ path, filter, subprotocols }) => {
    const url = new URL(base);
    if (!hasPath) url.pathname = path;
    if (!url.searchParams.has(filter))
      for (const collection of COLLECTIONS) url.searchParams.append(filter, collection);
    return { url, subprotocols };
  });
}

/** What a frame says about the stream itself. */
export interface Envelope {
  /** When the server saw the event, in microseconds. Both versions take it as a cursor, on any server. */
  time?: number;
  /** The event's number, which is a cursor on this server only. The original servers give none. */
  seq?: number;
  /** The time that the author's client wrote into the record, in milliseconds. */
  claimedAt?: number;
  /** The DID of a `#sync` event, after which that account's whole history is sent again. */
  resyncs?: string;
  /** The name of an error or a notice, such as `ConsumerTooSlow` or `OutdatedCursor`. */
  remark?: string;
}

const claimedAtOf = (commit: unknown): number | undefined => timeOf(fieldsOf(fieldsOf(commit).record).createdAt);

export function envelopeOf(frame: string): Envelope {
  const message = fieldsOf(jsonIn(frame));
  if (!isObject(message.payload)) {
    const { time_us, cursor, commit, error } = message;
    return { time: countOf(time_us), seq: countOf(cursor), claimedAt: claimedAtOf(commit), remark: textOf(error) };
  }
  const { $type, name, time, seq, did } = message.payload;
  if (textOf($type)?.endsWith('#info')) return { remark: textOf(name) ?? 'info' };
  return {
    time: countOf(Date.parse(textOf(time) ?? '') * MILLISECOND),
    seq: countOf(seq),
    claimedAt: claimedAtOf(message.payload),
    resyncs: textOf($type)?.endsWith('#sync') ? textOf(did) : undefined,
  };
}
