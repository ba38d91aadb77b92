import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { CAUTION } from '../../src/networks/coordination/options';
import { coordinationPairs } from '../../src/questions/coordination/pairs';

export default class CoordinationPairs extends FilesCommand {
  static override summary = 'List pairs of accounts that act together more often than chance explains.';
  static override description =
    'Two accounts share an object, such as a retweeted tweet, when both act on it within the window. Expected is ' +
    'the number that chance would give, from how close others come on those objects, and from the same pair shifted ' +
    'in time. Ratio is shared ÷ expected. P says how sure that is, corrected for all the pairs that could have been tested. ' +
    CAUTION;
  static override examples = [
    'tweetgraph coordination pairs tweets.jsonl',
    'tweetgraph coordination pairs tweets.jsonl --by text,url --window 5m',
    'tweetgraph coordination pairs tweets.jsonl --alpha 1 --min-shared 1 -o every-pair.csv',
  ];
  static override flags = flagsOfQuestion(coordinationPairs);

  async run(): Promise<void> {
    await answer(coordinationPairs, await this.options(CoordinationPairs), {
      preview: 20,
      whenEmpty: 'No pair passes. --alpha 1 lists the pairs that chance explains too.',
      afterRows: CAUTION,
    });
  }
}
