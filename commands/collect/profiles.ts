import { Command, Flags } from '@oclif/core';
import { runProfileLookup } from '../../src/cli/collect';
import { collectFlags, serviceFlags } from '../../src/cli/flags/collect';

export default class CollectProfiles extends Command {
  static override summary = "Give a store's Bluesky accounts their handles, names and followers.";
  static override description =
    'Files from Jetstream name accounts by DID alone, as in did:plc:…. ' +
    "This sends the DIDs that have no profile yet to Bluesky's public API, which needs no key, and stores the answers.";
  static override examples = ['tweetgraph collect profiles --db posts.duckdb'];
  static override flags = {
    refresh: Flags.boolean({ summary: 'Also look up the accounts that have a profile already.' }),
    endpoint: serviceFlags.endpoint,
    db: collectFlags.db,
    json: collectFlags.json,
  };

  async run(): Promise<void> {
    await runProfileLookup((await this.parse(CollectProfiles)).flags);
  }
}
