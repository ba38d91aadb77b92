// A stand-in for Jetstream, written from its README (version 1), and its lexicon and source (version 2). Its posts are simulated.
import http from 'node:http';
import { WebSocketServer } from 'ws';
import { listen } from '../running';

const POST = 'app.bsky.feed.post';
const NSID = 'network.bsky.jetstream.subscribeEvents';
const PATHS = { 1: '/subscribe', 2: `/xrpc/${NSID}` };

export const microsecondsAt = (second) => (Date.UTC(2025, 2, 1, 15) + second * 1000) * 1000;
export const isoAt = (second) => new Date(microsecondsAt(second) / 1000).toISOString().replace('Z', '000Z');

export const uriOf = (rkey, collection = POST) => `at://did:plc:fan/${collection}/${rkey}`;

const commit = (second, collection, rkey, record?, operation = record ? 'create' : 'delete') => ({
  second,
  kind: 'commit',
  body: {
    rev: '3l',
    operation,
    collection,
    rkey,
    record: record && { $type: collection, createdAt: isoAt(second), ...record },
  },
});

export const post = (second, rkey, text, more = {}) => commit(second, POST, rkey, { text, ...more });
export const update = (second, rkey, text, more = {}) => commit(second, POST, rkey, { text, ...more }, 'update');
export const deletion = (second, rkey, collection = POST) => commit(second, collection, rkey);
export const repost = (second, rkey, of) =>
  commit(second, 'app.bsky.feed.repost', rkey, { subject: { uri: uriOf(of) } });
export const identity = (second, did, handle) => ({ second, did, kind: 'identity', body: { did, handle } });
export const account = (second, status) => ({ second, kind: 'account', body: { active: false, status } });
export const sync = (second) => ({ second, kind: 'sync', body: { rev: '3l' } });

/** The same event from another account. */
export const by = (name, event) => ({ ...event, did: `did:plc:${name}` });

export const mentionOf = (name, byteStart = 0, byteEnd = byteStart + 1) => ({
  index: { byteStart, byteEnd },
  features: [{ $type: 'app.bsky.richtext.facet#mention', did: `did:plc:${name}` }],
});

export function frameOf({ second, did = 'did:plc:fan', kind, body }, seq, version) {
  if (version === 1) return { did, time_us: microsecondsAt(second), kind, [kind]: body };
  const fields = kind === 'commit' ? body : { [kind]: body };
  return { $type: 'message', payload: { $type: `${NSID}#${kind}`, seq, did, time: isoAt(second), ...fields } };
}

export const OUTDATED = { $type: 'message', payload: { $type: `${NSID}#info`, name: 'OutdatedCursor' } };

/** Version 2 reads a cursor below this as a `seq`. */
const FIRST_TIME_CURSOR = 1e15;

function refuse(socket, status, body = '') {
  socket.end(`HTTP/1.1 ${status} No\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
}

/**
 * `refusals` holds the HTTP statuses for the next handshakes. A client with a cursor first gets the events since. On
 * version 2, an event's `seq` is its place in `history`, from 1, and the server has lost those before `floor`. All
 * the others are in the active segment, so a time cursor replays them all.
 */
export async function startJetstream(version, refusals = []) {
  const server = http.createServer();
  const sockets = new WebSocketServer({ noServer: true });
  const endpoint = `ws://127.0.0.1:${await listen(server)}`;
  const jetstream = { endpoint, history: [], visits: [], floor: 1, onVisit: undefined, publish };
  const { history, visits } = jetstream;

  function send({ client, query }, event) {
    const wanted = query.getAll(version === 1 ? 'wantedCollections' : 'collections');
    if (event.kind === 'commit' && !wanted.includes(event.body.collection)) return;
    if (event.kind === 'sync' && version === 1) return;
    const bytes = Buffer.from(JSON.stringify(frameOf(event, history.indexOf(event) + 1, version)));
    // Every message goes in two fragments, cut inside a character if it has one that can be cut.
    const cut = Math.max(0, bytes.indexOf('⚽')) + 1;
    client.send(bytes.subarray(0, cut), { binary: false, fin: false });
    client.send(bytes.subarray(cut), { binary: false });
  }

  function eventsFrom(cursor) {
    if (cursor === undefined) return [];
    if (version === 1) return history.filter(({ second }) => microsecondsAt(second) >= cursor);
    return history.slice((cursor < FIRST_TIME_CURSOR ? cursor : jetstream.floor) - 1);
  }

  function publish(...events) {
    history.push(...events);
    for (const visit of visits) if (visit.client.readyState === 1) events.forEach((event) => send(visit, event));
  }

  server.on('upgrade', (request, socket, head) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const cursor = Number(query.get('cursor')) || undefined;
    const status = pathname === PATHS[version] ? refusals.shift() : 404;
    if (status) return refuse(socket, status);
    if (cursor < jetstream.floor) {
      const message = `cursor ${cursor} below lookback floor ${jetstream.floor}`;
      return refuse(socket, 400, JSON.stringify({ error: 'CursorTooOld', message }));
    }
    sockets.handleUpgrade(request, socket, head, (client) => {
      const visit = { client: client.on('error', () => undefined), query, cursor, at: Date.now() };
      visits.push(visit);
      const isClamped = cursor >= FIRST_TIME_CURSOR && cursor < microsecondsAt(history[jetstream.floor - 2]?.second);
      if (isClamped) client.send(JSON.stringify(OUTDATED));
      for (const event of eventsFrom(cursor)) send(visit, event);
      jetstream.onVisit?.(visit);
    });
  });
  return jetstream;
}
