// A stand-in for GET /api/v1/timelines/tag/:tag, written from Mastodon's reference and source. Its statuses are simulated.
import http from 'node:http';
import { listen } from '../running';
import { json } from './replies';

const START = Date.UTC(2025, 2, 1, 15);
export const timeAt = (n) => new Date(START + n * 1000).toISOString();
export const uriOf = (n) => `https://home.example/users/ann/statuses/${n}`;

/** Each server numbers the statuses itself, by when they reached it. */
export const localIdOf = (n, server = 1) => String((BigInt(START + n * 1000) << 16n) + BigInt(server));

export const status = (n, more = {}, server = 1) => ({
  id: localIdOf(n, server),
  uri: uriOf(n),
  created_at: timeAt(n),
  content: `<p>status ${n} ⚽</p>`,
  account: { id: `${server}07`, acct: 'ann@home.example', url: 'https://home.example/@ann', followers_count: 3 },
  tags: [{ name: 'football' }],
  mentions: [],
  ...more,
});

export const limitedUntil = (time) => ({
  'X-RateLimit-Limit': 300,
  'X-RateLimit-Remaining': 0,
  'X-RateLimit-Reset': new Date(time).toISOString().replace('Z', '000Z'),
});

function pageOf(statuses, tag, query) {
  const limit = Math.min(40, Number(query.get('limit') ?? 20));
  const newestFirst = statuses
    .filter(({ tags }) => tags.some(({ name }) => name === tag))
    .filter(({ id }) => !query.has('max_id') || BigInt(id) < BigInt(query.get('max_id')))
    .filter(({ id }) => BigInt(id) > BigInt(query.get('min_id') ?? query.get('since_id') ?? 0))
    .sort((a, b) => Number(BigInt(b.id) - BigInt(a.id)));
  // With min_id the page starts right after that id. With since_id it is the newest, and may leave a gap.
  return query.has('min_id') ? newestFirst.slice(-limit) : newestFirst.slice(0, limit);
}

/** With a `token`, the server needs a login. `script` has the replies that replace the next requests'. */
export async function startMastodon(statuses = [], { token = undefined, script = [] } = {}) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const { authorization } = request.headers;
    requests.push({ ...Object.fromEntries(query), authorization, at: Date.now() });
    const tag = /^\/api\/v1\/timelines\/tag\/([^/]+)$/.exec(pathname)?.[1];
    if (!tag) return response.writeHead(404).end('<html>Not found</html>');
    if (token && !authorization) return json(422, { error: 'This method requires an authenticated user' })(response);
    if (token && authorization !== `Bearer ${token}`)
      return json(401, { error: 'The access token is invalid' })(response);
    const page = pageOf(statuses, decodeURIComponent(tag), query);
    (script.shift() ?? json(200, page))(response, page);
  });
  return { statuses, script, requests, endpoint: `http://127.0.0.1:${await listen(server)}` };
}
