// Jetstream's two protocols: the original at /subscribe, and network.bsky.jetstream.subscribeEvents.
import { countOf, fieldsOf, isObject, type JsonObject, textOf } from '../../ingest/json/values';
import { endpointUrl } from '../endpoint';

const DEFAULT_ENDPOINT = 'wss://jetstream.us-east.bsky.network';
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
  /** The name of an error or a notice, such as `ConsumerTooSlow` or `OutdatedCursor`. */
  remark?: string;
}

export function envelopeOf(frame: string): Envelope {
  let message: JsonObject;
  try {
    message = fieldsOf(JSON.parse(frame));
  } catch {
    return {};
  }
  if (!isObject(message.payload)) return { time: countOf(message.time_us), remark: textOf(message.error) };
  const { $type, name, time } = message.payload;
  if (textOf($type)?.endsWith('#info')) return { remark: textOf(name) ?? 'info' };
  return { time: countOf(Date.parse(textOf(time) ?? '') * 1000) };
}
