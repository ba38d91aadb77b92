import { Flags } from '@oclif/core';
import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';
import { NETWORK_FORMATS } from '../../src/output/export/write-network';

const FORMATS = [...NETWORK_FORMATS, 'neo4j'] as const;

export default class ExportGraph extends FilesCommand {
  static override summary = 'Write the whole property graph.';
  static override description =
    'Holds every tweet, user, hashtag, team and game, with their properties and relationships.';
  static override examples = [
    'tweetgraph export graph tweets.jsonl -o graph.graphml',
    'tweetgraph export graph tweets.jsonl -o relationships.csv --nodes nodes.csv',
    'tweetgraph export graph --db season.duckdb --format neo4j -o season-csv',
  ];
  static override flags = {
    ...exportFlags,
    format: Flags.option({ options: FORMATS })({
      helpGroup: 'OUTPUT',
      helpValue: FORMATS.join('|'),
      summary: 'The format, whatever the extension. neo4j writes a folder of CSV files for neo4j-admin.',
    }),
  };

  async run(): Promise<void> {
    await exportNetwork('graph', await this.options(ExportGraph));
  }
}
