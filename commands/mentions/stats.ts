import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { record } from '../../src/output/table';
import { mentionsStats } from '../../src/questions/mentions/stats';

export default class MentionsStats extends FilesCommand {
  static override summary = 'Measure the mention network.';
  static override description =
    'Mentions counts every link, repeats included. Edges counts each ordered pair of users once.';
  static override examples = [
    'tweetgraph mentions stats tweets.jsonl',
    'tweetgraph mentions stats tweets.jsonl --kinds retweet',
  ];
  static override flags = flagsOfQuestion(mentionsStats);

  async run(): Promise<void> {
    await answer(mentionsStats, await this.options(MentionsStats), { drawing: record });
  }
}
