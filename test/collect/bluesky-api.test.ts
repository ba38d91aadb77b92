import fs from 'node:fs';
import { collect, importFiles } from '../../src';
import { scratchFile } from '../support/scratch';
import { accountOf, ask, range, start, storedIds, storedTweets } from './running';
import { feedPost, feedRepost, startAppView, timeAt, uriOf } from './stand-ins/app-view';
import { by, frameOf, mentionOf, post, startJetstream } from './stand-ins/jetstream';
import { hang, json } from './stand-ins/replies';

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

/** Each of 30 fans mentions the club. One also names an account that is gone, and a DID that is none. */
const events = [
  ...range(0, 30).map((n) => by(`fan${n}`, post(n, 'k', '@rival.example.com swans', { facets: [mentionOf('club')] }))),
  by('fan0', post(30, 'l', 'a b swans', { facets: [mentionOf('gone', 0), mentionOf('no did', 2)] })),
];

async function followEvents(options) {
  const stream = await startJetstream(2);
  stream.onVisit = () => stream.publish(...events);
  return collect('bluesky', { track: 'swans', endpoint: stream.endpoint, max: events.length, db, ...options });
}

const mostMentioned = async (store) => (await ask(store, 'mentions top', { limit: 1 })).rows[0].user;

describe('profiles', () => {
  test('a stream gives a page labelled with handles, and so does its raw file', async () => {
    const appView = await startAppView();
    const raw = scratchFile('raw.jsonl');
    const { rows, warnings } = await followEvents({ profilesEndpoint: appView.endpoint, raw });
    expect([rows[0].kept, warnings]).toEqual([31, []]);
    expect(appView.lookups.map((dids) => dids.length)).toEqual([25, 7]);
    const { rows: profiles } = await ask(db, 'mentions top', { limit: 1 });
    expect(profiles).toMatchObject([{ user: 'club.example.com', received: 30 }]);

    const page = scratchFile('page.html');
    expect(await start(['view', '--db', db, '-o', page, '--no-open']).ended).toMatchObject({ status: 0 });
    const html = fs.readFileSync(page, 'utf8');
    for (const n of range(0, 30)) expect(html).toContain(`"fan${n}.example.com"`);
    expect(appView.lookups).toHaveLength(2);

    const copy = scratchFile('copy.duckdb');
    await importFiles([raw], { db: copy });
    expect(await storedTweets(copy)).toEqual(await storedTweets(db));
  });

  test('are not looked up for another stream unless told where, and the next run makes up for it', async () => {
    const fetching = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No request is expected.'));
    await followEvents({}).finally(() => {
      expect(fetching).not.toHaveBeenCalled();
      fetching.mockRestore();
    });
    expect(await mostMentioned(db)).toBe('did:plc:club');

    const profilesEndpoint = (await startAppView()).endpoint;
    await followEvents({ track: 'b', max: 1, profilesEndpoint });
    expect(await mostMentioned(db)).toBe('club.example.com');
  });

  test.each([
    ['refuses', Array(3).fill(json(403, {}))],
    ['never answers', [hang]],
  ])('a server that %s does not stop the collecting', async (_fault, profileScript) => {
    const { rows, warnings } = await followEvents({
      profilesEndpoint: (await startAppView([], { profileScript })).endpoint,
    });
    expect(rows[0].kept).toBe(31);
    expect(warnings).toEqual([expect.stringMatching(/no profile was looked up for 32 accounts.*collect profiles/)]);
  });

  test('collect profiles names the accounts of an imported store, and carries on after a failure', async () => {
    const lines = events.map((event, seq) => JSON.stringify(frameOf(event, seq, 1)));
    await importFiles([scratchFile('events.jsonl', lines.join('\n'))], { db });
    const appView = await startAppView([], { profileScript: [undefined, json(403, {})] });
    const lookUp = () => start(['collect', 'profiles', '--endpoint', appView.endpoint, '--db', db, '--json']).ended;

    expect(await lookUp()).toMatchObject({ status: 1, stderr: expect.stringContaining('HTTP 403') });
    const foundAtFirst = appView.lookups[0].filter((did) => did !== 'did:plc:gone').length;
    expect(accountOf(await lookUp())).toMatchObject({ accounts: 32, found: 31 - foundAtFirst, missing: 1 });
    expect((await storedTweets(db)).map(({ author }) => author)).toEqual(
      [...range(0, 30), 0].map((n) => `fan${n}.example.com`),
    );
  });
});

describe('--author', () => {
  const read = async (appView, options = {}) =>
    (await collect('bluesky', { author: '@Fan.example.com', endpoint: appView.endpoint, db, ...options })).rows[0];

  test('reads 100 to a page back to --since, dating a repost by itself, and then only what is new', async () => {
    const appView = await startAppView([
      ...range(0, 250).map((n) => feedPost(n)),
      feedRepost(260, feedPost(-9, 'club')),
    ]);
    expect(await read(appView, { since: timeAt(120) })).toMatchObject({ kept: 131, duplicates: 0 });
    expect(appView.requests).toMatchObject([{ limit: '100' }, { cursor: timeAt(151) }]);
    expect(await mostMentioned(db)).toBe('club.example.com');

    appView.items.push(feedPost(270));
    expect(await read(appView, { since: timeAt(120) })).toMatchObject({ kept: 1, duplicates: 0 });
    expect(await read(appView)).toMatchObject({ kept: 120 });
  });

  test('shares --max among accounts, gets ahead within a page, and reads on past an unknown account', async () => {
    const appView = await startAppView(range(0, 5).flatMap((n) => [feedPost(n), feedPost(n, 'club')]));
    const author = ['fan.example.com', 'did:plc:club'];
    await read(appView, { author, max: 4 });
    expect(await storedIds(db)).toEqual([uriOf(3, 'club'), uriOf(4, 'club'), uriOf(3), uriOf(4)]);
    expect(await read(appView, { author, max: 4 })).toMatchObject({ kept: 4, duplicates: 0 });
    await expect(read(appView, { author: ['nobody.example.com', ...author] })).rejects.toThrow(
      /does not show nobody.example.com \(HTTP 400, "Profile not found"\). Check --author/,
    );
    expect(await storedIds(db)).toHaveLength(10);
  });
});
