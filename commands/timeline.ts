import { Flags } from '@oclif/core';
import { answer, questionFlags } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { eventsFlag } from '../src/cli/flags/events';
import { timelineChart } from '../src/output/charts/timeline-chart';
import { timeline } from '../src/questions/time/timeline';

export default class Timeline extends FilesCommand {
  static override summary = 'Chart the tweets over time.';
  static override description =
    'Empty intervals are included. With --game, minute counts from the kick-off by the clock, and event marks the' +
    ' goals and half-time.';
  static override examples = [
    'tweetgraph timeline tweets.jsonl --every 1h',
    'tweetgraph timeline tweets.csv games.json --game swabou --before 15m --after 15m',
    'tweetgraph timeline tweets.csv --events cards.csv -o minutes.csv',
  ];
  static override flags = {
    every: Flags.string({ helpValue: 'DURATION', summary: 'The interval, as in 30s, 5m, 1h, 1d or 1w. Default: 1m.' }),
    before: Flags.string({ helpValue: 'DURATION', summary: 'With --game, how much of the build-up to add.' }),
    after: Flags.string({ helpValue: 'DURATION', summary: 'With --game, how much of the aftermath to add.' }),
    ...eventsFlag,
    ...questionFlags,
  };

  async run(): Promise<void> {
    await answer(timeline, await this.options(Timeline), { drawing: timelineChart });
  }
}
