import { FilesCommand } from '../src/cli/files-command';
import { flagsFor } from '../src/cli/flags/from-options';
import { sourceFlags } from '../src/cli/flags/source';
import { printHint } from '../src/cli/messages';
import { withProgress } from '../src/cli/progress';
import { checkOptions } from '../src/model/check-options';
import { STOP_SIGNALS } from '../src/model/temporary-files';
import { OPEN_OPTIONS, PAGE_OPTIONS } from '../src/session/options';

// The server's workers share the tweets through a store, so there is no engine to choose.
const { engine, ...inputFlags } = sourceFlags;

const stopRequested = (): Promise<unknown> =>
  new Promise((stop) => {
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });

export default class Serve extends FilesCommand {
  static override summary = 'Explore a whole collection in the browser, or over HTTP.';
  static override description =
    'It listens on 127.0.0.1 only, needs the token in the URL that it prints, and changes nothing in the store. The page follows a running collect or import. Every question is at /api, as in /api/mentions/top?limit=3&token=….';
  static override examples = [
    'tweetgraph serve --db season.duckdb',
    'tweetgraph serve tweets.csv games.json --tz Europe/London',
    'tweetgraph serve --db neo4j://localhost --port 8080 --no-open',
  ];
  static override flags = {
    ...flagsFor({
      port: {
        type: 'integer',
        min: 0,
        max: 65_535,
        value: 'N',
        summary: 'The port. Default: 0, which picks a free one.',
      },
      open: { type: 'boolean', negatable: true, summary: 'With --no-open, start no browser.' },
    }),
    ...inputFlags,
    ...flagsFor(PAGE_OPTIONS),
  };

  async run(): Promise<void> {
    const { port = 0, open = true, ...options } = await this.options(Serve);
    const { startServer } = await import('../src/cli/serve/server');
    const input = checkOptions(OPEN_OPTIONS, options).options;
    const page = checkOptions(PAGE_OPTIONS, options).options;
    const server = await withProgress((listeners) => startServer({ input: { ...input, ...listeners }, page }, port));
    const stopped = stopRequested();
    process.stdout.write(`${server.url}\n`);
    const { openInBrowser } = await import('../src/output/page/open-in-browser');
    const isOpened = open && (await openInBrowser(new URL(server.url)));
    printHint(`${isOpened ? '' : 'Open that address in a browser. '}Ctrl-C stops the server.`);
    await stopped;
    await server.close();
  }
}
