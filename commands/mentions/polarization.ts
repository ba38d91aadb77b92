import { answer, flagsOfQuestion } from '../../src/cli/answer';
import { FilesCommand } from '../../src/cli/files-command';
import { polarizationTable } from '../../src/output/charts/network-tables';
import { mentionsPolarization } from '../../src/questions/mentions/polarization';

export default class MentionsPolarization extends FilesCommand {
  static override summary = 'Score how divided the network is, beside chance.';
  static override description =
    'Scores the two camps, or the two largest of --groups, with direction and weights ignored. The measures are ' +
    'modularity, ei (pairs inside less pairs across, over all) and rwc (how much random walks stay on their side). ' +
    'Chance and deviation come from networks that are rewired at random and keep every degree. Camps and communities ' +
    'are found afresh in each. Excess is observed less chance. To see what divides the camps, list them with ' +
    '"mentions camps --members", and read their tweets with "tweets --author".';
  static override examples = [
    'tweetgraph mentions polarization tweets.jsonl --kinds retweet',
    'tweetgraph mentions polarization edges.csv --rewirings 100',
    'tweetgraph mentions polarization tweets.jsonl --groups parties.csv',
  ];
  static override flags = flagsOfQuestion(mentionsPolarization);

  async run(): Promise<void> {
    await answer(mentionsPolarization, await this.options(MentionsPolarization), { drawing: polarizationTable });
  }
}
