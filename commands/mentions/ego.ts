import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsEgo } from '../../src/questions/mentions/ego';

export default class MentionsEgo extends FilesCommand {
  static override summary = 'List the edges around one user.';
  static override description = 'Gives every edge among the users within reach, in either direction, heaviest first.';
  static override examples = [
    'tweetgraph mentions ego tweets.jsonl --of nasa',
    'tweetgraph mentions ego tweets.jsonl --of nasa --depth 2 -o around-nasa.csv',
  ];
  static override flags = flagsOfQuestion(mentionsEgo);

  async run(): Promise<void> {
    await answer(mentionsEgo, await this.options(MentionsEgo), { preview: 20 });
  }
}
