// Egos and paths are found by walking out from their accounts. These hold them to a plain search of every edge.
import fc from 'fast-check';
import { open } from '../../src';
import { tweetsFile } from '../support/hand-made';
import { edgeLists } from './examples';

function distancesFrom(start, steps) {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    for (const { source, target } of steps)
      if (source === node && !distances.has(target)) distances.set(target, distance + 1);
  }
  return distances;
}

test('an ego has every edge within reach, and a path has the fewest steps', async () => {
  const sparse = edgeLists.map((edges) => edges.filter(({ source, target }) => source !== target).slice(0, 22));
  await fc.assert(
    fc.asyncProperty(sparse, fc.integer({ min: 1, max: 3 }), async (edges, depth) => {
      fc.pre(edges.length > 1);
      const collection = await open(
        tweetsFile(edges.map(({ source, target }) => ({ user: source, text: `hi @${target}` }))),
      );
      const bothWays = [...edges, ...edges.map(({ source, target }) => ({ source: target, target: source }))];
      const from = edges[0].source;
      const to = edges.at(-1).target;
      const named = (rows) => rows.map(({ source, target }) => `${source} ${target}`).sort();

      const around = distancesFrom(from, bothWays);
      const within = edges.filter(({ source, target }) => around.get(source) <= depth && around.get(target) <= depth);
      expect(named((await collection.ask('mentions ego', { of: from, depth })).rows)).toEqual(named(within));
      for (const undirected of [false, true]) {
        const { rows } = await collection.ask('mentions path', { from, to, undirected });
        expect(rows).toHaveLength(distancesFrom(from, undirected ? bothWays : edges).get(to) ?? 0);
        expect(named(edges)).toEqual(expect.arrayContaining(named(rows)));
      }
      await collection.close();
    }),
    { numRuns: 60 },
  );
});
