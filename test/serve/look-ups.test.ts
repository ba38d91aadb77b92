import { cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { tweetFile } from '../view/pages';
import { served } from './served';

const TWEETS = [
  ['ann', 'Hello @bob #tea', 0, { profile: { name: 'Ann Teal' } }],
  ['ann', 'Again @bob @cy', 1],
  ['cy', 'Hello @bob #steam #tea', 2],
  ['bob', '@cy hello', 3, { in_reply_to_status_id_str: '7000000003' }],
  ['tea', 'Hello @ann', 4],
];

/** Asks as the page does. */
const lookUpsOf =
  (server) =>
  async (name, request = {}) =>
    (await server.get(`/page/${name}`, { method: 'POST', body: JSON.stringify(request) })).json();

const edgesOf = ({ nodes, edges }) =>
  edges.map(({ source, target, weight }) => `${nodes[source].label} ${nodes[target].label} ${weight}`).sort();

function explores(storeOf) {
  let lookUp;
  beforeAll(async () => {
    cliJson(['import', tweetFile(TWEETS), '--db', storeOf()]);
    lookUp = lookUpsOf(await served(['--db', storeOf()]));
  });
  const keyOf = async (name) => (await lookUp('search', { query: `@${name}` }))[0].key;

  test('a search gives exact names, then beginnings, then the rest, the busiest first', async () => {
    const found = async (query) =>
      (await lookUp('search', { query })).map(({ kind, label, count }) => `${kind} ${label} ${count}`);
    expect(await found('TEA')).toEqual(['Hashtag tea 2', 'User tea 1', 'User ann 3', 'Hashtag steam 1']);
    expect(await found('#ea')).toEqual(['Hashtag tea 2', 'Hashtag steam 1']);
    expect(await found('%')).toEqual([]);
  });

  test('an expansion passes over the neighbours that are joined, and an edge has its tweets', async () => {
    const [ann, bob, cy] = await Promise.all(['ann', 'bob', 'cy'].map(keyOf));
    const part = await lookUp('expand', {
      network: 'mentions',
      key: bob,
      label: 'bob',
      drawn: [bob, cy],
      joined: [cy],
    });
    expect([edgesOf(part), part.remaining]).toEqual([['ann bob 2', 'ann cy 1'], 0]);
    const { edges } = await lookUp('edges', { network: 'mentions', sources: [bob, bob], targets: [cy, ann] });
    expect(edges).toMatchObject([{ weight: 1, activity: [expect.any(Number), 1, 1] }]);
    const { total, tweets } = await lookUp('tweets', { kinds: ['User', 'User'], keys: [cy, bob], page: 0 });
    expect([total, tweets]).toMatchObject([1, [{ text: 'Hello @bob #steam #tea', isInThread: true }]]);
    expect((await lookUp('thread', { id: tweets[0].id })).tweets.map(({ author }) => author)).toEqual(['cy', 'bob']);
  });

  test('the page can set no option that names a file', async () => {
    expect((await lookUp('overview', { scope: { set: 'topics.yml' } })).error).toMatch(/no option "set"/);
  });

  test('an import changes the version, and the next overview has its tweets', async () => {
    const before = await lookUp('overview');
    cliJson(['import', scratchFile('more.csv', 'id,author,text\n7000000099,dee,Hello @bob\n'), '--db', storeOf()]);
    while ((await lookUp('status')).version === before.version) await new Promise((next) => setTimeout(next, 200));
    expect([before.data.tweets, (await lookUp('overview')).data.tweets]).toEqual([5, 6]);
  });
}

describe("the page's look-ups on DuckDB", () => {
  const store = scratchFile('store.duckdb');
  explores(() => store);
});

describeWith('java')("the page's look-ups on Neo4j", () => {
  const server = useNeo4j();
  explores(() => server.url);
});

test('a network file is served, searched and walked', async () => {
  const file = scratchFile('edges.csv', 'source,target,weight\nann,bob,2\nbob,cy,1\ndee,cy,4\n');
  const server = await served([file]);
  const lookUp = lookUpsOf(server);
  expect((await server.get('/api/mentions/top')).json()).toEqual(cliJson(['mentions', 'top', file]));
  expect(await lookUp('search', { query: 'c' })).toEqual([{ kind: 'User', key: 'cy', label: 'cy', count: 5 }]);
  const path = await lookUp('path', { network: 'mentions', from: 'ann', to: 'dee' });
  expect(edgesOf(path)).toEqual(['ann bob 2', 'bob cy 1', 'dee cy 4']);
});
