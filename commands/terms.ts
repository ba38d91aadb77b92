import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { terms } from '../src/questions/topics/terms';

export default class Terms extends FilesCommand {
  static override summary = 'Count the tweets for each entry of a watch list.';
  static override description =
    'Entries match as whole words, without case. A table in a terminal shows the first 20. A file or a pipe gets them all.';
  static override examples = [
    'tweetgraph terms tweets.jsonl --list watch.txt',
    'tweetgraph terms tweets.jsonl --list watch.txt --substring -o counts.csv',
  ];
  static override flags = flagsOfQuestion(terms);

  async run(): Promise<void> {
    await answer(terms, await this.options(Terms), { preview: 20 });
  }
}
