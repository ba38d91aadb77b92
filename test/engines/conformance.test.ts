// Every question and network, on every engine, must give what the memory engine gives.
import { importFiles, open } from '../../src';
import { SparkBackend } from '../../src/engines/spark/spark-backend';
import { EXPORT_NAMES } from '../../src/output/export/export';
import { QUESTIONS } from '../../src/questions/catalog';
import { compact } from '../../src/session/compact';
import { describeWith } from '../support/needs';
import { SERVER_TIMEOUT, useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { useSpark } from '../support/spark';
import { AWKWARD_NAMES, awkwardFiles } from './awkward';
import { camelCase, neededOptions, QUESTION_FLAGS, scopesOf, splitsOf, variantsOf } from './cases';
import { simulatedFiles } from './simulated';

jest.setTimeout(600_000);

const ASKED_EVERY_WAY = 'hashtags top';

const DATA = {
  awkward: {
    files: awkwardFiles,
    names: AWKWARD_NAMES,
  },
  simulated: {
    files: () => simulatedFiles(1500),
    async namesIn(collection) {
      const column = async (question, name) =>
        (await collection.ask(question)).rows.slice(0, 2).map((row) => row[name]);
      const [since] = await column('games list', 'start');
      return {
        users: await column('mentions top', 'user'),
        hashtags: await column('hashtags top', 'hashtag'),
        teams: await column('teams buzz', 'team'),
        games: await column('games buzz', 'game'),
        since,
        until: new Date(Date.parse(since) + 9 * 86_400_000).toISOString(),
        near: '51.5,-0.12',
        bbox: '-10,50,2,59',
        text: 'the',
        domain: 'example.com',
        lat: 53,
        topic: 'music',
      };
    },
  },
};

/** Each question meets one scope in so many, by the name of the data. Data that is not named is left out.
 * On Spark, where each new statement takes up to a second, only `ASKED_EVERY_WAY` meets the scopes and the options. */
function conformance(storeOf, oneScopeIn, fill = (files, db) => importFiles(files, { db }), onSpark?) {
  describe.each(Object.keys(oneScopeIn))('on %s tweets', (data) => {
    let reference, stored, names;
    beforeAll(async () => {
      const files = DATA[data].files();
      const db = await storeOf();
      await fill(files, db);
      [reference, stored] = [await open({ files, engine: 'memory' }), await open({ db, ...onSpark?.() })];
      names = DATA[data].names ?? (await DATA[data].namesIn(reference));
    }, SERVER_TIMEOUT);
    const isPlain = (name) => onSpark && name !== ASKED_EVERY_WAY;
    const scopesFor = (name) =>
      isPlain(name) ? [] : scopesOf(names).filter((_scope, i) => (i + name.length) % oneScopeIn[data] === 0);
    afterAll(() => Promise.all([reference?.close(), stored?.close()]));

    test.each(Object.keys(QUESTIONS))('%s', async (name) => {
      const needed = { limit: Infinity, ...neededOptions(names)[name] };
      await reference.ask(name, needed).catch((error) => {
        throw new Error(
          `"${name}" cannot be asked as it is. List the options that it needs in test/engines/cases.ts. ${error}`,
        );
      });
      // A question may refuse a scope, such as one that leaves out its user, if it does so alike everywhere.
      const outcome = (collection, options) =>
        collection.ask(name, { ...needed, ...options }).catch((error) => {
          if (!/^(Tweetgraph|Usage)Error$/.test(error.name) || (collection === stored && error.cause)) throw error;
          return { refusal: error.message };
        });
      const splits =
        data === 'awkward' ? splitsOf(names).filter((_split, i, all) => i === name.length % all.length) : [];
      const further = isPlain(name) ? [] : [...variantsOf(name, names), ...scopesFor(name), ...splits];
      for (const options of [{}, ...further]) {
        expect([options, await outcome(stored, options)]).toEqual([options, await outcome(reference, options)]);
      }
    });

    test.each(EXPORT_NAMES)('the network of %s', async (name) => {
      for (const scope of [{}, ...scopesFor(name)]) {
        const [found, expected] = [await stored.network(name, scope), await reference.network(name, scope)];
        const plain = (graph) => ({
          nodes: graph.mapNodes((key, attributes) => [key, attributes]),
          edges: graph.mapEdges((_key, attributes, source, target) => [source, target, attributes]),
        });
        expect([scope, plain(found)]).toEqual([scope, plain(expected)]);
      }
    });

    if (data === 'awkward' && !onSpark) {
      test('each scope keeps some tweets and leaves some out', async () => {
        const count = async (scope) => (await stored.ask('summary', scope)).rows[0].tweets;
        const all = await count({});
        for (const scope of scopesOf(names)) {
          const tweets = await count(scope);
          expect([scope, tweets > 0 && tweets < all]).toEqual([scope, true]);
        }
      });
    }
  });
}

describe('nothing escapes the suite', () => {
  test('every command that can explain itself is in the catalog', () => {
    expect(Object.keys(QUESTION_FLAGS).sort()).toEqual(Object.keys(QUESTIONS).sort());
  });

  test('every flag of the scope is in some scope of test/engines/cases.ts', () => {
    const flags = QUESTION_FLAGS.summary.filter(({ helpGroup }) => helpGroup === 'SCOPE');
    const used = new Set(scopesOf(DATA.awkward.names).flatMap(Object.keys));
    expect([...used].sort()).toEqual(flags.map(({ name }) => camelCase(name)).sort());
  });

  test('every required flag has a value in test/engines/cases.ts', () => {
    const given = neededOptions(DATA.awkward.names);
    const lacking = Object.entries(QUESTION_FLAGS).flatMap(([question, flags]) =>
      flags
        .filter(({ name, required }) => required && !given[question]?.[camelCase(name)])
        .map(({ name }) => `${question} --${name}`),
    );
    expect(lacking).toEqual([]);
  });
});

describe('DuckDB', () => conformance(() => scratchFile('store.duckdb'), { awkward: 1, simulated: 6 }));

describe('a lake', () => {
  /** The tweets are both in the merged tables and in a part, so that every one must be merged with itself. */
  async function compactAndRepeat(files, db) {
    await importFiles(files.slice(0, 1), { db });
    await compact({ db });
    await importFiles(files, { db });
  }
  const compactAll = (files, db) => importFiles(files, { db }).then(() => compact({ db }));
  const lake = () => scratchFile('lake/');
  describe('with parts', () => conformance(lake, { awkward: 8 }, compactAndRepeat));
  describe('compacted', () => conformance(lake, { awkward: 8, simulated: 24 }, compactAll));
});

describeWith('spark')('Spark', () => {
  const cluster = useSpark();
  const onSpark = () => ({ spark: cluster.url });
  async function compactOnSpark(files, db) {
    await importFiles(files, { db });
    await compact({ db, ...onSpark() });
  }

  /** Questions share many traversals, and the lake no longer changes, so the cluster answers each of them once. */
  function askOnce(method) {
    const ask = SparkBackend.prototype[method];
    const answers = new Map();
    jest.spyOn(SparkBackend.prototype, method).mockImplementation(async function (this: SparkBackend, traversal) {
      const key = JSON.stringify(traversal);
      if (!answers.has(key)) answers.set(key, ask.call(this, traversal));
      return structuredClone(await answers.get(key));
    });
  }
  beforeAll(() => ['traverse', 'numbered'].forEach(askOnce));
  afterAll(() => jest.restoreAllMocks());
  conformance(() => scratchFile('lake/'), { awkward: 1 }, compactOnSpark, onSpark);
});

describeWith('java')('Neo4j', () => {
  const server = useNeo4j();
  // The server takes long to plan each new statement, so the scopes are dealt out more thinly.
  conformance(() => server.empty().then(() => server.url), { awkward: 4, simulated: 12 });
});
