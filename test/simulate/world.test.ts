import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { simulatedGames } from '../../src/simulate/generate';
import { accountAt } from '../../src/simulate/world/accounts';
import { CLUBS } from '../../src/simulate/world/clubs';
import { linesOf, tally } from './simulated';

const MINUTE = 60_000;
const tweets = linesOf({ tweets: 5000 }).flatMap((page) => page.data);
const { teams, games } = JSON.parse(simulatedGames({ tweets: 5000 }));
const timeOf = (tweet) => Date.parse(tweet.created_at);
const between = (from, to) => tweets.filter((tweet) => timeOf(tweet) >= from && timeOf(tweet) < to);
const links = tweets.flatMap((tweet) => (tweet.entities?.mentions ?? []).map(({ id }) => [tweet.author_id, id]));

test('ids rise, and encode the time of their tweet', () => {
  tweets.forEach((tweet, index) => {
    expect(Number(BigInt(tweet.id) >> 22n) + 1288834974657).toBe(timeOf(tweet));
    expect(BigInt(tweet.id) > BigInt(tweets[index - 1]?.id ?? 0)).toBe(true);
  });
});

test('retweets, replies and quotes refer to earlier tweets by someone else', () => {
  const earlier = new Map();
  const types = new Set();
  for (const tweet of tweets) {
    for (const { type, id } of tweet.referenced_tweets ?? []) {
      const { author_id, text } = earlier.get(id);
      expect(author_id).not.toBe(tweet.author_id);
      if (type === 'retweeted') expect(tweet.text.replace(/^RT @\w+: /, '')).toBe(text);
      if (type === 'replied_to') expect(tweet.in_reply_to_user_id).toBe(author_id);
      types.add(type);
    }
    earlier.set(tweet.id, tweet);
  }
  expect(types).toEqual(new Set(['retweeted', 'replied_to', 'quoted']));
});

test('posting, being mentioned and hashtags are heavy-tailed', () => {
  const hashtags = tweets.flatMap((tweet) => tweet.entities?.hashtags ?? []).map(({ tag }) => tag);
  for (const counts of [tweets.map((tweet) => tweet.author_id), links.map(([, to]) => to), hashtags].map(tally)) {
    expect(counts[0]).toBeGreaterThan(15 * counts[counts.length >> 1]);
  }
});

test('the network has clear communities, and pairs who answer each other', () => {
  const graph = new UndirectedGraph();
  for (const [from, to] of links) graph.mergeEdge(from, to);
  expect(louvain.detailed(graph, { randomWalk: false }).modularity).toBeGreaterThan(0.6);
  const pairs = new Set(links.map(String));
  expect(links.filter(([from, to]) => from !== to && pairs.has(`${to},${from}`)).length).toBeGreaterThan(100);
});

test('goals bring a burst whose words give them away', () => {
  const goals = games.flatMap((game) => game.goals).map(({ at }) => Date.parse(at));
  const before = goals.flatMap((at) => between(at - 2 * MINUTE, at));
  const after = goals.flatMap((at) => between(at, at + 2 * MINUTE));
  expect(after.length).toBeGreaterThan(2.5 * before.length);
  expect(after.filter(({ text }) => /goal|scores/i.test(text)).length).toBeGreaterThan(after.length / 2);
});

test.each([0, 5000, 984_001, 100_000_000])('the fixture list for %d tweets is plausible', (size) => {
  const { games } = JSON.parse(simulatedGames({ tweets: size }));
  expect(new Set(games.map(({ id }) => id)).size).toBe(games.length);
  const lastEnd = {};
  for (const { home, away, start, halfTimeStart, halfTimeEnd, end, goals } of games) {
    const times = [lastEnd[home] ?? '', start, halfTimeStart, halfTimeEnd, end];
    expect(times).toEqual(times.toSorted());
    expect(home !== away && (lastEnd[away] ?? '') < start).toBe(true);
    lastEnd[home] = lastEnd[away] = end;
    for (const { at, team } of goals) {
      expect([home, away]).toContain(team);
      expect((at > start && at < halfTimeStart) || (at > halfTimeEnd && at < end)).toBe(true);
    }
  }
});

test("the games file's markers occur in the tweets", () => {
  const text = tweets.map((tweet) => tweet.text.toLowerCase()).join('\n');
  const markers = [
    ...[...teams, ...games].map(({ hashtags }) => `#${hashtags[0]}`),
    ...teams.map(({ handles }) => `@${handles[0].toLowerCase()}`),
  ];
  expect(markers.filter((marker) => !text.includes(marker))).toEqual([]);
});

test('handles are valid, and no two accounts share one', () => {
  const ranks = [...Array(3000).keys(), 4_000_000];
  const handles = CLUBS.flatMap((club) => ranks.map((rank) => accountAt(club, rank).handle.toLowerCase()));
  expect(handles.filter((handle) => !/^\w{1,15}$/.test(handle))).toEqual([]);
  expect(new Set(handles).size).toBe(handles.length);
});
