import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { ages } from '../src/questions/ages';

export default class Ages extends FilesCommand {
  static override summary = "Estimate the spread of the authors' ages, from the wording of their tweets.";
  static override description =
    'The estimate is rough, and is given in aggregate only. Text leaves this machine only with --uclassify.';
  static override examples = [
    'tweetgraph ages tweets.jsonl --lexicon emnlp14age.csv --lang en --no-retweets',
    'tweetgraph ages tweets.jsonl --uclassify --sample 200',
  ];
  static override flags = flagsOfQuestion(ages);

  async run(): Promise<void> {
    await answer(ages, await this.options(Ages));
  }
}
