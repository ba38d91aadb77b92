import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { mentionsCommunities } from '../../src/questions/mentions/communities';

export default class MentionsCommunities extends FilesCommand {
  static override summary = 'Find the groups who talk among themselves.';
  static override description = 'Uses the Louvain method, seeded, on weighted edges with their direction ignored.';
  static override examples = [
    'tweetgraph mentions communities tweets.jsonl',
    'tweetgraph mentions communities tweets.jsonl --kinds retweet --limit 5',
  ];
  static override flags = flagsOfQuestion(mentionsCommunities);

  async run(): Promise<void> {
    await answer(mentionsCommunities, await this.options(MentionsCommunities));
  }
}
