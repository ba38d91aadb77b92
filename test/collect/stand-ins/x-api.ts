// A stand-in for GET /2/tweets/search/recent, written from X's reference. Its tweets are simulated.
import http from 'node:http';
import { listen } from '../running';
import { json } from './replies';

export const TOKEN = 'AAAAsimulated%2Ftoken%3D0123456789abcdef';

const START = Date.UTC(2024, 2, 2, 15);
export const idOf = (n) => String((BigInt(START + n * 1000 - 1288834974657) << 22n) + 1n);

export const invalid = (parameter, message) =>
  json(400, {
    errors: [{ parameters: { [parameter]: ['…'] }, message }],
    title: 'Invalid Request',
    detail: 'One or more parameters to your request was invalid.',
  });

/** Only the fields and expansions that were asked for are sent, in the vocabulary of the request. */
function pageOf(numbers, query, nextToken) {
  if (numbers.length === 0) return { meta: { result_count: 0 } };
  const isPost = query.has('post.fields');
  const [note, references, included] = isPost
    ? ['note_post', 'referenced_posts', 'posts']
    : ['note_tweet', 'referenced_tweets', 'tweets'];
  const asked = new Set(['post.fields', 'tweet.fields', 'expansions'].flatMap((name) => query.get(name)?.split(',')));
  const tweet = (n) => {
    const fields = {
      author_id: '11',
      created_at: new Date(START + n * 1000).toISOString(),
      public_metrics: { like_count: n },
      [note]:
        n === 1 ? { text: 'tweet 1, at full length #long', entities: { hashtags: [{ tag: 'long' }] } } : undefined,
      [references]: n === 2 ? [{ type: 'quoted', id: '99' }] : undefined,
    };
    return {
      id: idOf(n),
      text: `tweet ${n} ⚽`,
      ...Object.fromEntries(Object.entries(fields).filter(([name]) => asked.has(name))),
    };
  };
  return {
    data: numbers.map(tweet),
    includes: {
      users: asked.has('author_id')
        ? [
            { id: '11', username: 'fan' },
            { id: '12', username: 'club' },
          ]
        : [],
      [included]: asked.has(isPost ? references : `${references}.id`)
        ? [{ id: '99', text: 'quoted', author_id: '12' }]
        : [],
    },
    meta: {
      newest_id: idOf(numbers[0]),
      oldest_id: idOf(numbers.at(-1)),
      result_count: numbers.length,
      next_token: nextToken,
    },
  };
}

/** `tweets` holds the numbers of the tweets that exist. `script` has the replies that replace the next requests'. */
export async function startX(tweets = [], script = []) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    requests.push({ ...Object.fromEntries(query), at: Date.now() });
    if (pathname !== '/2/tweets/search/recent') return json(404, {})(response);
    if (request.headers.authorization !== `Bearer ${TOKEN}`) {
      return json(401, { title: 'Unauthorized', detail: `Unauthorized: ${request.headers.authorization}` })(response);
    }
    const size = Number(query.get('max_results') ?? 10);
    if (!(size >= 10 && size <= 100)) return invalid('max_results', 'It is not between 10 and 100')(response);
    if (query.get('query').length > 512) return invalid('query', 'It is too long')(response);
    if (query.has('since_id') && query.has('start_time')) return invalid('query', 'Give one start')(response);
    const matching = tweets
      .filter((n) => BigInt(idOf(n)) > BigInt(query.get('since_id') ?? 0))
      .filter((n) => START + n * 1000 >= Date.parse(query.get('start_time') ?? '2000'))
      .filter((n) => n < Number(query.get('next_token')?.slice('before'.length) ?? Infinity))
      .sort((a, b) => b - a);
    const page = pageOf(
      matching.slice(0, size),
      query,
      matching.length > size ? `before${matching[size - 1]}` : undefined,
    );
    (script.shift() ?? json(200, page))(response, page);
  });
  return { tweets, script, requests, endpoint: `http://127.0.0.1:${await listen(server)}` };
}
