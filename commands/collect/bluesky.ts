import { Command, Flags } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, serviceFlags } from '../../src/cli/flags/collect';
import { LIST } from '../../src/cli/flags/list';

export default class CollectBluesky extends Command {
  static override summary = "Follow Bluesky's Jetstream, or read accounts' past posts. Needs no key.";
  static override description =
    'It keeps the posts with a keyword and their reposts, applies updates and deletions, and looks up the handles of their accounts. ' +
    'The store remembers where each list of keywords has got to, so the same command carries on from there.';
  static override examples = [
    "tweetgraph collect bluesky --track 'arsenal,#afc'",
    'tweetgraph collect bluesky --track-file clubs.txt --since 1h --for 2h --raw posts.jsonl',
    'tweetgraph collect bluesky --author bsky.app,atproto.com --since 30d',
  ];
  static override flags = {
    author: Flags.string({
      ...LIST,
      helpValue: 'HANDLE',
      summary: "Read these accounts' past posts and reposts, in place of the stream, and stop.",
    }),
    ...serviceFlags,
    profiles: Flags.boolean({
      allowNo: true,
      summary: 'Look up the handles, names and followers of accounts, which is the default.',
    }),
    'profiles-endpoint': Flags.string({
      helpValue: 'URL',
      summary: "Look them up here. A stream that is not Bluesky's own needs this for its handles.",
    }),
    ...collectFlags,
  };

  async run(): Promise<void> {
    await runCollector('bluesky', (await this.parse(CollectBluesky)).flags);
  }
}
