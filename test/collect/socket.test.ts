import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { importFiles, open } from '../../src';
import { scratchFile } from '../support/scratch';
import { accountOf, ask, listen, range, start, storedIds, storedTweets, until, untilStored } from './running';
import { idsOf, line, lines } from './stand-ins/v1-lines';

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

/** Each connection is handled by the next of the functions. */
const serve = (...visits) => listen(net.createServer({ noDelay: true }, (socket) => visits.shift()?.(socket)));

const collectFrom = (port, flags = [], options?) =>
  start(['collect', 'socket', '--host', '127.0.0.1', '--port', port, '--db', db, '--json', ...flags], options);

test('joins lines and characters that are split across packets, and accounts for every record', async () => {
  const sent = `${line(0, 'gôl ⚽ 🦢')}\r\n{"limit":{"track":3}}\nnot JSON\n${line(0, 'gôl ⚽ 🦢')}${line(1).trim()}`;
  const port = await serve(async (socket) => {
    for (const byte of Buffer.from(sent)) await (socket.write(Buffer.of(byte)), sleep(1));
    socket.end();
  });
  const raw = scratchFile('raw.jsonl', '{"torn');
  const account = accountOf(await collectFrom(port, ['--once', '--raw', raw]).ended);

  expect(account).toMatchObject({ kept: 2, duplicates: 1, notices: 1, skipped: 1 });
  expect(account.warnings).toEqual([expect.stringContaining('(line 3): it is not JSON')]);
  expect((await storedTweets(db)).map(({ text }) => text)).toEqual(['gôl ⚽ 🦢', 'tweet 1']);
  expect(fs.readFileSync(raw, 'utf8')).toBe(`{"torn\n${sent.replace(/(\r?\n)+/g, '\n')}\n`);
});

test('connects again after an empty visit, a close in mid-line and a reset', async () => {
  const port = await serve(
    (socket) => socket.end(),
    (socket) => socket.end(line(0) + line(1).slice(0, 30)),
    (socket) => (socket.write(lines([1, 2])), untilStored(db, 3).then(() => socket.resetAndDestroy())),
    (socket) => socket.write(lines([2, 3])),
  );
  const collector = collectFrom(port);
  await untilStored(db, 4);
  expect(accountOf(await collector.stop())).toMatchObject({ kept: 4, duplicates: 1, skipped: 1 });
  expect(await storedIds(db)).toEqual(idsOf(range(0, 4)));
});

test('killed and restarted, it doubles nothing that the server sends again', async () => {
  const port = await serve(
    (socket) => socket.write(lines(range(0, 50))),
    (socket) => socket.end(lines(range(0, 80))),
  );
  const killed = collectFrom(port);
  await untilStored(db, 50);
  await killed.stop('SIGKILL');
  expect(accountOf(await collectFrom(port, ['--once']).ended)).toMatchObject({ kept: 30, duplicates: 50 });
  expect(await storedIds(db)).toEqual(idsOf(range(0, 80)));
});

describe('while a reader holds the store', () => {
  async function heldCollector() {
    let client;
    const port = await serve((socket) => (client = socket));
    const collector = collectFrom(port, [], { cwd: path.dirname(db) });
    await until(() => client);
    const reader = await open({ db });
    client.write(lines(range(0, 20)));
    await collector.says(/held by another program/);
    collector.child.kill('SIGINT');
    await collector.says(/Stopping/);
    return { collector, reader };
  }

  test('Ctrl-C waits for it, and loses nothing', async () => {
    const { collector, reader } = await heldCollector();
    await reader.close();
    expect(accountOf(await collector.ended).kept).toBe(20);
    expect(await storedIds(db)).toEqual(idsOf(range(0, 20)));
  });

  test('a second Ctrl-C saves the tweets to a file that can be imported', async () => {
    const { collector, reader } = await heldCollector();
    await sleep(1200);
    const { status, stderr } = await collector.stop();
    await reader.close();
    expect(status).toBe(1);
    const [, file] = /20 tweets did not reach the store. To add them: tweetgraph import (\S+)/.exec(stderr);
    await importFiles([path.resolve(path.dirname(db), file)], { db });
    expect(await storedIds(db)).toEqual(idsOf(range(0, 20)));
  });
});

describe('standard input', () => {
  const follow = (...flags) => start(['collect', '-', '--db', db, '--json', ...flags]);

  test('is stored as it comes, with its sentiment, while the pipe stays open', async () => {
    const collector = follow();
    collector.child.stdin.write(`connected\n${line(0, 'I love this, wonderful')}`);
    await untilStored(db, 1);
    expect(accountOf(await collector.stop('SIGTERM'))).toMatchObject({ kept: 1, skipped: 1 });
    expect((await ask(db, 'sentiment')).rows).toContainEqual(
      expect.objectContaining({ sentiment: 'positive', tweets: 1 }),
    );
  });

  test('may be in any other format', async () => {
    const collector = follow();
    collector.child.stdin.end('id,user,text\n1,ann,"two\nlines"\n2,bob,hello @ann\n');
    expect(accountOf(await collector.ended).kept).toBe(2);
    expect((await storedTweets(db)).map(({ text }) => text)).toEqual(['two\nlines', 'hello @ann']);
  });

  test('keeps whole-word matches of --track, --track-file and --topic, up to --max', async () => {
    const texts = ['Up the SWANS', 'swansea', '#afcb!', 'afcb', 'red  card', 'a concert', 'swans, too late'];
    const collector = follow(
      ...['--track', 'swans,#AFCB', '--max', 4],
      ...['--track-file', scratchFile('list.txt', 'red card\r\n')],
      ...['--topic', scratchFile('topics.yaml', 'music: [concert]')],
    );
    collector.child.stdin.write(texts.map((text, n) => line(n, text)).join(''));
    expect(accountOf(await collector.ended)).toMatchObject({ kept: 4, filtered: 2 });
    expect(await storedIds(db)).toEqual(idsOf([0, 2, 4, 5]));
  });

  test('ends after --for', async () => {
    expect(accountOf(await follow('--for', '1s').ended).kept).toBe(0);
  });
});

test.each([
  [['collect'], /After collect comes x, bluesky, mastodon, socket, or -/],
  [['collect', 'blusky'], /Did you mean bluesky/],
  [['collect', 'bluesky', '--endpoint', 'ws://127.0.0.1:1'], /Say which posts to keep/],
  [['collect', 'bluesky', '--track', 'a', '--endpoint', '127.0.0.1'], /--endpoint is not a URL/],
  [['collect', '-', '--topic', 'risc'], /Did you mean risk/],
  [['collect', '-', '--raw', 'live.duckdb'], /is the store, and writing to it would destroy it/],
])('%j is wrong usage, and makes no store', async (args, message) => {
  const { status, stderr } = await start([...args, '--db', db], { cwd: path.dirname(db) }).ended;
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  expect(fs.existsSync(db)).toBe(false);
});
