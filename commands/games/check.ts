import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { problemList } from '../../src/output/problem-list';
import { gamesCheck } from '../../src/questions/games/check';

export default class GamesCheck extends FilesCommand {
  static override summary = 'Find faults in the fixtures.';
  static override description =
    'Looks for impossible lengths, goals or half-times outside their game, unknown teams, teams in two games at ' +
    'once, teams with no markers, and kick-offs that the tweets show to be whole hours off. It also reports goals that ' +
    'the tweets show and the file lacks, and the reverse. Nothing is corrected.';
  static override examples = [
    'tweetgraph games check games.json tweets.csv',
    'tweetgraph games check --db season.duckdb',
  ];
  static override flags = flagsOfQuestion(gamesCheck);

  async run(): Promise<void> {
    await answer(gamesCheck, await this.options(GamesCheck), {
      drawing: problemList,
      whenEmpty: 'No problems found.',
    });
  }
}
