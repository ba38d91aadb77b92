import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';
import { flagsFor } from '../../src/cli/flags/from-options';
import { CAUTION, COORDINATION_OPTIONS } from '../../src/networks/coordination/options';

export default class ExportCoordination extends FilesCommand {
  static override summary = 'Write the network of accounts that act together more often than chance explains.';
  static override description =
    'Its edges are the pairs that `coordination pairs` lists. They have no direction, and weigh the number of ' +
    `objects shared. ${CAUTION}`;
  static override examples = [
    'tweetgraph export coordination tweets.jsonl -o coordination.gexf',
    'tweetgraph export coordination tweets.jsonl --by url --window 5m --alpha 1 -o pairs.csv',
  ];
  static override flags = { ...flagsFor(COORDINATION_OPTIONS), ...exportFlags };

  async run(): Promise<void> {
    await exportNetwork('coordination', await this.options(ExportCoordination));
  }
}
