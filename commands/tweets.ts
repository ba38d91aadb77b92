import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { tweets } from '../src/questions/tweets';

export default class Tweets extends FilesCommand {
  static override summary = 'List tweets, oldest first.';
  static override description = 'A table in a terminal shows the first 20. A file or a pipe gets them all.';
  static override examples = [
    'tweetgraph tweets tweets.jsonl --author nasa',
    'tweetgraph tweets tweets.jsonl --hashtag coyg --no-retweets -o coyg.csv',
  ];
  static override flags = flagsOfQuestion(tweets);

  async run(): Promise<void> {
    await answer(tweets, await this.options(Tweets), { preview: 20 });
  }
}
