import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { sentiment } from '../src/questions/sentiment/sentiment';

export default class Sentiment extends FilesCommand {
  static override summary = 'Count positive, neutral and negative tweets, with their average engagement.';
  static override description =
    'Each tweet in English has a score from -1 to 1, worked out offline from its words and emoji. Other tweets are ' +
    'unscored. An average leaves out the tweets that lack its counter.';
  static override examples = [
    'tweetgraph sentiment tweets.jsonl',
    'tweetgraph sentiment tweets.jsonl --by hour --threshold 0.3',
    'tweetgraph sentiment tweets.csv games.json --by team',
  ];
  static override flags = flagsOfQuestion(sentiment);

  async run(): Promise<void> {
    await answer(sentiment, await this.options(Sentiment), { preview: 40 });
  }
}
