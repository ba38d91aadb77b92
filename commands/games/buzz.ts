import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { gamesBuzz } from '../../src/questions/games/buzz';

export default class GamesBuzz extends FilesCommand {
  static override summary = 'Rank games by the tweets about them.';
  static override description =
    'Rate is tweets per minute that was collected, users is distinct authors, and engagement is tweets per author. ' +
    'Coverage is the share of the game that was collected. A game with none has no figures.';
  static override examples = [
    'tweetgraph games buzz tweets.csv games.json',
    'tweetgraph games buzz dump.sql --by engagement --all',
  ];
  static override flags = flagsOfQuestion(gamesBuzz);

  async run(): Promise<void> {
    await answer(gamesBuzz, await this.options(GamesBuzz));
  }
}
