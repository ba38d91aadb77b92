import fc from 'fast-check';
import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { modularity } from 'graphology-metrics/graph';
import { open } from '../../src';
import { partitionOf } from '../../src/networks/communities/partition';
import { components } from '../../src/networks/components';
import { measure } from '../../src/networks/metrics/measure';
import { seededRandom } from '../../src/networks/random';
import { asking, tweetsFile } from '../support/hand-made';
import { corpusFile, describeWith } from '../support/needs';
import { edgeLists, edgesOf, graphOf, networkOf, planted } from './examples';

/** How many connected pieces the communities make. */
function piecesOf(network, communityOf) {
  const isWithin = (edge) => communityOf[network.sources[edge]] === communityOf[network.targets[edge]];
  return components(network.with({ keepsIsolates: true }).filterEdges(isWithin)).count;
}

test('every Leiden community is connected, and the modularity is the ordinary one of graphology-metrics', () => {
  fc.assert(
    fc.property(edgeLists, fc.constantFrom(0.3, 1, 2.5), fc.boolean(), (all, resolution, unweighted) => {
      const edges = all.filter(({ source, target }) => source !== target);
      fc.pre(edges.length > 0);
      const network = networkOf(edges);
      const { communityOf, count, modularity: reported } = partitionOf(network, { resolution, unweighted });
      expect(piecesOf(network, communityOf)).toBe(count);
      const expected = modularity(graphOf(edges, new UndirectedGraph()), {
        getNodeCommunity: (key) => communityOf[network.numberOf(key)],
        getEdgeWeight: unweighted ? null : 'weight',
        resolution: 1,
      });
      expect(reported).toBeCloseTo(expected, 10);
    }),
  );
});

test.each([0.1, 0.4, 0.7])("at a mixing of %f, both kernels are as good as Graphology's Louvain", (mixing) => {
  const edges = planted(mixing);
  const theirs = louvain.detailed(graphOf(edges, new UndirectedGraph()), { rng: seededRandom() }).modularity;
  expect(partitionOf(networkOf(edges), { algorithm: 'louvain' }).modularity).toBeGreaterThan(theirs - 0.01);
  expect(partitionOf(networkOf(edges), {}).modularity).toBeGreaterThan(theirs - 0.001);
});

test.each(['leiden', 'louvain'])('%s gives back planted groups', (algorithm) => {
  const network = networkOf(planted(0.05));
  const { communityOf, count } = partitionOf(network, { algorithm });
  const pairings = new Set(network.keys.map((key, node) => `${key.split('m')[0]} ${communityOf[node]}`));
  expect(count).toBe(12);
  expect(pairings.size).toBeLessThan(12 + network.order / 200);
});

test.each(['leiden', 'louvain'])('%s heeds the resolution and the weights', (algorithm) => {
  // Two triangles, joined by an edge that outweighs them.
  const network = networkOf(edgesOf('ab bc ca cd20 de ef fd'));
  const groups = (options) => {
    const { communityOf } = partitionOf(network, { algorithm, ...options });
    const members = (community) => network.keys.filter((_key, node) => communityOf[node] === community).join('');
    return [...new Set(communityOf)].map(members);
  };
  expect(groups({})).toEqual(['ab', 'cd', 'ef']);
  expect(groups({ unweighted: true })).toEqual(['abc', 'def']);
  expect(groups({ resolution: 0.01 })).toEqual(['abcdef']);
  expect(groups({ resolution: 100 })).toEqual([...'abcdef']);
});

test('participation is 1 minus the squared shares of the links to each community', async () => {
  const { values } = await measure(networkOf(edgesOf('ab3 bc3 ca3 cd2 de3 ef3 fd3')), 'participation', {});
  const bridge = 1 - (6 / 8) ** 2 - (2 / 8) ** 2;
  expect([...values]).toEqual([0, 0, bridge, bridge, 0, 0]);
});

describe('a label', () => {
  const fans = (club, hashtag) =>
    Array.from({ length: 6 }, (_, i) => ({ user: `${club}fan${i}`, text: `go @${club} #searched ${hashtag}` }));
  const ask = asking(tweetsFile([...fans('reds', '#redarmy'), ...fans('blues', '#bluemoon'), ...fans('greens', '')]));

  test('names what sets a community apart, and never the hashtag that everyone uses', async () => {
    const { rows } = await ask('mentions communities');
    expect(rows.map(({ label }) => label).sort()).toEqual(['blues, #bluemoon', 'greens', 'reds, #redarmy']);
    // Three equal stars: 1 - 3 × (1/3)².
    expect(rows[0].modularity).toBeCloseTo(2 / 3, 12);
  });
});

describeWith('corpus')('on published networks', () => {
  test.each([
    ['football-mentions.mtx', 0.6878],
    ['politicsuk-mentions.mtx', 0.3277],
    ['politics-uk-gephi.gexf', 0.6531],
    ['higgs-reply_network.edgelist', 0.9674],
    ['beefban.csv', 0.8289],
    ['ontariopol_edgelist.csv', 0.3418],
    ['congress.edgelist', 0.4493],
    ['conover-retweet.edges.gz', 0.5929],
    ['conover-mention.graphml.gz', 0.7091],
  ])("%s has connected communities, within 0.002 of igraph's modularity", async (file, igraph) => {
    const collection = await open(corpusFile(`networks/${file}`));
    const graph = await collection.network('mentions');
    await collection.close();
    const edges = graph.mapEdges((_edge, { weight }, source, target) => ({ source, target, weight }));
    const getNodeCommunity = (key) => graph.getNodeAttribute(key, 'community');
    expect(modularity(graphOf(edges, new UndirectedGraph()), { getNodeCommunity })).toBeGreaterThan(igraph - 0.002);
    const network = networkOf(edges);
    const communityOf = network.keys.map(getNodeCommunity);
    expect(piecesOf(network, communityOf)).toBe(new Set(communityOf).size);
  });
});
