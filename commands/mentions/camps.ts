import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsCamps } from '../../src/questions/mentions/camps';

export default class MentionsCamps extends FilesCommand {
  static override summary = 'Split the network into two camps with few links between them.';
  static override description =
    'Splits the largest connected part, with direction and weights ignored. A seeded search cuts as few linked pairs ' +
    'as it can, while the smaller camp keeps a quarter of the accounts and each camp has at least as many pairs ' +
    'inside as across. Any network splits in two: "mentions polarization" says whether it does so more than chance.';
  static override examples = [
    'tweetgraph mentions camps tweets.jsonl --kinds retweet',
    'tweetgraph mentions camps edges.csv --balance 0.4',
    'tweetgraph mentions camps tweets.jsonl --members -o camps.csv',
  ];
  static override flags = flagsOfQuestion(mentionsCamps);

  async run(): Promise<void> {
    await answer(mentionsCamps, await this.options(MentionsCamps), {
      preview: 25,
      afterRows: 'Any network splits in two. "mentions polarization" says whether this one does so more than chance.',
    });
  }
}
