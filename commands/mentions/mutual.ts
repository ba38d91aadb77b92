import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsMutual } from '../../src/questions/mentions/mutual';

export default class MentionsMutual extends FilesCommand {
  static override summary = 'List the pairs who mention each other.';
  static override description = 'Pairs are ranked by their links in both directions together.';
  static override examples = [
    'tweetgraph mentions mutual tweets.jsonl',
    'tweetgraph mentions mutual tweets.jsonl --kinds reply --all',
  ];
  static override flags = flagsOfQuestion(mentionsMutual);

  async run(): Promise<void> {
    await answer(mentionsMutual, await this.options(MentionsMutual));
  }
}
