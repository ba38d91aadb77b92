import { Command } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, serviceFlags } from '../../src/cli/flags/collect';

export default class CollectBluesky extends Command {
  static override summary = "Follow Bluesky's Jetstream. Needs no key.";
  static override description =
    'It keeps the posts with a keyword and their reposts, and removes those that are deleted. ' +
    'The store remembers where each list of keywords has got to, so the same command carries on from there.';
  static override examples = [
    "tweetgraph collect bluesky --track 'arsenal,#afc'",
    'tweetgraph collect bluesky --track-file clubs.txt --since 1h --for 2h --raw posts.jsonl',
  ];
  static override flags = { ...serviceFlags, ...collectFlags };

  async run(): Promise<void> {
    await runCollector('bluesky', (await this.parse(CollectBluesky)).flags);
  }
}
