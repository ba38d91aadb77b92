// A stand-in for Jetstream, written from its README (version 1) and its lexicon (version 2). Its posts are simulated.
import http from 'node:http';
import { WebSocketServer } from 'ws';
import { listen } from '../running';

const POST = 'app.bsky.feed.post';
const NSID = 'network.bsky.jetstream.subscribeEvents';
const PATHS = { 1: '/subscribe', 2: `/xrpc/${NSID}` };

export const microsecondsAt = (second) => (Date.UTC(2025, 2, 1, 15) + second * 1000) * 1000;
const isoAt = (second) => new Date(microsecondsAt(second) / 1000).toISOString().replace('Z', '000Z');

export const uriOf = (rkey, collection = POST) => `at://did:plc:fan/${collection}/${rkey}`;

const commit = (second, collection, rkey, record?) => ({
  second,
  kind: 'commit',
  body: {
    rev: '3l',
    operation: record ? 'create' : 'delete',
    collection,
    rkey,
    record: record && { $type: collection, createdAt: isoAt(second), ...record },
  },
});

export const post = (second, rkey, text, more = {}) => commit(second, POST, rkey, { text, ...more });
export const deletion = (second, rkey, collection = POST) => commit(second, collection, rkey);
export const repost = (second, rkey, of) =>
  commit(second, 'app.bsky.feed.repost', rkey, { subject: { uri: uriOf(of) } });
export const identity = (second, did, handle) => ({ second, did, kind: 'identity', body: { did, handle } });

function frameOf({ second, did = 'did:plc:fan', kind, body }, seq, version) {
  if (version === 1) return { did, time_us: microsecondsAt(second), kind, [kind]: body };
  const fields = kind === 'commit' ? body : { [kind]: body };
  return { $type: 'message', payload: { $type: `${NSID}#${kind}`, seq, did, time: isoAt(second), ...fields } };
}

export const OUTDATED = { $type: 'message', payload: { $type: `${NSID}#info`, name: 'OutdatedCursor' } };

/** `refusals` holds the HTTP statuses for the next handshakes. A client with a cursor first gets the events since. */
export async function startJetstream(version, refusals = []) {
  const [history, visits] = [[], []];
  const server = http.createServer();
  const sockets = new WebSocketServer({ noServer: true });

  function send({ client, query }, event) {
    const wanted = query.getAll(version === 1 ? 'wantedCollections' : 'collections');
    if (event.kind === 'commit' && !wanted.includes(event.body.collection)) return;
    const bytes = Buffer.from(JSON.stringify(frameOf(event, history.indexOf(event), version)));
    // Every message goes in two fragments, cut inside a character if it has one that can be cut.
    const cut = Math.max(0, bytes.indexOf('⚽')) + 1;
    client.send(bytes.subarray(0, cut), { binary: false, fin: false });
    client.send(bytes.subarray(cut), { binary: false });
  }

  server.on('upgrade', (request, socket, head) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const status = pathname === PATHS[version] ? refusals.shift() : 404;
    if (status) return void socket.end(`HTTP/1.1 ${status} No\r\nContent-Length: 0\r\n\r\n`);
    sockets.handleUpgrade(request, socket, head, (client) => {
      const visit = {
        client: client.on('error', () => undefined),
        query,
        cursor: Number(query.get('cursor')) || undefined,
      };
      visits.push(visit);
      for (const event of history) if (microsecondsAt(event.second) >= visit.cursor) send(visit, event);
    });
  });
  const endpoint = `ws://127.0.0.1:${await listen(server)}`;
  function publish(...events) {
    history.push(...events);
    for (const visit of visits) if (visit.client.readyState === 1) events.forEach((event) => send(visit, event));
  }
  return { endpoint, visits, publish };
}
