import { Command, Flags } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, pollingFlags, serviceFlags } from '../../src/cli/flags/collect';
import { X_DEFAULTS } from '../../src/collect/defaults';

export default class CollectX extends Command {
  static override summary = "Poll X's recent search. Needs X_BEARER_TOKEN.";
  static override description =
    'The first poll works back through the last 7 days, or as far as --since. ' +
    'The store remembers where each query has got to, so the same command carries on from there. ' +
    'X charges for what is read, and its keyword search returns no retweets.';
  static override examples = [
    'tweetgraph collect x --query "lakers lang:en" --since 10m --max 5000',
    'tweetgraph collect x --track-file clubs.txt --query "lang:en" --once',
  ];
  static override flags = {
    query: Flags.string({ char: 'q', helpValue: 'QUERY', summary: "The search, in X's own syntax." }),
    ...pollingFlags(X_DEFAULTS.every),
    ...serviceFlags,
    ...collectFlags,
    max: Flags.integer({
      helpValue: 'N',
      min: 1,
      default: X_DEFAULTS.max,
      summary: 'Stop after this many tweets. X charges for each.',
    }),
  };

  async run(): Promise<void> {
    await runCollector('x', (await this.parse(CollectX)).flags);
  }
}
