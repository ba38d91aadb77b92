import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { spikeTable } from '../src/output/charts/spike-table';
import { spikes } from '../src/questions/time/spikes';

export default class Spikes extends FilesCommand {
  static override summary = 'Find the bursts of tweets, and what they were about.';
  static override description =
    'Bursts are found from the times of the tweets alone. Lift is the rate at the peak over the rate just before.' +
    ' Terms are the words that set a burst apart from the minutes before it, and event is the known goal, break ' +
    'or event that it coincides with.';
  static override examples = ['tweetgraph spikes tweets.csv', 'tweetgraph spikes tweets.csv games.json --game swabou'];
  static override flags = flagsOfQuestion(spikes);

  async run(): Promise<void> {
    await answer(spikes, await this.options(Spikes), { drawing: spikeTable });
  }
}
