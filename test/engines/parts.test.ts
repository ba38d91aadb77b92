// Records reach DuckDB as parts, which must change nothing. The memory engine is the reference.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { emptyBatch } from '../../src/model/records/records';
import { ask } from '../../src/questions/question';
import { mentionsStats } from '../../src/questions/mentions/stats';
import { exportTo } from '../../src/output/export/export';
import { Session } from '../../src/session/session';
import { cli } from '../support/cli';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

async function answersOf(options) {
  const session = await Session.open(options, 0);
  try {
    const context = await session.contextFor({});
    const edges = scratchFile('edges.csv');
    await exportTo('mentions', context, edges, {
      kinds: 'retweet reply quote mention relayed'.split(' '),
      selfLoops: true,
    });
    return { stats: await ask(mentionsStats, context, {}), edges: fs.readFileSync(edges, 'utf8') };
  } finally {
    await session.close();
  }
}

async function expectSameAnswers(file) {
  const outcomeOf = (options) => answersOf({ files: [file], ...options }).catch((error) => error.message);
  // Attributes that are not read get no warning when they disagree.
  const plain = await outcomeOf({ engine: 'memory', keep: 'none' });
  expect(await outcomeOf({ fields: ['links'], engine: 'duckdb' })).toEqual(plain);
  return typeof plain !== 'string';
}

async function countAnswered(folder) {
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  let answered = 0;
  for (const file of files) if (await expectSameAnswers(file)) answered++;
  return answered;
}

async function storedAndDumped(batch) {
  const engine = await DuckDbEngine.temporary();
  try {
    await engine.store([{ ...emptyBatch(), ...batch }]);
    const dumped = { tweets: [], handles: [], profiles: [] };
    for await (const part of engine.dump()) for (const list in dumped) dumped[list].push(...part[list]);
    for (const list in dumped) dumped[list].sort((a, b) => a.rank - b.rank);
    return dumped;
  } finally {
    await engine.close();
  }
}

test('any text and any number comes back as it went in', async () => {
  const unit = fc.constantFrom(...'\0\t\n\r\x1b\x1c\x1d\x1e06"\'\\,\ufeff İ😀a');
  const text = fc.string({ unit, maxLength: 6 });
  const numbers = fc.tuple(fc.maxSafeInteger(), fc.double({ min: -90, max: 90, noNaN: true }));
  const rows = fc.sample(fc.tuple(text, text, numbers), { seed: 1, numRuns: 500 });
  const batch = {
    tweets: rows.map(([one, other, [count, degrees]], rank) => ({
      id: `${one}${other}.${rank}`,
      rank,
      collected: rank % 2 === 0,
      isRetweet: rank % 3 === 0,
      text: one.repeat(rank % 30),
      author: other,
      createdAt: count,
      lat: degrees || 1,
      hashtags: rank % 5 === 0 ? [] : [one, other],
      links: [{ user: one, kind: 'quote' }],
      urls: [{ url: one, domain: other }],
      attributes: [{ name: one, value: other, below: 0 }],
      attributeRank: 1,
    })),
    handles: rows.map(([one, other], rank) => {
      const handle = `${one}H${rank}`;
      const folded = handle.toLowerCase();
      return { rank, handle, folded, user: rank % 2 === 0 ? `@${folded}` : `${other}${rank}` };
    }),
    profiles: rows.map(([one, other], rank) => ({ rank, user: `${other}.${rank}`, name: one })),
  };
  expect(await storedAndDumped(batch)).toEqual(batch);
});

test('a row of many megabytes comes back whole', async () => {
  const profiles = [{ rank: 1, user: '1', name: 'né\n'.repeat(2_000_000) }];
  expect((await storedAndDumped({ profiles })).profiles[0].name === profiles[0].name).toBe(true);
});

test('an edge list tells apart two accounts that are shown alike', async () => {
  const users = [{ id_str: '55' }, { id_str: '7', screen_name: '55' }, { id_str: '8', screen_name: 'bo' }];
  const lines = users.map((user, place) => JSON.stringify({ id_str: `${place + 1}`, user, text: 'hi @ann' }));
  const file = scratchFile('twins.jsonl', lines.join('\n'));
  const { edges } = await answersOf({ files: [file], engine: 'duckdb' });
  expect(edges.match(/^[^,]+/gm)).toEqual(['source', '55', '55~2', 'bo']);
});

test('on small damaged tables', async () => {
  expect(await countAnswered(path.join(__dirname, '../ingest/table-cases'))).toBeGreaterThan(10);
});

describeWith('corpus')('on real files', () => {
  test.each(['archive', 'bluesky', 'csv', 'mastodon', 'scraper', 'sql', 'threads', 'v1', 'v2', '../cases/files'])(
    '%s',
    async (folder) => {
      expect(await countAnswered(corpusFile(folder))).toBeGreaterThan(0);
    },
  );
});

test('on a large dirty table that threads read', () => {
  const row = (n) => {
    // Tweets recur with other texts, accounts are renamed, and handles change hands and case.
    const id = 1_000_000_000_000_000n + BigInt(n < 2000 ? n : n % 23_000);
    const author = [`${n % 977},User${(n % 977) + (n > 20_000 ? 1 : 0)}`, `,USER${n % 500}`, `${n % 1200},`, ','][
      n % 4
    ];
    const text = [`RT @user${n % 331}: @é @user${n % 7}`, `@${n % 1200} "hi"\n@User${n % 53}`, `#a @user${n % 991}`][
      n % 3
    ];
    const time = n % 101 === 0 ? '' : new Date(1.6e12 + n * 700).toISOString();
    const line = `${id},${time},${author},"${text.replaceAll('"', '""')}",${'x'.repeat(400)}`;
    return n % 4999 === 4998 ? `${line},"one,too many` : line;
  };
  const rows = Array.from({ length: 26_000 }, (_unset, n) => row(n));
  const file = scratchFile('dirty.csv', `id_str,created_at,user_id,screen_name,text,other\n${rows.join('\n')}\n`);
  const env = { TWEETGRAPH_THREADS: '2' };
  for (const command of ['export mentions', 'mentions top --since 2020-09-13T14:00Z --by out']) {
    const quick = cli([...command.split(' '), file], { env });
    const plain = cli([...command.split(' '), file, '--engine', 'memory'], { env });
    expect(quick).toMatchObject({ status: 0, stdout: plain.stdout, stderr: plain.stderr });
    expect(quick.stdout.split('\n').length).toBeGreaterThan(10);
  }
});
