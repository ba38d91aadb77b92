import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { topics } from '../src/questions/topics/topics';

export default class Topics extends FilesCommand {
  static override summary = 'Count the tweets for each category of keywords.';
  static override description =
    'Keywords match as whole words, without case. A tweet counts once in each topic that it matches, or else in "none".';
  static override examples = [
    'tweetgraph topics tweets.jsonl',
    'tweetgraph topics tweets.jsonl --set risk --by country',
    'tweetgraph topics tweets.jsonl --set my-topics.yaml',
  ];
  static override flags = flagsOfQuestion(topics);

  async run(): Promise<void> {
    await answer(topics, await this.options(Topics));
  }
}
