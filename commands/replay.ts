import { Flags } from '@oclif/core';
import { FilesCommand } from '../src/cli/files-command';
import { readFlags } from '../src/cli/flags/source';
import { printHint, printNotice, printWarnings } from '../src/cli/messages';
import { withProgress } from '../src/cli/progress';
import { DEFAULT_SOCKET } from '../src/collect/defaults';
import { speedOf } from '../src/collect/replay/pace';
import { ReplayServer } from '../src/collect/replay/server';
import { counted } from '../src/model/text/wording';

export default class Replay extends FilesCommand {
  static override summary = 'Serve files on a local port at their own pace, to try collecting without a key.';
  static override description =
    'Each tweet is one line of JSON, in time order. The clock starts with the first client, and one that connects later ' +
    'first gets what it has missed. The server stops a few seconds after a client has had everything.';
  static override examples = ['tweetgraph replay match.csv games.json --port 7777 --speed 60'];
  static override flags = {
    port: Flags.integer({
      helpValue: 'N',
      min: 0,
      max: 65_535,
      default: DEFAULT_SOCKET.port,
      summary: `The port on ${DEFAULT_SOCKET.host}. 0 picks a free one.`,
    }),
    speed: Flags.string({ helpValue: 'N|max', default: '1', summary: 'How many times faster than real time.' }),
    ...readFlags,
  };

  async run(): Promise<void> {
    const options = await this.options(Replay);
    const speed = speedOf(options.speed);
    const { record } = await import('../src/collect/replay/record');
    const { recording, warnings } = await withProgress((listeners) =>
      record(options.files, { ...options, ...listeners }),
    );
    const server = new ReplayServer(recording, speed, printNotice);
    try {
      printWarnings(warnings);
      const port = await server.listen(options.port);
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.close());
      printNotice(`Serving ${counted(recording.tweets, 'tweet')} on ${DEFAULT_SOCKET.host}:${port}`);
      printHint(`In another terminal: tweetgraph collect socket --port ${port}`);
      await server.closed;
    } finally {
      recording.close();
    }
  }
}
