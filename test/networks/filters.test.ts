import fc from 'fast-check';
import { UndirectedGraph } from 'graphology';
import disparity from 'graphology-metrics/edge/disparity';
import { numericAttribute } from '../../src/networks/attribute';
import { thin } from '../../src/networks/filters/filters';
import { strongestEdges } from '../../src/networks/filters/strongest-edges';
import { distinctLabels } from '../../src/networks/node-ids';
import { edgeLists, edgesOf, graphOf, networkOf, textOf } from './examples';

const thinned = (text, filters) => textOf(thin(networkOf(edgesOf(text)), filters));

test('each filter keeps what it says, in the documented order', () => {
  const text = 'ab5 bc4 cd1 ef3 gh1';
  expect(thinned(text, { minWeight: 3 })).toBe('ab5 bc4 ef3');
  expect(thinned(text, { top: 3 })).toBe('ab5 bc4');
  expect(thinned(text, { top: 5 })).toBe('ab5 bc4 ef3');
  expect(thinned(text, { minComponent: 3 })).toBe('ab5 bc4 cd1');
  expect(thinned(text, { minWeight: 2, minComponent: 4 })).toBe('');
});

test('the top holds the strongest node, and all but one of the places are filled', () => {
  fc.assert(
    fc.property(edgeLists, fc.integer({ min: 2, max: 16 }), (edges, top) => {
      const loopless = edges.filter(({ source, target }) => source !== target);
      fc.pre(loopless.length > 0);
      const whole = networkOf(loopless);
      const strength = (key) =>
        loopless.reduce((sum, edge) => sum + ([edge.source, edge.target].includes(key) ? edge.weight : 0), 0);
      const kept = thin(whole, { top });
      expect(kept.order).toBeLessThanOrEqual(top);
      expect(kept.order).toBeGreaterThanOrEqual(Math.min(top - 1, whole.order));
      expect(Math.max(...kept.keys.map(strength))).toBe(Math.max(...whole.keys.map(strength)));
    }),
  );
});

test('thinning the edges cuts no node off', () => {
  expect(textOf(strongestEdges(networkOf(edgesOf('ab9 bc8 ac7 cd1')), 3))).toBe('ab9 bc8 cd1');
  // The only edge of d leads to a node that already has one.
  expect(textOf(strongestEdges(networkOf(edgesOf('ab9 bc8 ac7 da1')), 3))).toBe('ab9 bc8 da1');
});

test('attributes follow their nodes and edges through a filter', () => {
  const network = networkOf(edgesOf('ab1 cd5 de7'), {
    nodeAttributes: [numericAttribute('n', 'integer', [10, 20, 30, 40, 50])],
    edgeAttributes: [numericAttribute('e', 'integer', [1, 2, 3])],
  });
  const kept = thin(network, { minWeight: 2, top: 2 });
  expect(kept.keys.map((key, node) => [key, kept.nodeAttribute('n').at(node)])).toEqual([
    ['d', 40],
    ['e', 50],
  ]);
  expect(kept.edgeAttribute('e').at(0)).toBe(3);
});

test('the backbone tests an edge among those out of its source, and among those into its target', () => {
  // Out of a, ab has 8 of 10: (1 - 0.8)² = 0.04. Into z, yz has 9 of 10: 0.1. An only edge has a chance of 1.
  const text = 'ab8 ac1 ad1 xz1 yz9 pq50';
  expect(thinned(text, { backbone: 0.05 })).toBe('ab8');
  expect(thinned(text, { backbone: 0.2 })).toBe('ab8 yz9');
  expect(thinned(text, { backbone: 0.03 })).toBe('');
});

test('with no direction, the backbone is that of graphology-metrics', () => {
  fc.assert(
    fc.property(edgeLists, fc.constantFrom(0.051, 0.31, 0.61), (all, backbone) => {
      const edges = all.filter(({ source, target }) => source < target);
      const graph = graphOf(edges, new UndirectedGraph());
      const chances = disparity(graph);
      const expected = edges.filter(({ source, target }) => chances[graph.edge(source, target)] < backbone);
      expect(textOf(thin(networkOf(edges, { isDirected: false }), { backbone }))).toBe(textOf(networkOf(expected)));
    }),
  );
});

test('two nodes with one label get different names', () => {
  const network = networkOf(edgesOf('ab cd'), { labels: ['12', '12', '12~2', 'x'] });
  expect(distinctLabels(network)).toEqual(['12', '12~3', '12~2', 'x']);
});
