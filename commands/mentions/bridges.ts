import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsBridges } from '../../src/questions/mentions/bridges';

export default class MentionsBridges extends FilesCommand {
  static override summary = 'Rank the accounts that link the camps, or your own groups.';
  static override description =
    "Across is the number of an account's neighbours in other groups, and inside the number in its own. A neighbour " +
    'counts once, whichever way the links run. An account with none across is not listed.';
  static override examples = [
    'tweetgraph mentions bridges tweets.jsonl --kinds retweet',
    'tweetgraph mentions bridges edges.csv --groups parties.csv',
    'tweetgraph mentions bridges tweets.jsonl --groups community --limit 25',
  ];
  static override flags = flagsOfQuestion(mentionsBridges);

  async run(): Promise<void> {
    await answer(mentionsBridges, await this.options(MentionsBridges));
  }
}
