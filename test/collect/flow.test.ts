import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { collect } from '../../src';
import { Flusher } from '../../src/collect/flusher';
import { Inbox } from '../../src/collect/inbox';
import { Backoff } from '../../src/collect/waiting';
import { queriesFor } from '../../src/collect/x/queries';
import { scratchFile } from '../support/scratch';
import { range, storedIds, until } from './running';
import { idsOf, lines } from './stand-ins/v1-lines';

const arrival = (n) => ({
  posts: [{ id: String(n), collected: true, hashtags: [], links: [] }],
  checkpoints: { source: String(n) },
});

const destination = (flush) => ({ flush, rest: async () => undefined, finish: async () => undefined });

test('a slow store stops the source, and each checkpoint goes with the tweets before it', async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const flushes = [];
  const flush = async (arrivals, checkpoints) => {
    flushes.push({ ids: arrivals.map(({ posts }) => posts[0].id), checkpoint: checkpoints.source });
    return released;
  };
  const flusher = new Flusher(destination(flush), 5);
  let taken = 0;
  const pumping = (async () => {
    for (const n of range(0, 12)) await flusher.add(arrival((taken++, n)));
  })();
  await until(() => flushes.length > 0);
  expect(taken).toBe(5);

  release(0);
  await pumping;
  await flusher.finish();
  expect(flushes.flatMap(({ ids }) => ids)).toEqual(range(0, 12).map(String));
  for (const { ids, checkpoint } of flushes) expect(checkpoint).toBe(ids.at(-1));
});

test('what a failed flush held is still there to be saved', async () => {
  const flusher = new Flusher(destination(() => Promise.reject(new Error('The disk is full.'))));
  await flusher.add(arrival(1));
  await expect(flusher.finish()).rejects.toThrow('The disk is full.');
  expect(flusher.queue).toEqual([{ posts: arrival(1).posts }]);
});

test('a full inbox pauses its connection, and gives up what it holds after a failure', async () => {
  const connection = new PassThrough();
  const inbox = Inbox.of(connection);
  connection.write(Buffer.alloc(2e6));
  await nextTurn();
  expect(connection.isPaused()).toBe(true);
  connection.destroy(new Error('reset'));

  let bytes = 0;
  for await (const piece of inbox) bytes += piece.length;
  expect([bytes, inbox.failure.message]).toEqual([2e6, 'reset']);
});

test('a silent connection counts as failed', async () => {
  const inbox = new Inbox(new PassThrough(), 1);
  expect(await inbox[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
  expect(inbox.failure.message).toBe('the server has gone silent');
});

test('delays double up to a limit, and half of each is random', () => {
  const delays = (random) => {
    const backoff = new Backoff(3000, () => random);
    return range(0, 5).map(() => backoff.next());
  };
  expect(delays(1)).toEqual([500, 1000, 2000, 3000, 3000]);
  expect(delays(0)).toEqual([250, 500, 1000, 1500, 1500]);
});

test("keywords are never taken for X's operators", () => {
  expect(queriesFor('from:a OR from:b', ['#afc', 'red card', 'OR', '-1', 'say "hi"'])).toEqual([
    '(#afc OR "red card" OR "OR" OR "-1" OR "say  hi") (from:a OR from:b)',
  ]);
});

test('the library collects from a stream until its signal fires', async () => {
  const [db, input, stop] = [scratchFile('live.duckdb'), new PassThrough(), new AbortController()];
  input.write(lines([0, 1, 1]));
  const onStatus = ({ received }) => received === 3 && stop.abort();
  expect(await collect('-', { db, input, signal: stop.signal, onStatus })).toEqual({
    rows: [{ source: 'standard input', kept: 2, duplicates: 1, filtered: 0, notices: 0, skipped: 0 }],
    warnings: [],
  });
  expect(await storedIds(db)).toEqual(idsOf([0, 1]));
});
