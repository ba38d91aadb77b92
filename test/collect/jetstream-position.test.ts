import { collect } from '../../src';
import { scratchFile } from '../support/scratch';
import { range, storedIds, storedTweets } from './running';
import { account, by, isoAt, microsecondsAt, post, startJetstream, sync, update, uriOf } from './stand-ins/jetstream';

const posts = (from, to) => range(from, to).map((n) => post(n, String(n), 'swans'));
const uris = (from, to) => range(from, to).map((n) => uriOf(n));
const cursorsOf = ({ visits }) => visits.map(({ cursor }) => cursor);

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

async function follow({ endpoint }, max, options = {}) {
  const { rows, warnings } = await collect('bluesky', { track: 'swans', endpoint, max, db, ...options });
  return { ...rows[0], warnings };
}

/** A server with the posts 10 to 39 in one segment, and a store that has 20 and 21 from it. */
async function afterShortRun() {
  const server = await startJetstream(2);
  server.publish(...posts(10, 40));
  expect(await follow(server, 2, { since: isoAt(20) })).toMatchObject({ kept: 2, filtered: 10 });
  return server;
}

test('--since holds though a whole segment is replayed, and a short run that is restarted gets ahead', async () => {
  const server = await afterShortRun();
  expect(await follow(server, 2, { since: isoAt(20) })).toMatchObject({ kept: 2, duplicates: 0, filtered: 0 });
  expect(cursorsOf(server)).toEqual([microsecondsAt(20), 12]);
  expect(await storedIds(db)).toEqual(uris(20, 24));
});

test('a seq is not given to another server', async () => {
  await afterShortRun();
  const other = await startJetstream(2);
  other.publish(...posts(0, 40));
  // It goes back 5 seconds, to the post 16.
  expect(await follow(other, 8)).toMatchObject({ kept: 6, duplicates: 2, warnings: [] });
  expect(cursorsOf(other)).toEqual([microsecondsAt(16)]);
});

test('goes by time when a server has numbered its events anew', async () => {
  const server = await afterShortRun();
  server.history.splice(0, Infinity, ...posts(20, 25), ...range(0, 20).map((n) => post(900 + n, 'x', 'other')));
  expect(await follow(server, 5)).toMatchObject({ kept: 3, duplicates: 2 });
  expect(cursorsOf(server).slice(1)).toEqual([12, microsecondsAt(16)]);
});

test('after CursorTooOld it starts from what the server still has, and warns of the gap', async () => {
  const server = await afterShortRun();
  server.floor = 21;
  expect((await follow(server, 2)).warnings).toEqual([expect.stringContaining('some posts are missing')]);
  expect(await storedIds(db)).toEqual([...uris(20, 22), ...uris(30, 32)]);
});

test('history that follows a #sync, and posts that are backdated or dated ahead, are no new activity', async () => {
  const server = await startJetstream(2);
  const dated = (second, rkey, claimed) => post(second, rkey, `swans #${rkey}`, { createdAt: isoAt(claimed) });
  server.onVisit = () =>
    server.publish(
      dated(0, 'first', 0),
      dated(1, 'backdated', -86_400),
      dated(2, 'ahead', 7200),
      sync(3600),
      dated(3601, 'history', -999_999),
      dated(3601, 'historyAhead', 999_999),
      dated(3601, 'missed', 60),
      dated(3602, 'last', 3602),
    );
  let status;
  expect(await follow(server, 5, { onStatus: (latest) => (status = latest) })).toMatchObject({ kept: 5, filtered: 2 });
  expect((await storedTweets(db)).map(({ id, createdAt }) => [id, createdAt])).toEqual([
    [uriOf('backdated'), '2025-02-28T15:00:00Z'],
    [uriOf('first'), '2025-03-01T15:00:00Z'],
    [uriOf('ahead'), '2025-03-01T15:00:02Z'],
    [uriOf('missed'), '2025-03-01T15:01:00Z'],
    [uriOf('last'), '2025-03-01T16:00:02Z'],
  ]);
  expect(status.hashtags.toSorted()).toEqual(['ahead', 'first', 'last']);
});

test.each([1, 2])('version %i: updates and deleted accounts reach the posts of an earlier run', async (version) => {
  const server = await startJetstream(version);
  server.publish(
    post(0, 'a', 'swans, at some length'),
    ...['leaver', 'pauser'].map((n) => by(n, post(1, 'b', 'swans'))),
  );
  await follow(server, 3, { since: isoAt(0) });
  server.history.length = version === 1 ? 0 : 3;
  server.publish(
    update(20, 'a', 'geese', { createdAt: isoAt(0) }),
    update(21, 'other', 'ducks'),
    by('leaver', account(22, 'deleted')),
    by('pauser', account(23, 'deactivated')),
    by('overtaker', account(24, 'deleted')),
    by('overtaker', post(23, 'd', 'swans')),
    post(24, 'c', 'swans'),
  );
  expect(await follow(server, 3)).toMatchObject({ filtered: 1 });
  expect((await storedTweets(db)).map(({ author, text }) => `${author}: ${text}`)).toEqual([
    'did:plc:fan: geese',
    'did:plc:pauser: swans',
    'did:plc:fan: swans',
  ]);
});
