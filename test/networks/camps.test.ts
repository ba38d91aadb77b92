import fc from 'fast-check';
import { breadthFirst } from '../../src/networks/breadth-first';
import { NetworkBuilder } from '../../src/networks/builder';
import { campsOf } from '../../src/networks/camps/camps';
import { reconnected } from '../../src/networks/chance/reconnect';
import { rewired } from '../../src/networks/chance/rewire';
import { Network } from '../../src/networks/network';
import { seededRandom } from '../../src/networks/random';
import { simpleNetwork } from '../../src/networks/simple-network';

function networkOf(pairs, isDirected = true) {
  const builder = new NetworkBuilder();
  for (const [from, to] of pairs) builder.edge(builder.node(String(from)), builder.node(String(to)), 1);
  return new Network({ ...builder, isDirected });
}

const pairsOf = ({ keys, sources, targets }) => Array.from(sources, (from, edge) => [keys[from], keys[targets[edge]]]);
const upTo = (count) => Array.from({ length: count }, (_unset, i) => i);

function countsOf({ order, sources, targets }, sideAt) {
  const inside = [0, 0];
  let across = 0;
  sources.forEach((source, edge) => {
    if (sideAt(source) === sideAt(targets[edge])) inside[sideAt(source)]++;
    else across++;
  });
  const second = upTo(order).filter(sideAt).length;
  return { across, isClose: Math.min(...inside) >= across, smaller: Math.min(second, order - second) };
}

/** A tree of 4 to 12 nodes, and some more edges. */
const smallNetworks = fc
  .tuple(fc.array(fc.nat(), { minLength: 3, maxLength: 11 }), fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 8 }))
  .map(([parents, more]) => {
    const order = parents.length + 1;
    const tree = parents.map((parent, i) => [i + 1, parent % (i + 1)]);
    return simpleNetwork(networkOf([...tree, ...more.map(([from, to]) => [from % order, to % order])]));
  });

test('on small networks, the camps keep the balance and cut as few pairs as the best of all splits', () => {
  fc.assert(
    fc.property(smallNetworks, fc.constantFrom(0.1, 0.25, 0.5), (network, balance) => {
      const least = Math.min(Math.ceil(balance * network.order), Math.floor(network.order / 2));
      const every = upTo(2 ** (network.order - 1)).map((bits) => countsOf(network, (node) => (bits >> node) & 1));
      const allowed = every.filter(({ isClose, smaller }) => isClose && smaller >= least);
      const camps = campsOf(network, { balance });
      const found = countsOf(network, (node) => camps[node]);
      expect(found.smaller).toBeGreaterThanOrEqual(least);
      expect(camps.filter((camp) => camp === 1)).toHaveLength(found.smaller);
      if (allowed.length === 0) return;
      expect(found).toMatchObject({ isClose: true, across: Math.min(...allowed.map(({ across }) => across)) });
    }),
    { numRuns: 60 },
  );
});

test('quiet accounts with no link among them do not make a camp', () => {
  // Two cliques of 30 are joined by 60 pairs. Their 20 followers are a quarter of all, and would cut only 20.
  const clique = (name) => upTo(30).flatMap((i) => upTo(i).map((j) => [name + i, name + j]));
  const joins = upTo(30).flatMap((i) => [0, 1].map((step) => [`a${i}`, `b${(i + step) % 30}`]));
  const followers = upTo(10).flatMap((i) => ['a', 'b'].map((name) => [`${name}-fan${i}`, name + i]));
  const network = simpleNetwork(networkOf([...clique('a'), ...clique('b'), ...joins, ...followers]));
  expect([...campsOf(network, {})]).toEqual(network.keys.map((key) => (key.startsWith('a') ? 0 : 1)));
});

describe.each([true, false])('rewiring, with direction: %s', (isDirected) => {
  const nameOf = (pair) => String(isDirected ? pair : pair.toSorted());

  test('every degree and loop stays, no edge is repeated, and most edges change', () => {
    const ring = upTo(100).flatMap((i) => [1, 2].map((step) => [i, (i + step) % 100]));
    const network = networkOf([...ring, ...upTo(40).map((i) => [i, 'hub']), [7, 7]], isDirected);
    const before = pairsOf(network);
    const after = pairsOf(rewired(network, seededRandom()));
    const ends = (pairs) => pairs.flatMap(([from, to]) => (isDirected ? [`from ${from}`, `to ${to}`] : [from, to]));
    expect(ends(after).sort()).toEqual(ends(before).sort());
    expect(after.filter(([from, to]) => from === to)).toEqual([['7', '7']]);
    expect(new Set(after.map(nameOf)).size).toBe(before.length);
    expect(new Set([...before, ...after].map(nameOf)).size).toBeGreaterThan(1.8 * before.length);
  });

  test('every possible network comes up about as often', () => {
    // Three separate edges can be laid in 3! ways with direction, and in 5 × 3 ways without.
    const possible = isDirected ? 6 : 15;
    const network = networkOf(['ab', 'cd', 'ef'], isDirected);
    const counts = {};
    for (const stream of upTo(100 * possible)) {
      const name = pairsOf(rewired(network, seededRandom(stream)))
        .map(nameOf)
        .sort()
        .join(' ');
      counts[name] = (counts[name] ?? 0) + 1;
    }
    expect(Object.values(counts).filter((count) => Math.abs(count - 100) < 40)).toHaveLength(possible);
  });
});

test('a rewired network is joined up again, with every degree as it was and no edge repeated', () => {
  fc.assert(
    fc.property(smallNetworks, fc.nat(1000), (network, stream) => {
      const random = seededRandom(stream);
      const joined = reconnected(rewired(network, random), random);
      const pairs = pairsOf(joined);
      expect(breadthFirst(joined, 0, 'both').size).toBe(network.order);
      expect(pairs.flat().sort()).toEqual(pairsOf(network).flat().sort());
      expect(new Set(pairs.map((pair) => String(pair.sort()))).size).toBe(network.size);
    }),
  );
});
