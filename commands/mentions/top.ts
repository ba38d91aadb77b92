import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { METRICS } from '../../src/networks/metrics/catalog';
import { mentionsTop, metricOf, USER_RANKINGS } from '../../src/questions/mentions/top';

export default class MentionsTop extends FilesCommand {
  static override summary = 'Rank who is mentioned most, or mentions most.';
  static override description = [
    ...USER_RANKINGS.map((by) => `${by}: ${METRICS[metricOf(by)].definition}`),
    'Measures of shortest paths are exact on small networks. On large ones they are sampled, with a warning.',
  ].join('\n');
  static override examples = [
    'tweetgraph mentions top tweets.jsonl',
    'tweetgraph mentions top tweets.jsonl --by out --limit 25',
    'tweetgraph mentions top tweets.jsonl --by pagerank --all -o ranks.csv',
  ];
  static override flags = flagsOfQuestion(mentionsTop);

  async run(): Promise<void> {
    await answer(mentionsTop, await this.options(MentionsTop));
  }
}
