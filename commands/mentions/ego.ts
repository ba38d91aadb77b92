import { Flags } from '@oclif/core';
import { answer, questionFlags } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { linkFlags } from '../../src/cli/flags/network';
import { mentionsEgo } from '../../src/questions/mentions/ego';

export default class MentionsEgo extends FilesCommand {
  static override summary = 'List the edges around one user.';
  static override description = 'Gives every edge among the users within reach, in either direction, heaviest first.';
  static override examples = [
    'tweetgraph mentions ego tweets.jsonl --of nasa',
    'tweetgraph mentions ego tweets.jsonl --of nasa --depth 2 -o around-nasa.csv',
  ];
  static override flags = {
    of: Flags.string({ required: true, helpValue: 'USER', summary: 'A handle or an account id.' }),
    depth: Flags.integer({ min: 1, helpValue: 'N', summary: 'How many steps to go. Default: 1.' }),
    ...linkFlags,
    ...questionFlags,
  };

  async run(): Promise<void> {
    await answer(mentionsEgo, await this.options(MentionsEgo), { preview: 20 });
  }
}
