import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { compare } from '../src/questions/words/compare';

export default class Compare extends FilesCommand {
  static override summary = 'Find the words, hashtags, accounts or domains that set each part apart.';
  static override description =
    'Score is the z-score of the log-odds ratio of an item in a part against all other parts. Below 2 it may be chance.' +
    ' Every retweet counts, so one much retweeted text can lead a part: --no-retweets leaves them out.';
  static override examples = [
    'tweetgraph compare tweets.jsonl --groups camp --split group',
    'tweetgraph compare tweets.jsonl --split-at 2015-11-21T16:00 --by hashtags',
  ];
  static override flags = flagsOfQuestion(compare);

  async run(): Promise<void> {
    await answer(compare, await this.options(Compare));
  }
}
