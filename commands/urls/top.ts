import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { urlsTop } from '../../src/questions/urls/top';

export default class UrlsTop extends FilesCommand {
  static override summary = 'Rank web links, or their domains, by their tweets.';
  static override description =
    'A link counts once in a tweet, in the most expanded form that the file gives, without www., the fragment and ' +
    'tracking parameters. Nothing is fetched. Users is the number of distinct authors.';
  static override examples = [
    'tweetgraph urls top tweets.jsonl',
    'tweetgraph urls top tweets.jsonl --by domain --no-retweets',
  ];
  static override flags = flagsOfQuestion(urlsTop);

  async run(): Promise<void> {
    await answer(urlsTop, await this.options(UrlsTop), { whenEmpty: 'No web links.' });
  }
}
