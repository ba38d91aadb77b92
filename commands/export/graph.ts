import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';

export default class ExportGraph extends FilesCommand {
  static override summary = 'Write the whole property graph.';
  static override description =
    'Holds every tweet, user, hashtag, team and game, with their properties and relationships.';
  static override examples = [
    'tweetgraph export graph tweets.jsonl -o graph.graphml',
    'tweetgraph export graph tweets.jsonl -o relationships.csv --nodes nodes.csv',
  ];
  static override flags = exportFlags;

  async run(): Promise<void> {
    await exportNetwork('graph', await this.options(ExportGraph));
  }
}
