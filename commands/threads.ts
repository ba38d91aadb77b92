import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { threadTree } from '../src/output/charts/thread-tree';
import { threads } from '../src/questions/conversations/threads';

export default class Threads extends FilesCommand {
  static override summary = 'Rank reply threads by their tweets, or show one as a tree.';
  static override description =
    'A thread is a tree of replies. Its root is the highest tweet known, collected or not, at depth 0. Tweets and ' +
    'users count what was collected.';
  static override examples = [
    'tweetgraph threads tweets.jsonl',
    'tweetgraph threads tweets.jsonl --of 580325090367315968',
  ];
  static override flags = flagsOfQuestion(threads);

  async run(): Promise<void> {
    const options = await this.options(Threads);
    await answer(threads, options, options.of === undefined ? { whenEmpty: 'No threads.' } : { drawing: threadTree });
  }
}
