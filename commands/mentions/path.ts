import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsPath } from '../../src/questions/mentions/path';

export default class MentionsPath extends FilesCommand {
  static override summary = 'Find the shortest chain of mentions between two users.';
  static override description = 'Each step goes from an author to an account that they mention.';
  static override examples = [
    'tweetgraph mentions path tweets.jsonl --from esa --to nasa',
    'tweetgraph mentions path tweets.jsonl --from esa --to nasa --undirected',
  ];
  static override flags = flagsOfQuestion(mentionsPath);

  async run(): Promise<void> {
    await answer(mentionsPath, await this.options(MentionsPath));
  }
}
