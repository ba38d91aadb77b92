import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { tweetTable } from '../src/output/charts/tweet-table';
import { tweets } from '../src/questions/tweets';

export default class Tweets extends FilesCommand {
  static override summary = 'List tweets, oldest first.';
  static override description =
    'A table in a terminal shows the first 20. A file or a pipe gets them all, with their attributes.';
  static override examples = [
    'tweetgraph tweets tweets.jsonl --author nasa',
    'tweetgraph tweets tweets.jsonl --hashtag coyg --no-retweets -o coyg.csv',
  ];
  static override flags = flagsOfQuestion(tweets);

  async run(): Promise<void> {
    const options = await this.options(Tweets);
    await answer(tweets, options, { preview: 20, drawing: options.keep ? undefined : tweetTable });
  }
}
