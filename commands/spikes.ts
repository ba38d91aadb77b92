import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { spikeTable } from '../src/output/charts/spike-table';
import { spikes } from '../src/questions/time/spikes';

export default class Spikes extends FilesCommand {
  static override summary = 'Find the spikes in the tweets, and say what happened.';
  static override description =
    'A spike is a sudden rise in the rate of tweets, or in talk of a football event. Lift is the rate at the peak ' +
    'over the rate just before. Terms are the names and phrases that set it apart, and example is its most telling ' +
    'tweet. Kind is goal, red card, penalty, kick-off, half-time, full-time or spam, or empty if the tweets do not ' +
    'say. Kind, score and scorer come from the tweets alone. Event comes from the games file or --events.';
  static override examples = ['tweetgraph spikes tweets.csv', 'tweetgraph spikes tweets.csv games.json --game swabou'];
  static override flags = flagsOfQuestion(spikes);

  async run(): Promise<void> {
    await answer(spikes, await this.options(Spikes), { drawing: spikeTable, whenEmpty: 'No spikes.' });
  }
}
