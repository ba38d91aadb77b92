// Each collector's stand-in behind one interface, for the suite that they all pass. `start` gives a service that has
// the posts 0 to 449, and that sends nothing, a rate limit, a 5xx and a torn page between its good replies, and then
// falls silent. Once `hasStalled`, it behaves.
import net from 'node:net';
import { listen, range } from '../running';
import * as appView from './app-view';
import * as jetstream from './jetstream';
import * as mastodon from './mastodon';
import { hang, json, overCapacity, torn } from './replies';
import * as v1 from './v1-lines';
import * as x from './x-api';

export const AT_FIRST = range(0, 450);
const good = undefined;

/** `limitHeaders` says in the service's way that the limit lasts until a time. */
function misbehaving(server, emptyPage, limitHeaders) {
  let limit;
  const limited = (response) => {
    limit = { endsAt: (Math.ceil(Date.now() / 1000) + 1) * 1000, nextRequest: server.requests.length };
    json(429, { error: 'Too many requests' }, limitHeaders(limit.endsAt))(response);
  };
  server.script.push(json(200, emptyPage), limited, good, overCapacity, good, torn, good, hang);
  return {
    hasStalled: () => server.script.length === 0,
    // A timer may fire a millisecond or two early.
    hasHeededLimit: () => server.requests[limit.nextRequest].at >= limit.endsAt - 5,
  };
}

const stream = (version, mostRepeated) => ({
  idOf: (n) => jetstream.uriOf(n),
  mostRepeated,
  async start() {
    const refusals = [];
    const server = await jetstream.startJetstream(version, refusals);
    const publish = (numbers) => server.publish(...numbers.map((n) => jetstream.post(n, String(n), `swans ${n} ⚽`)));
    server.onVisit = ({ client }) => {
      if (server.visits.length > 1) return;
      publish(AT_FIRST.slice(0, 200));
      client.send('');
      client.send('{"torn', { fin: false }, () => {
        refusals.push(429, 503);
        client.terminate();
        publish(AT_FIRST.slice(200));
      });
    };
    return {
      flags: ['bluesky', '--track', 'swans', '--endpoint', server.endpoint],
      publish,
      hasStalled: () => server.visits.length > 1,
      hasHeededLimit: () => server.visits[1].at - server.visits[0].at > 1000,
    };
  },
});

export const SERVICES = {
  X: {
    idOf: x.idOf,
    async start() {
      const server = await x.startX([...AT_FIRST]);
      const emptyPage = { meta: { result_count: 0, next_token: 'before450' } };
      return {
        flags: ['x', '--query', 'lakers', '--endpoint', server.endpoint],
        env: { X_BEARER_TOKEN: x.TOKEN },
        publish: (numbers) => server.tweets.push(...numbers),
        ...misbehaving(server, emptyPage, (time) => ({ 'x-rate-limit-reset': time / 1000 })),
      };
    },
  },
  Mastodon: {
    idOf: mastodon.uriOf,
    async start() {
      const server = await mastodon.startMastodon(AT_FIRST.map((n) => mastodon.status(n)));
      return {
        flags: ['mastodon', '--hashtag', 'football', '--every', '1s', '--endpoint', server.endpoint],
        publish: (numbers) => server.statuses.push(...numbers.map((n) => mastodon.status(n))),
        ...misbehaving(server, [], mastodon.limitedUntil),
      };
    },
  },
  "a Bluesky account's past": {
    idOf: (n) => appView.uriOf(n),
    async start() {
      const server = await appView.startAppView(AT_FIRST.map((n) => appView.feedPost(n)));
      const emptyPage = { feed: [], cursor: appView.timeAt(450) };
      return {
        flags: ['bluesky', '--author', 'fan.example.com', '--endpoint', server.endpoint],
        endsByItself: true,
        publish: (numbers) => server.items.push(...numbers.map((n) => appView.feedPost(n))),
        ...misbehaving(server, emptyPage, (time) => ({ 'RateLimit-Reset': time / 1000 })),
      };
    },
  },
  // It resumes by time, 5 seconds early, and there is a post each second.
  'Jetstream 1': stream(1, 6),
  'Jetstream 2': stream(2, 0),
  // A socket has no cursor, no status and no rate limit. Like `replay`, this one starts again with each connection.
  'a socket': {
    idOf: (n) => v1.idsOf([n])[0],
    mostRepeated: AT_FIRST.length,
    async start() {
      const posts = [...AT_FIRST];
      const script = [(socket) => socket.end(), (socket) => socket.end(v1.lines(posts).slice(0, 5000))];
      let connections = 0;
      const server = net.createServer((socket) => {
        const send = script[connections++] ?? (() => socket.write(v1.lines(posts)));
        send(socket);
      });
      return {
        flags: ['socket', '--host', '127.0.0.1', '--port', await listen(server)],
        publish: (numbers) => posts.push(...numbers),
        hasStalled: () => connections > script.length,
      };
    },
  },
};
