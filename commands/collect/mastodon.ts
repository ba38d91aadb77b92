import { Command, Flags } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, pollingFlags, serviceFlags } from '../../src/cli/flags/collect';
import { LIST } from '../../src/cli/flags/list';
import { MASTODON_DEFAULTS } from '../../src/collect/defaults';

export default class CollectMastodon extends Command {
  static override summary = 'Poll hashtags on Mastodon servers. Most need no key.';
  static override description =
    'It first works back through all that the server has, or as far as --since. ' +
    'The store remembers where each hashtag on each server has got to, so the same command carries on from there. ' +
    'For a server that needs a login, set MASTODON_ACCESS_TOKEN.';
  static override examples = [
    'tweetgraph collect mastodon --endpoint https://mastodon.social --hashtag football --since 24h',
    'tweetgraph collect mastodon --endpoint mastodon.social,mstdn.jp --hashtag worldcup,fediFC --once',
  ];
  static override flags = {
    endpoint: Flags.string({ ...LIST, helpValue: 'URL', summary: 'The server to ask, or several.' }),
    hashtag: Flags.string({ ...LIST, helpValue: 'TAG', summary: 'The hashtag to collect, or several.' }),
    ...pollingFlags(MASTODON_DEFAULTS.every),
    since: serviceFlags.since,
    ...collectFlags,
  };

  async run(): Promise<void> {
    await runCollector('mastodon', (await this.parse(CollectMastodon)).flags);
  }
}
