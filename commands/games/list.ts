import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { gamesList } from '../../src/questions/games/list';

export default class GamesList extends FilesCommand {
  static override summary = 'List the games, in order of kick-off.';
  static override description = 'The first column holds the ids that --game takes.';
  static override examples = [
    'tweetgraph games list games.json',
    'tweetgraph games list --db season.duckdb --team Arsenal',
  ];
  static override flags = flagsOfQuestion(gamesList);

  async run(): Promise<void> {
    await answer(gamesList, await this.options(GamesList));
  }
}
