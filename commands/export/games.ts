import { exportFlags, exportNetwork } from '../../src/cli/export-network';
import { FilesCommand } from '../../src/cli/files-command';

export default class ExportGames extends FilesCommand {
  static override summary = 'Write the network of teams, games and hashtags.';
  static override description =
    'Teams are joined to their games, to their own hashtags, and to each other by the fans that they share. Games' +
    ' are joined to the hashtags in the tweets about them.';
  static override examples = [
    'tweetgraph export games tweets.csv games.json -o games.gexf',
    'tweetgraph export games dump.sql --min-weight 50 -o games.csv',
  ];
  static override flags = exportFlags;

  async run(): Promise<void> {
    await exportNetwork('games', await this.options(ExportGames));
  }
}
