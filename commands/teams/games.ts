import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { teamsGames } from '../../src/questions/teams/games';

export default class TeamsGames extends FilesCommand {
  static override summary = "List each team's games, with its tweets in them.";
  static override description =
    "Counts the tweets in the game that carry that team's own hashtags, handles or keywords. " +
    'Coverage is the share of the game that was collected.';
  static override examples = [
    'tweetgraph teams games tweets.csv games.json',
    'tweetgraph teams games dump.sql --team Arsenal',
  ];
  static override flags = flagsOfQuestion(teamsGames);

  async run(): Promise<void> {
    await answer(teamsGames, await this.options(TeamsGames));
  }
}
