import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { CAUTION } from '../../src/networks/coordination/options';
import { coordinationGroups } from '../../src/questions/coordination/groups';

export default class CoordinationGroups extends FilesCommand {
  static override summary = 'List groups of accounts that act together, with what they pushed and when.';
  static override description =
    'A group is a connected part of the pairs that `coordination pairs` lists, so not every two members need be a ' +
    'pair. Ratio is how many times more its pairs share than chance would give, and p is that of its surest pair. ' +
    CAUTION;
  static override examples = [
    'tweetgraph coordination groups tweets.jsonl',
    'tweetgraph coordination groups tweets.jsonl --by text --similarity 0.8',
  ];
  static override flags = flagsOfQuestion(coordinationGroups);

  async run(): Promise<void> {
    await answer(coordinationGroups, await this.options(CoordinationGroups), {
      preview: 20,
      whenEmpty: 'No pair passes, so there is no group.',
      afterRows: CAUTION,
    });
  }
}
