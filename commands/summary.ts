import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { record } from '../src/output/table';
import { summary } from '../src/questions/summary';

export default class Summary extends FilesCommand {
  static override summary = 'Count the tweets, users, hashtags and games.';
  static override description =
    'Users are the authors and the accounts that they link to. First and last are the times of the oldest and the' +
    ' newest tweet.';
  static override examples = ['tweetgraph summary tweets.jsonl', 'tweetgraph summary --db season.duckdb --lang en'];
  static override flags = flagsOfQuestion(summary);

  async run(): Promise<void> {
    await answer(summary, await this.options(Summary), { drawing: record });
  }
}
