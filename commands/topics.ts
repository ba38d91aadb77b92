import { Flags } from '@oclif/core';
import { answer, questionFlags } from '../src/cli/answer';
import { FilesCommand } from '../src/cli/files-command';
import { TOPIC_GROUPINGS, topics } from '../src/questions/topics/topics';

export default class Topics extends FilesCommand {
  static override summary = 'Count the tweets for each category of keywords.';
  static override description =
    'Keywords match as whole words, without case. A tweet counts once in each topic that it matches, or else in "none".';
  static override examples = [
    'tweetgraph topics tweets.jsonl',
    'tweetgraph topics tweets.jsonl --set risk --by country',
    'tweetgraph topics tweets.jsonl --set my-topics.yaml',
  ];
  static override flags = {
    by: Flags.option({ options: TOPIC_GROUPINGS })({ helpValue: 'country', summary: 'Count for each country.' }),
    ...questionFlags,
    set: Flags.string({
      helpValue: 'NAME|FILE',
      summary: 'activities, risk, or your own topics in YAML, JSON or CSV. Default: activities.',
    }),
  };

  async run(): Promise<void> {
    await answer(topics, await this.options(Topics));
  }
}
