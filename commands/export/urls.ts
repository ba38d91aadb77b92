import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';

export default class ExportUrls extends FilesCommand {
  static override summary = 'Write the network of accounts and the domains that they share.';
  static override description =
    "Each edge runs from an account to a domain, and weighs the account's tweets with a link to it. " +
    'The kind of a node is User or Domain.';
  static override examples = [
    'tweetgraph export urls tweets.jsonl -o domains.gexf',
    'tweetgraph export urls tweets.jsonl --ignore t.co --min-weight 2 -o shares.csv',
  ];
  static override flags = exportFlags;

  async run(): Promise<void> {
    await exportNetwork('urls', await this.options(ExportUrls));
  }
}
