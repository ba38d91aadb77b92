import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { open } from '../..';
import { corpusFile, describeWith, locate } from '../support/needs';
import { scratchFile } from '../support/scratch';

const readWithNetworkX = (...args) =>
  JSON.parse(
    execFileSync(locate('networkx'), [path.join(__dirname, 'read_with_networkx.py'), ...args], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    }),
  );

for (const file of ['matches/swabou.csv', 'v2/twarc-network-tweets.jsonl']) {
  describeWith('corpus', 'networkx')(`NetworkX, on ${file}`, () => {
    let collection;
    beforeAll(async () => void (collection = await open(corpusFile(file))));
    afterAll(() => collection.close());

    async function exported(network, extension) {
      const output = scratchFile(`network.${extension}`);
      await collection.export(network, output);
      return output;
    }

    test('measures what we measure', async () => {
      const theirs = readWithNetworkX(await exported('mentions', 'csv'), '--measure');
      for (const by of [
        'pagerank',
        'betweenness',
        'core',
        'closeness',
        'harmonic',
        'hub',
        'authority',
        'eigenvector',
      ]) {
        const { rows } = await collection.ask('mentions top', { by, limit: Infinity });
        expect(rows).toHaveLength(theirs.nodes.length);
        for (const row of rows) expect(row[by]).toBeCloseTo(theirs[by][row.user], 8);
      }
      expect((await collection.ask('mentions stats')).rows[0]).toMatchObject({
        components: theirs.components.length,
        largestComponent: Math.max(...theirs.components),
        density: expect.closeTo(theirs.density, 12),
        reciprocity: expect.closeTo(theirs.reciprocity, 12),
      });
    });

    test.each([
      ['mentions', 'gexf'],
      ['mentions', 'graphml'],
      ['mentions', 'csv'],
      ['mentions', 'tsv'],
      ['hashtags', 'gexf'],
      ['hashtags', 'graphml'],
      ['graph', 'gexf'],
      ['graph', 'graphml'],
    ])('reads the %s back from %s', async (network, extension) => {
      const ours = await collection.network(network);
      const theirs = readWithNetworkX(await exported(network, extension));
      const named = (source, target, weight) =>
        `${(theirs.directed ? [source, target] : [source, target].sort()).join(' ')} ${weight}`;
      expect(theirs.directed).toBe(network !== 'hashtags');
      expect(theirs.nodes.sort()).toEqual(ours.nodes().sort());
      expect(theirs.edges.map((edge) => named(...edge)).sort()).toEqual(
        ours.mapEdges((_edge, { weight }, source, target) => named(source, target, weight)).sort(),
      );
    });
  });
}
