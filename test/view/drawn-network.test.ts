import fc from 'fast-check';
import { drawnNetwork } from '../../src/view/drawn-network';
import { networkOf, star } from './networks';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const overlapping = (accounts) =>
  accounts.flatMap((a, index) =>
    accounts
      .slice(0, index)
      .filter((b) => !(distance(a, b) >= a.size + b.size))
      .map((b) => [a.label, b.label]),
  );
const pairs = fc.array(fc.tuple(fc.nat(40), fc.nat(40)), { maxLength: 60, size: 'max' });
const byRemainder = (name) => 1 + (Number(name) % 3);

test('accounts are ranked by who mentions them, then by name, and links go by rank', () => {
  const network = networkOf(['ab', 'ab', 'Cb', 'bC'].map((pair) => [...pair]));
  network.mergeEdgeAttributes('@a', '@b', { mention: 0, retweet: 1, quote: 1 });
  const { accounts, links } = drawnNetwork(network);
  expect(accounts.map(({ label }) => label)).toEqual(['b', 'C', 'a']);
  expect(accounts[0].size > accounts[1].size && accounts[1].size > accounts[2].size).toBe(true);
  expect(links).toEqual([
    [0, 1, 1, 0, 0, 0, 1, 0],
    [1, 0, 1, 0, 0, 0, 1, 0],
    [2, 0, 2, 1, 0, 1, 0, 0],
  ]);
});

test('in any small network, every account has a place of its own', () => {
  fc.assert(
    fc.property(pairs, (links) => {
      expect(overlapping(drawnNetwork(networkOf(links, byRemainder)).accounts)).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test('the order in which a network was built does not show', () => {
  fc.assert(
    fc.property(pairs, (links) => {
      const [forwards, backwards] = [links, links.toReversed()].map((order) => networkOf(order, byRemainder));
      expect(drawnNetwork(backwards)).toEqual(drawnNetwork(forwards));
    }),
    { numRuns: 20 },
  );
});

test("a hub's crowd does not pile up", () => {
  expect(overlapping(drawnNetwork(networkOf(star('hub', 800))).accounts)).toEqual([]);
});

test('communities gather round their own hubs, and small components lie outside the main one', () => {
  const hubs = ['a', 'b', 'c'];
  const bridges = hubs.map((hub, index) => [`${hub}_0`, hubs[(index + 1) % 3]]);
  const couples = Array.from({ length: 30 }, (_, index) => [`x${index}`, `y${index}`]);
  const links = [...hubs.flatMap((hub) => star(hub, 120)), ...bridges, ...couples];
  const { accounts } = drawnNetwork(networkOf(links, (name) => hubs.indexOf(name[0]) + 1 || 4));
  const nearestHub = (account) => accounts.slice(0, 3).sort((a, b) => distance(a, account) - distance(b, account))[0];
  const main = accounts.filter(({ community }) => community < 4);
  expect(main.filter((account) => nearestHub(account).label !== account.label[0])).toEqual([]);
  const crowdRadius = Math.max(...main.map((account) => distance(account, nearestHub(account))));
  for (const account of accounts.filter(({ community }) => community === 4)) {
    expect(Math.min(...main.map((other) => distance(account, other)))).toBeGreaterThan(5);
    expect(distance(account, nearestHub(account))).toBeLessThan(4 * crowdRadius);
  }
});

test('many small components surround a small main one on every side', () => {
  const { accounts } = drawnNetwork(networkOf(Array.from({ length: 300 }, (_, hub) => star(`h${hub}`, 2)).flat()));
  const octants = Array(8).fill(0);
  for (const { x, y } of accounts) octants[Math.floor((Math.atan2(y, x) / Math.PI + 1) * 4) % 8]++;
  expect(Math.min(...octants)).toBeGreaterThan(accounts.length / 12);
  expect(overlapping(accounts)).toEqual([]);
});
