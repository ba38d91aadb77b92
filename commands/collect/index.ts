import { Args, Command } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, recordFlags } from '../../src/cli/flags/collect';
import { UsageError } from '../../src/model/errors';
import { didYouMean } from '../../src/model/text/suggest';

export default class Collect extends Command {
  static override summary = 'Add live tweets to a store, which answers questions meanwhile.';
  static override description =
    'The source is x, bluesky, mastodon, socket, or - to follow standard input until it closes. Ctrl-C stores what has come, and stops.';
  static override usage = 'collect - [FLAGS]';
  static override examples = ['tail -f -n +1 stream.jsonl | tweetgraph collect - --db live.duckdb'];
  static override args = { source: Args.string({ description: '- for standard input.', ignoreStdin: true }) };
  static override flags = { ...collectFlags, ...recordFlags };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Collect);
    if (args.source !== '-') {
      const suggestion = args.source ? didYouMean(args.source, ['x', 'bluesky', 'mastodon', 'socket', 'profiles']) : '';
      throw new UsageError(`After collect comes x, bluesky, mastodon, socket, or - for standard input.${suggestion}`);
    }
    await runCollector('-', flags);
  }
}
