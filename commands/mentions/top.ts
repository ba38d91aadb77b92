import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsTop } from '../../src/questions/mentions/top';

export default class MentionsTop extends FilesCommand {
  static override summary = 'Rank who is mentioned most, or mentions most.';
  static override description =
    'In and out count distinct users. Received and sent count links, repeats included. Betweenness is exact on ' +
    'small networks, and sampled on large ones.';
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
