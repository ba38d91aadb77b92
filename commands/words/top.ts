import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { wordsTop } from '../../src/questions/words/top';

export default class WordsTop extends FilesCommand {
  static override summary = 'Rank words by their tweets.';
  static override description =
    'A word counts once in a tweet, in any case. Handles, hashtags and web links are no words. Users is the number of' +
    ' distinct authors.';
  static override examples = [
    'tweetgraph words top tweets.jsonl --no-retweets',
    'tweetgraph words top tweets.jsonl --split day --limit 5',
  ];
  static override flags = flagsOfQuestion(wordsTop);

  async run(): Promise<void> {
    await answer(wordsTop, await this.options(WordsTop));
  }
}
