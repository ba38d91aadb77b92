// Questions about mentions keep less of large files, in an engine of their own. It must change no answer.
import fs from 'node:fs';
import path from 'node:path';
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
  const plain = await outcomeOf({ engine: 'memory' });
  expect(await outcomeOf({ derived: [], linksOnly: true, mentionsOnly: true })).toEqual(plain);
  return typeof plain !== 'string';
}

async function countAnswered(folder) {
  const files = fs.readdirSync(folder).map((name) => path.join(folder, name));
  let answered = 0;
  for (const file of files) if (await expectSameAnswers(file)) answered++;
  return answered;
}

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
    const plain = cli([...command.split(' '), file, '--engine', 'duckdb'], { env });
    expect(quick).toMatchObject({ status: 0, stdout: plain.stdout, stderr: plain.stderr });
    expect(quick.stdout.split('\n').length).toBeGreaterThan(10);
  }
});
