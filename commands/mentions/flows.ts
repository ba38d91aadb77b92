import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { flowTable } from '../../src/output/charts/network-tables';
import { mentionsFlows } from '../../src/questions/mentions/flows';

export default class MentionsFlows extends FilesCommand {
  static override summary = 'Count who talks to whom among communities, camps or your own groups.';
  static override description =
    'Expected is the links that one group sends, times the links that the other receives, divided by all links. ' +
    'A ratio above 1 is more than that. Assortativity is 1 when every link stays in its group. ' +
    'By chance it is 0 for your own groups, but far more for communities and camps, which are chosen to keep links inside. ' +
    'There it stands beside its value on rewired networks.';
  static override examples = [
    'tweetgraph mentions flows tweets.jsonl',
    'tweetgraph mentions flows tweets.jsonl --groups camp',
    'tweetgraph mentions flows tweets.jsonl --groups parties.csv',
    'tweetgraph mentions flows edges.csv --node-table members.csv --groups party',
  ];
  static override flags = flagsOfQuestion(mentionsFlows);

  async run(): Promise<void> {
    await answer(mentionsFlows, await this.options(MentionsFlows), { drawing: flowTable, preview: 25 });
  }
}
