import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';

export default class ExportHashtags extends FilesCommand {
  static override summary = 'Write the network of hashtags that share tweets.';
  static override description = 'Edges have no direction, and weigh the number of tweets with both hashtags.';
  static override examples = [
    'tweetgraph export hashtags tweets.jsonl -o hashtags.gexf',
    'tweetgraph export hashtags tweets.jsonl --ignore brexit --min-weight 3 -o pairs.csv',
  ];
  static override flags = exportFlags;

  async run(): Promise<void> {
    await exportNetwork('hashtags', await this.options(ExportHashtags));
  }
}
