import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { hashtagsCooccur } from '../../src/questions/hashtags/cooccur';

export default class HashtagsCooccur extends FilesCommand {
  static override summary = 'Rank the pairs of hashtags that share tweets.';
  static override description =
    'Jaccard is the share of the tweets with either hashtag that have both. NPMI is 1 for always together and 0 ' +
    'for chance.';
  static override examples = [
    'tweetgraph hashtags cooccur tweets.jsonl',
    'tweetgraph hashtags cooccur tweets.jsonl --with brexit',
  ];
  static override flags = flagsOfQuestion(hashtagsCooccur);

  async run(): Promise<void> {
    await answer(hashtagsCooccur, await this.options(HashtagsCooccur));
  }
}
