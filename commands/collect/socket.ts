import { Command, Flags } from '@oclif/core';
import { runCollector } from '../../src/cli/collect';
import { collectFlags, recordFlags } from '../../src/cli/flags/collect';
import { DEFAULT_SOCKET } from '../../src/collect/defaults';

export default class CollectSocket extends Command {
  static override summary = 'Read a TCP server that writes one JSON tweet per line.';
  static override description =
    'It connects again whenever the connection is lost, and stops by itself at the end of a tweetgraph replay.';
  static override examples = ['tweetgraph collect socket --port 7777 --db live.duckdb'];
  static override flags = {
    host: Flags.string({ helpValue: 'HOST', default: DEFAULT_SOCKET.host, summary: "The server's name or address." }),
    port: Flags.integer({ helpValue: 'N', min: 1, max: 65_535, default: DEFAULT_SOCKET.port, summary: 'Its port.' }),
    once: Flags.boolean({ summary: 'Stop when the server closes the connection.' }),
    ...collectFlags,
    ...recordFlags,
  };

  async run(): Promise<void> {
    await runCollector('socket', (await this.parse(CollectSocket)).flags);
  }
}
