import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { teamsBuzz } from '../../src/questions/teams/buzz';

export default class TeamsBuzz extends FilesCommand {
  static override summary = 'Rank teams by their tweets per game.';
  static override description =
    "Counts the tweets in a team's own games that carry its own hashtags, handles or keywords. " +
    'Games that were not collected are left out, and coverage is the share of the others that was.';
  static override examples = ['tweetgraph teams buzz tweets.csv games.json', 'tweetgraph teams buzz dump.sql --all'];
  static override flags = flagsOfQuestion(teamsBuzz);

  async run(): Promise<void> {
    await answer(teamsBuzz, await this.options(TeamsBuzz));
  }
}
