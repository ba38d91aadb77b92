import { statusLine } from '../../src/cli/collect-status';
import { LiveView } from '../../src/collect/live/live-view';
import { range } from './running';

const START = Date.UTC(2024, 2, 2, 15);

const post = (id, second, more = {}) => ({
  id: String(id),
  collected: true,
  createdAt: START + second * 1000,
  text: 'a quiet game',
  hashtags: [],
  links: [],
  ...more,
});

/** One tweet a second for ten minutes, and then eight a second for two. */
const MATCH = [
  ...range(0, 600).map((second) => post(second, second)),
  ...range(0, 960).map((n) => post(`g${n}`, 600 + n / 8, { text: 'goal' })),
];

test('tells of a spike once, within seconds of its start', () => {
  const view = new LiveView();
  const told = MATCH.flatMap((one) => view.add({ posts: [one] }).map((spike) => ({ ...spike, at: one.createdAt })));
  expect(told).toEqual([expect.objectContaining({ start: '2024-03-02T15:10:00Z', terms: ['goal'] })]);
  expect(told[0].at - START).toBeLessThanOrEqual(615_000);
});

test('sees no spike in tweets that are sent again, or in pages that come newest first', () => {
  const [quiet, again, paged] = [MATCH.slice(0, 600), new LiveView(), new LiveView()];
  const repeated = quiet.flatMap((one, n) => Array(n > 500 ? 8 : 1).fill(one));
  expect(repeated.flatMap((one) => again.add({ posts: [one] }))).toEqual([]);
  expect([
    paged.add({ posts: quiet.slice(0, 200) }),
    paged.add({ posts: quiet.slice(500), leavesGap: true }),
    paged.add({ posts: quiet.slice(200, 500) }),
  ]).toEqual([[], [], []]);
});

test('ranks hashtags and mentioned accounts, once for each tweet', () => {
  const mention = (handle, kind = 'mention') => ({ kind, account: { handle } });
  const view = new LiveView();
  view.add({
    posts: [
      post(1, 0, {
        hashtags: ['Swans', 'AFCB', 'afcb', 'afcb'],
        links: [mention('Club'), mention('other', 'relayed')],
      }),
      post(2, 0, { hashtags: ['swans'], author: { handle: 'ann' }, links: [mention('club'), mention('Ann')] }),
    ],
  });
  expect(view.trends()).toMatchObject({ hashtags: ['swans', 'afcb'], accounts: ['club'] });
});

test('the status fits its terminal, and cannot command it', () => {
  const status = {
    perMinute: 1200,
    received: 50,
    kept: 40,
    hashtags: ['a', 'b', 'c\x1b[2J'],
    accounts: ['x', 'y', 'z'],
  };
  expect(statusLine(status, 80)).toBe('1,200/min · 50 received, 40 kept · #a #b #c␛[2J · @x @y @z');
  expect(statusLine(status, 50)).toBe('1,200/min · 50 received, 40 kept · #a #b · @x @y');
});
