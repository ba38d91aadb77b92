import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { CAUTION } from '../../src/networks/coordination/options';
import { coordinationEvidence } from '../../src/questions/coordination/evidence';

export default class CoordinationEvidence extends FilesCommand {
  static override summary = 'List the tweets behind the coordinated pairs of one account.';
  static override description =
    'Gives a row for each object that a pair shares, with the closest two tweets and the seconds between them. ' +
    CAUTION;
  static override examples = [
    'tweetgraph coordination evidence tweets.jsonl --of nasa',
    'tweetgraph coordination evidence tweets.jsonl --of nasa --with esa --by url',
  ];
  static override flags = flagsOfQuestion(coordinationEvidence);

  async run(): Promise<void> {
    await answer(coordinationEvidence, await this.options(CoordinationEvidence), {
      preview: 20,
      whenEmpty:
        'Nothing to show. Use the --by and --window that found the pair, or --alpha 1 --min-shared 1 for all it shares.',
      afterRows: CAUTION,
    });
  }
}
