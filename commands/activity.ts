import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { heatMapIn } from '../src/output/charts/heat-map';
import { activity } from '../src/questions/time/activity';

export default class Activity extends FilesCommand {
  static override summary = 'Map the tweets by weekday and hour.';
  static override description =
    'Anomaly marks an hour that is far out of line with its neighbours, such as one that a collector replayed.' +
    ' Hours is how much of that hour of the week was collected. With none, there is no count.';
  static override examples = [
    'tweetgraph activity tweets.jsonl --tz Europe/London',
    'tweetgraph activity tweets.jsonl -o week.csv',
  ];
  static override flags = flagsOfQuestion(activity);

  async run(): Promise<void> {
    const options = await this.options(Activity);
    await answer(activity, options, { drawing: heatMapIn(options.tz ?? 'UTC') });
  }
}
