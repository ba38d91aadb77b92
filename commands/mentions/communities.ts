import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { communityTable } from '../../src/output/charts/network-tables';
import { mentionsCommunities } from '../../src/questions/mentions/communities';

export default class MentionsCommunities extends FilesCommand {
  static override summary = 'Find the groups who talk among themselves.';
  static override description =
    'Uses the Leiden method, seeded, on weighted edges with their direction ignored. Every community is connected. ' +
    'The label names what sets it apart. The modularity is that of all the communities together.';
  static override examples = [
    'tweetgraph mentions communities tweets.jsonl',
    'tweetgraph mentions communities tweets.jsonl --kinds retweet --limit 5',
    'tweetgraph mentions communities edges.csv --resolution 2 --unweighted',
  ];
  static override flags = flagsOfQuestion(mentionsCommunities);

  async run(): Promise<void> {
    await answer(mentionsCommunities, await this.options(MentionsCommunities), { drawing: communityTable });
  }
}
