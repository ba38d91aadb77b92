import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { hashtagsSplit } from '../../src/questions/hashtags/split';

export default class HashtagsSplit extends FilesCommand {
  static override summary = 'Compare hashtags on the two sides of a latitude or a longitude.';
  static override description =
    "A share is of that side's located tweets. Side is where the share is greater, and lean is how surely, as a " +
    'z-score. A tweet on the line is north, or east.';
  static override examples = [
    'tweetgraph hashtags split tweets.jsonl --lat 54.95',
    'tweetgraph hashtags split tweets.jsonl --lon -1.5 --by lean --places',
  ];
  static override flags = flagsOfQuestion(hashtagsSplit);

  async run(): Promise<void> {
    await answer(hashtagsSplit, await this.options(HashtagsSplit));
  }
}
