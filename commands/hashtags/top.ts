import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { hashtagsTop } from '../../src/questions/hashtags/top';

export default class HashtagsTop extends FilesCommand {
  static override summary = 'Rank hashtags by their tweets.';
  static override description =
    'A hashtag counts once in a tweet, in any case. Users is the number of distinct authors.';
  static override examples = [
    'tweetgraph hashtags top tweets.jsonl',
    'tweetgraph hashtags top tweets.csv games.json --unofficial --during-games',
  ];
  static override flags = flagsOfQuestion(hashtagsTop);

  async run(): Promise<void> {
    await answer(hashtagsTop, await this.options(HashtagsTop));
  }
}
