// A stand-in for getProfiles and getAuthorFeed, written from their lexicons and source. Its accounts are simulated.
import http from 'node:http';
import { listen } from '../running';
import { json } from './replies';

const START = Date.UTC(2025, 2, 1, 15);
export const timeAt = (n) => new Date(START + n * 1000).toISOString();

const actor = (name) => ({ did: `did:plc:${name}`, handle: `${name}.example.com`, displayName: name.toUpperCase() });
export const uriOf = (n, name = 'fan') => `at://did:plc:${name}/app.bsky.feed.post/${n}`;

export const feedPost = (n, name = 'fan') => ({
  post: {
    uri: uriOf(n, name),
    author: actor(name),
    record: { $type: 'app.bsky.feed.post', text: `post ${n} ⚽`, createdAt: timeAt(n) },
    indexedAt: timeAt(n + 0.5),
  },
});

export const feedRepost = (n, item, name = 'fan') => ({
  ...item,
  reason: {
    $type: 'app.bsky.feed.defs#reasonRepost',
    by: actor(name),
    uri: `at://did:plc:${name}/app.bsky.feed.repost/${n}`,
    indexedAt: timeAt(n),
  },
});

const sortTimeOf = ({ post, reason }) => reason?.indexedAt ?? post.record.createdAt;
const invalid = (message) => ({ status: 400, body: { error: 'InvalidRequest', message } });

function authorFeed(items, query) {
  const limit = Number(query.get('limit') ?? 50);
  if (limit > 100) return invalid('Error: limit can not be greater than 100');
  const own = items.filter(({ post, reason }) => Object.values(reason?.by ?? post.author).includes(query.get('actor')));
  if (own.length === 0) return invalid('Profile not found');
  const feed = own
    .filter((item) => sortTimeOf(item) < (query.get('cursor') ?? '9999'))
    .sort((a, b) => sortTimeOf(b).localeCompare(sortTimeOf(a)))
    .slice(0, limit);
  return { status: 200, body: { feed, cursor: feed.length > 0 ? sortTimeOf(feed.at(-1)) : undefined } };
}

/** Every account exists, but for those whose name starts with "gone". The reply keeps no order. */
function profiles(dids) {
  if (dids.length > 25) return invalid('Error: actors must not have more than 25 elements');
  if (!dids.every((did) => /^did:plc:\w+$/.test(did)))
    return invalid('Error: actors/0 must be a valid did or a handle');
  const names = dids.map((did) => did.slice('did:plc:'.length)).filter((name) => !name.startsWith('gone'));
  const found = names.map((name) => ({ ...actor(name), followersCount: name.length }));
  return { status: 200, body: { profiles: found.reverse() } };
}

/** `script` and `profileScript` have the replies that replace those of the next feed and profile requests. */
export async function startAppView(items = [], { script = [], profileScript = [] } = {}) {
  const requests = [];
  const lookups = [];
  const server = http.createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const answer = ({ status, body }, replacement) => (replacement ?? json(status, body))(response, body);
    if (pathname === '/xrpc/app.bsky.actor.getProfiles') {
      lookups.push(query.getAll('actors'));
      return answer(profiles(query.getAll('actors')), profileScript.shift());
    }
    if (pathname !== '/xrpc/app.bsky.feed.getAuthorFeed') return json(404, {})(response);
    requests.push({ ...Object.fromEntries(query), at: Date.now() });
    answer(authorFeed(items, query), script.shift());
  });
  return { items, script, requests, lookups, endpoint: `http://127.0.0.1:${await listen(server)}` };
}
