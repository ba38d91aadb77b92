// Small worlds for property tests, so cramped that tweets recur, accounts are renamed and handles change hands.
import fc from 'fast-check';
import { LINK_KINDS } from '../../graph-schema/link-kinds';
import { MemoryEngine } from '../../src/engines/memory/memory-engine';
import { derive } from '../../src/ingest/counting/derive';
import { toBatch } from '../../src/ingest/counting/to-batch';
import { ALL_FIELDS } from '../../src/model/records/fields';
import { mentionAnswersOf } from './mention-networks';

const maybe = (arbitrary, freq = 3) => fc.option(arbitrary, { nil: undefined, freq });
const oneOf = (...values) => fc.constantFrom(...values);
export const second = fc.integer({ min: -2, max: 9 }).map((n) => n * 1000);
const tweetId = oneOf('1', '2', '3', '4', '5', '6', '7', '8');

const account = fc
  .record({
    id: maybe(oneOf('11', '12', '13', 'Cy'), 2),
    handle: maybe(oneOf('ann', 'Ann', 'bob', 'BOB', 'cy', '11', '12', '13'), 3),
    name: maybe(oneOf('A', 'B'), 2),
    followers: maybe(fc.nat(3), 2),
  })
  .filter(({ id, handle }) => id ?? handle);

const cell = (header, ...values) =>
  maybe(
    oneOf(...values).map((value) => ({ header, value })),
    2,
  );
const cells = fc
  .tuple(cell('Label', 'yes', 'no', '😀', '\uffee'), cell('score', '1', '2.5', 'n/a'))
  .map((all) => all.filter(Boolean))
  .filter((filled) => filled.length > 0);
const ownCells = fc.record({ cells, filled: fc.nat(1), hash: oneOf(0, -1) });

const post = fc.record({
  id: maybe(tweetId, 10),
  collected: oneOf(true, true, true, false),
  deleted: fc.nat(24).map((n) => n === 13),
  text: maybe(oneOf('goal', 'a Goal!', 'goals…', 'É', '😀', '\uffee', 'see http://t.co/a', 'b.org/x a.com'), 6),
  urls: maybe(fc.subarray(['https://a.com/1', 'https://www.news.a.com/1#top', 'http://bit.ly/z']), 2),
  createdAt: maybe(second, 8),
  author: maybe(account, 8),
  hashtags: fc.array(oneOf('a', 'B', 'b', '😀', '\ue000'), { maxLength: 3 }),
  links: fc.array(fc.record({ kind: oneOf(...LINK_KINDS), account }), { maxLength: 3 }),
  retweetOf: maybe(tweetId, 2),
  replyTo: maybe(oneOf('1', '99'), 2),
  quoteOf: maybe(oneOf('2', '98'), 2),
  lang: maybe(oneOf('en', 'fr')),
  position: maybe(oneOf({ lat: 1, lon: 2.5 }, { lat: 1, lon: -3 }, { lat: -0.5, lon: 9 }), 2),
  country: maybe(oneOf('GB', 'FR'), 2),
  likes: maybe(fc.nat(5)),
  retweets: maybe(fc.nat(5)),
  attributes: maybe(ownCells, 2),
  /** A row of a table of accounts, which is imported with the post. */
  described: maybe(
    fc.tuple(account, cells).map(([one, attributes]) => ({ ...one, attributes })),
    2,
  ),
});

export const posts = fc.array(post, { minLength: 4, maxLength: 16, size: 'max' });

const NO_MARKERS = { hashtags: [], handles: [], keywords: [] };

export const FIXTURES = {
  teams: [
    { ...NO_MARKERS, name: 'Reds', hashtags: ['a'], handles: ['Ann'] },
    { ...NO_MARKERS, name: 'Blues', keywords: ['goal'] },
  ],
  games: [
    { ...NO_MARKERS, id: 'one', home: 'Reds', away: 'Blues', start: 0, end: 5000, goals: [{ at: 9, team: 'Reds' }] },
    { ...NO_MARKERS, id: 'two', home: 'Greens', away: 'Reds', start: 4000, end: 8000, handles: ['bob'] },
  ],
};

/** Stores chunks of posts, teams and games as one import. */
export function storeChunks(engine, chunks) {
  async function* batches() {
    for (const chunk of chunks)
      yield derive(
        toBatch({ posts: [], accounts: chunk.posts?.flatMap(({ described }) => described ?? []), ...chunk }, 0),
        ALL_FIELDS.filter((field) => field !== 'country' && field !== 'sentiment'),
      );
  }
  return engine.store(batches());
}

export async function inMemory(chunks) {
  const engine = new MemoryEngine();
  await storeChunks(engine, chunks);
  return engine;
}

export const sorted = (rows) =>
  rows
    .map((row) =>
      JSON.stringify(
        Object.entries(row)
          .filter(([, value]) => value !== undefined)
          .sort(),
      ),
    )
    .sort();

const COUNT = { rows: { take: 'count' } };
const WHOLE_GRAPH = [
  { by: ['id', 'text', 'createdAt', 'author', 'lang', 'lat', 'lon', 'country', 'likes', 'retweets', 'isRetweet'] },
  { by: ['id', 'authorKey', 'retweetOf', 'replyTo', 'collected'], withContext: true },
  { by: ['id', 'mentioned', 'mentionedKey', 'kind'] },
  { by: ['user'], measures: COUNT },
  { by: ['id', 'attribute:label', 'attribute:score'] },
  {
    by: ['hashtag', 'attribute:label'],
    measures: COUNT,
    where: [{ field: 'attribute:score', is: 'within', ranges: [{ from: 2 }] }],
  },
  { by: ['id'], where: [{ field: 'attribute:label', is: 'notIn', values: ['no'] }] },
  { by: ['id', 'hashtag'] },
  { by: ['id', 'url', 'domain'] },
  { by: ['id', 'game'] },
  { by: ['id', 'game', 'team'] },
];

/** All that can be learnt of an engine: what its traversals find, who is who, and the records that it hands on. */
export async function contentsOf(engine) {
  const answers = [];
  for (const traversal of WHOLE_GRAPH) answers.push(sorted(await engine.traverse({ where: [], ...traversal })));
  const records = { tweets: [], handles: [], profiles: [] };
  for await (const batch of engine.dump())
    for (const list in records) records[list] = records[list].concat(batch[list]);
  const byUser = (a, b) => (a.user < b.user ? -1 : 1);
  return {
    answers: [...answers, ...(await mentionAnswersOf(engine))],
    found: await engine.usersOf(['11', '12', '13', '@ann', '@bob', '@cy', '@11', '@12']),
    users: await engine.allUsers(),
    attributes: sorted(await engine.attributes()),
    ofAccounts: sorted(await engine.accountAttributes()),
    tweets: sorted(
      records.tweets.map((tweet) => ({
        ...tweet,
        links: tweet.links.toSorted(byUser),
        attributes: tweet.attributes?.map(({ name, value, below }) => [name, value, below]),
        urls: tweet.urls?.map(({ url, domain }) => `${url} ${domain}`),
      })),
    ),
    handles: sorted(records.handles),
    profiles: sorted(records.profiles),
    fixtures: JSON.parse(JSON.stringify(await engine.fixtures())),
  };
}
