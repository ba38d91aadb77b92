import { Flags } from '@oclif/core';
import { answer, questionFlags } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { ages } from '../src/questions/ages';

const helpGroup = 'UCLASSIFY';

export default class Ages extends FilesCommand {
  static override summary = "Estimate the spread of the authors' ages, from the wording of their tweets.";
  static override description =
    'The estimate is rough, and is given in aggregate only. Text leaves this machine only with --uclassify.';
  static override examples = [
    'tweetgraph ages tweets.jsonl --lexicon emnlp14age.csv --lang en --no-retweets',
    'tweetgraph ages tweets.jsonl --uclassify --sample 200',
  ];
  static override flags = {
    lexicon: Flags.string({ helpValue: 'FILE', summary: 'A table of terms and weights, with a row "_intercept".' }),
    uclassify: Flags.boolean({
      helpGroup,
      summary: "Send a sample to uClassify's Ageanalyzer, with the key in $UCLASSIFY_KEY.",
    }),
    sample: Flags.integer({ helpGroup, helpValue: 'N', min: 1, summary: 'How many tweets to send. Default: 100.' }),
    seed: Flags.integer({ helpGroup, helpValue: 'N', min: 0, summary: 'Picks the sample. Default: 1.' }),
    endpoint: Flags.string({ helpGroup, helpValue: 'URL', summary: 'Default: https://api.uclassify.com/v1.' }),
    timeout: Flags.integer({
      helpGroup,
      helpValue: 'SECONDS',
      min: 1,
      summary: 'How long to wait for each answer. Default: 30.',
    }),
    ...questionFlags,
  };

  async run(): Promise<void> {
    await answer(ages, await this.options(Ages));
  }
}
