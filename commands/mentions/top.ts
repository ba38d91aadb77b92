import { Flags } from '@oclif/core';
import { answer, questionFlags } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { linkFlags } from '../../src/cli/flags/network';
import { mentionsTop, USER_RANKINGS } from '../../src/questions/mentions/top';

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
  static override flags = {
    by: Flags.option({ options: USER_RANKINGS })({
      helpValue: 'RANKING',
      summary: `${USER_RANKINGS.join(', ')}. Default: in.`,
    }),
    ...linkFlags,
    ...questionFlags,
  };

  async run(): Promise<void> {
    await answer(mentionsTop, await this.options(MentionsTop));
  }
}
