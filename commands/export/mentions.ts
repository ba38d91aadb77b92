import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';
import { flagsFor } from '../../src/cli/flags/from-options';
import { MENTION_OPTIONS } from '../../src/networks/mentions/links';

export default class ExportMentions extends FilesCommand {
  static override summary = 'Write the mention network.';
  static override description =
    'Each edge has its weight, a count for each kind of link, and its first and last time. Nodes have their ' +
    'degrees, PageRank and community, and their account id, name, followers, verified and number of tweets.';
  static override examples = [
    'tweetgraph export mentions tweets.jsonl -o mentions.gexf',
    'tweetgraph export mentions tweets.jsonl -o edges.csv --nodes nodes.csv',
    'tweetgraph export mentions tweets.jsonl --top 500 --min-component 5 -o core.graphml',
    'tweetgraph export mentions tweets.jsonl --backbone 0.05 --metrics betweenness -o backbone.gexf',
  ];
  static override flags = { ...flagsFor(MENTION_OPTIONS), ...exportFlags };

  async run(): Promise<void> {
    await exportNetwork('mentions', await this.options(ExportMentions));
  }
}
