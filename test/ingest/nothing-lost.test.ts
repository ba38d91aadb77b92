import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { zoneNamed } from '../../src/model/time/zone';
import { Load } from '../../src/session/load';
import { describeEachEngine } from '../engines/each-engine';
import { scratchFile } from '../support/scratch';
import { folderOf, iso, jsonLines, linksOf, read, readPaths } from './reading';

const textsOf = ({ tweets }) => tweets.map(({ text }) => text).sort();
const v1 = (id, text, more?) => ({ id_str: id, text, user: { id_str: '1', screen_name: 'ann' }, ...more });
const page = (data, includes = {}) => jsonLines({ data, includes });

describe('a tar file', () => {
  function appendedTar(secondName) {
    const file = scratchFile('days.tar');
    execFileSync('tar', ['-cf', file, '-C', folderOf({ 'day.jsonl': jsonLines(v1('1', 'one')) }), 'day.jsonl']);
    execFileSync('tar', ['-rf', file, '-C', folderOf({ [secondName]: jsonLines(v1('2', 'two')) }), secondName]);
    return file;
  }
  function cutAt(size) {
    const file = appendedTar('next.jsonl');
    fs.truncateSync(file, size(fs.readFileSync(file)));
    return file;
  }
  const firstMemberEnd = (bytes) => bytes.indexOf('{"id_str":"1"') + 512;

  test.each(['day.jsonl', `${'long-'.repeat(30)}.jsonl`])('gives a second member named %s', async (name) => {
    const found = await readPaths(appendedTar(name));
    expect(textsOf(found)).toEqual(['one', 'two']);
    expect(found.warnings).toEqual([]);
  });

  test("that is cut at a member's end says so", async () => {
    const file = cutAt(firstMemberEnd);
    const found = await readPaths(file);
    expect(textsOf(found)).toEqual(['one']);
    expect(found.warnings).toEqual([expect.stringContaining('cut off after a member')]);
    await expect(readPaths(file, { strict: true })).rejects.toThrow('cut off after a member');
  });

  test('that is cut inside a member is refused', async () => {
    await expect(readPaths(cutAt((bytes) => firstMemberEnd(bytes) - 500))).rejects.toThrow('cut-off tar file');
  });
});

describeEachEngine((withEngine) => {
  const version = (id, history) => ({ id, text: `version ${id}`, author_id: '1', edit_history_tweet_ids: history });
  const [first, second, third] = [
    page([version('11', ['11'])]),
    page([version('12', ['11', '12', '13'])]),
    page([version('13', ['11', '12', '13'])]),
  ];
  const retweet = { id: '20', text: 'RT', author_id: '2', referenced_tweets: [{ type: 'retweeted', id: '13' }] };
  const embedded = page([retweet], { tweets: [version('13', ['11', '12', '13'])] });

  test.each([
    ['oldest first', [first + second + third], ['13']],
    ['newest first', [third + second + first], ['13']],
    ['in separate imports', [first, third, second, first], ['13']],
    ['with the latest missing', [second, first], ['12']],
    ['with the latest only embedded', [first, embedded], ['11', '20']],
  ])('the versions of an edited tweet count once, %s', (_, imports, ids) =>
    withEngine(async (engine) => {
      for (const content of imports) await engine.store(new Load([scratchFile('t.jsonl', content)], {}).batches());
      const rows = await engine.traverse({ where: [], by: ['id'], order: ['id'] });
      expect(rows.map(({ id }) => id)).toEqual(ids);
    }),
  );
});

test.each([
  ['v1.1', v1('12', 'new', { edit_history: { edit_tweet_ids: ['11', '12'] } })],
  ['an archive', v1('12', 'new', { edit_info: { edit: { editControlInitial: { editTweetIds: ['11', '12'] } } } })],
  ['GraphQL', { rest_id: '12', legacy: { full_text: 'new' }, edit_control: { initial_tweet_id: '11' } }],
])('an edit in %s withdraws the version before it', async (_, record) => {
  const { posts } = await read(jsonLines(record));
  expect(posts.filter(({ deleted }) => deleted).map(({ id }) => id)).toEqual(['11']);
});

test('the old handle after RT is the retweeted account', async () => {
  const mentions = [{ username: 'old' }, { username: 'cat', id: '3' }];
  const retweet = { id: '61', text: 'RT @old: hi @cat', referenced_tweets: [{ type: 'retweeted', id: '60' }] };
  const includes = { users: [{ id: '2', username: 'new' }], tweets: [{ id: '60', author_id: '2', text: 'hi @cat' }] };
  const { tweets } = await read(page([{ ...retweet, entities: { mentions } }], includes));
  expect(linksOf(tweets[0])).toEqual(['retweet new', 'relayed cat']);
});

test('links to accounts that the file does not name are counted in a warning', async () => {
  const referring = (id, text, type) => ({ id, text, author_id: '1', referenced_tweets: [{ type, id: '9' }] });
  const tweets = [
    referring('1', 'plain', 'quoted'),
    referring('2', 'RT @bob: gone', 'retweeted'),
    referring('3', 'sure', 'replied_to'),
  ];
  const { warnings } = await read(page(tweets), { strict: true });
  expect(warnings).toEqual([expect.stringContaining('2 links to accounts that the file does not name')]);
});

test('records encoded as JSON strings need nothing between them', async () => {
  const encoded = ['one', 'two', 'three'].map((text, at) => JSON.stringify(jsonLines(v1(String(at + 1), text))));
  const found = await read(encoded.join(''));
  expect(textsOf(found)).toEqual(['one', 'three', 'two']);
  expect(found.warnings).toEqual([]);
});

test("Mastodon's outbox gives posts, replies and boosts", async () => {
  const [ash, birch] = ['https://home.example/users/ash', 'https://social.far.example/users/birch'];
  const tag = [
    { type: 'Mention', href: birch, name: '@birch@far.example' },
    { type: 'Mention', href: 'https://home.example/users/cedar', name: '@cedar' },
    { type: 'Hashtag', name: '#Wool' },
  ];
  const note = { type: 'Note', id: `${ash}/statuses/1`, content: '<p>hi</p>', inReplyTo: `${birch}/statuses/7`, tag };
  const orderedItems = [
    { type: 'Create', actor: ash, published: '2021-03-14T10:00:07Z', object: note },
    {
      type: 'Announce',
      id: `${ash}/statuses/2/activity`,
      actor: ash,
      object: 'https://b.example/users/elm/statuses/3',
    },
  ];
  const outbox = { '@context': 'https://www.w3.org/ns/activitystreams', type: 'OrderedCollection', orderedItems };
  const { tweets } = await read(JSON.stringify(outbox, null, 2));
  expect(tweets[0]).toMatchObject({ text: 'hi', hashtags: ['Wool'], author: { handle: 'ash@home.example' } });
  expect(iso(tweets[0].createdAt)).toBe('2021-03-14T10:00:07Z');
  expect(tweets.map(linksOf)).toEqual([
    ['reply birch@far.example', 'mention birch@far.example', 'mention cedar@home.example'],
    ['retweet elm@b.example'],
  ]);
});

describe('abbreviations of zones', () => {
  test.each([
    ['BST', 'Europe/London or Asia/Dhaka'],
    ['ist', 'Asia/Kolkata'],
    ['AST', 'America/Halifax'],
    ['CST', 'Asia/Shanghai'],
    ['EDT', 'America/New_York'],
    ['NET', 'an IANA name'],
  ])('%s is refused, suggesting %s', async (name, advice) => {
    expect(() => zoneNamed(name, '--tz')).toThrow(advice);
    await expect(read('text\nhi', { inputTz: name })).rejects.toThrow(`--input-tz "${name}"`);
  });

  test('those with one meaning are taken', () => {
    const hours = ['CET', 'JST', 'EST'].map((name) => zoneNamed(name, '--tz')(Date.UTC(2020, 0, 1)) / 3_600_000);
    expect(hours).toEqual([1, 9, -5]);
  });
});

describe('a games file in YAML', () => {
  test('may merge an alias into a game', async () => {
    const yaml = 'games:\n  - &a { home: A, away: B, start: 2020-01-01T12:00Z }\n  - { <<: *a, home: 007 }\n';
    expect((await read(yaml)).games.map(({ home, away }) => home + away)).toEqual(['AB', '007B']);
  });

  test.each([
    ['loop', 'games: &a\n  - *a\n'],
    [
      'multiply',
      `games: &a0 [x, x]\n${Array.from({ length: 40 }, (_, i) => `k${i}: &a${i + 1} [*a${i}, *a${i}]`).join('\n')}`,
    ],
  ])('is refused if its aliases %s', async (_, yaml) => {
    await expect(read(yaml)).rejects.toThrow('an alias expands too far');
  });
});
