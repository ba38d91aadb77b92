import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { countries } from '../src/questions/places/countries';

export default class Countries extends FilesCommand {
  static override summary = 'Count tweets by country.';
  static override description =
    "A tweet's country is that of its place, in whatever language it is named, or else the one at its coordinates. " +
    'The rows add up to all the tweets, with those of no known country last.';
  static override examples = ['tweetgraph countries tweets.jsonl', 'tweetgraph countries tweets.jsonl --min 100'];
  static override flags = flagsOfQuestion(countries);

  async run(): Promise<void> {
    await answer(countries, await this.options(Countries));
  }
}
