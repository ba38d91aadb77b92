import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { profileCard } from '../../src/output/charts/network-tables';
import { mentionsProfile } from '../../src/questions/mentions/profile';

export default class MentionsProfile extends FilesCommand {
  static override summary = 'Show one account at a glance.';
  static override description =
    'Gives its profile, its place in the mention network, whom it talks with most, and its hashtags and domains. ' +
    'First and last are the times of its own tweets or, if it has none, of those that mention it.';
  static override examples = [
    'tweetgraph mentions profile tweets.jsonl --of nasa',
    'tweetgraph mentions profile --db season.duckdb --of nasa --json',
  ];
  static override flags = flagsOfQuestion(mentionsProfile);

  async run(): Promise<void> {
    await answer(mentionsProfile, await this.options(MentionsProfile), { drawing: profileCard });
  }
}
