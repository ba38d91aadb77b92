import { answer, flagsOfQuestion } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { formatOf } from '../src/cli/print-result';
import { splitTimelineChart, timelineChart } from '../src/output/charts/timeline-chart';
import { isSplit } from '../src/questions/split/options';
import { timeline } from '../src/questions/time/timeline';

export default class Timeline extends FilesCommand {
  static override summary = 'Chart the tweets over time.';
  static override description =
    'Quiet intervals have 0 tweets, and those that were not collected have no count. With --game, minute counts from' +
    ' the kick-off by the clock, and event marks the goals and half-time of the games file. With --spikes, spike says' +
    ' what happened in the intervals that stand out.';
  static override examples = [
    'tweetgraph timeline tweets.jsonl --every 1h',
    'tweetgraph timeline tweets.csv games.json --game swabou --before 15m --after 15m',
    'tweetgraph timeline tweets.jsonl --every 1h --split lang',
    'tweetgraph timeline tweets.csv --events cards.csv -o minutes.csv',
  ];
  static override flags = flagsOfQuestion(timeline);

  async run(): Promise<void> {
    const options = await this.options(Timeline);
    const spikes = options.spikes ?? (formatOf(options) === 'table' && !isSplit(options));
    // Only the labels of spikes need the text of the tweets.
    await answer(
      { ...timeline, reads: spikes ? undefined : [] },
      { ...options, spikes },
      { drawing: timelineChart, splitDrawing: splitTimelineChart },
    );
  }
}
