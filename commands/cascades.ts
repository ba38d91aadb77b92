import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { cascadeTable } from '../src/output/charts/cascade-table';
import { cascades } from '../src/questions/conversations/cascades';

export default class Cascades extends FilesCommand {
  static override summary = 'Rank tweets by how far and how fast they were retweeted and quoted.';
  static override description =
    "It counts the retweets and quotes in the collection, and not the platform's counters. medianDelay is the " +
    'seconds from a tweet until half of them were posted.';
  static override examples = [
    'tweetgraph cascades tweets.jsonl',
    'tweetgraph cascades tweets.jsonl --by speed --min-shares 5',
  ];
  static override flags = flagsOfQuestion(cascades);

  async run(): Promise<void> {
    await answer(cascades, await this.options(Cascades), {
      drawing: cascadeTable,
      whenEmpty: 'No retweets or quotes.',
    });
  }
}
