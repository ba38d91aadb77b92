import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { gamesFinish } from '../../src/questions/games/finish';

export default class GamesFinish extends FilesCommand {
  static override summary = 'Rank games by the excitement of their last ten minutes.';
  static override description =
    'Ratio is the rate in the last ten minutes over the rate before them, in tweets per minute. Peak is the ' +
    'highest mean of two consecutive minutes among the last eleven. Minutes that were not collected are left out.';
  static override examples = [
    'tweetgraph games finish tweets.csv games.json',
    'tweetgraph games finish dump.sql --all',
  ];
  static override flags = flagsOfQuestion(gamesFinish);

  async run(): Promise<void> {
    await answer(gamesFinish, await this.options(GamesFinish));
  }
}
