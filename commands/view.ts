import { Flags } from '@oclif/core';
import { FilesCommand } from '../src/cli/files-command';
import { jsonFlag } from '../src/cli/flags/output';
import { sourceFlags } from '../src/cli/flags/source';
import { printWarnings } from '../src/cli/messages';
import { printResult } from '../src/cli/print-result';
import { MOST_TWEETS_IN_MEMORY_FOR_PAGE, openFlag, showPage } from '../src/cli/show-page';
import { withSession } from '../src/cli/with-session';
import { flagsFor } from '../src/cli/flags/from-options';
import { VIEW_OPTIONS } from '../src/session/options';

export default class View extends FilesCommand {
  static override summary = 'Draw the networks and charts in one HTML page, or a network as SVG or PNG.';
  static override description =
    'The page works offline and can be mailed. It holds a sample of the tweets, unless it is anonymized. A large network is cut to its strongest nodes.';
  static override examples = [
    'tweetgraph view tweets.jsonl',
    'tweetgraph view tweets.csv games.json --title "Derby day" --tz Europe/London',
    'tweetgraph view tweets.jsonl --anonymize -o shared.html',
    'tweetgraph view tweets.jsonl --top 500 -o core.html --no-open',
    'tweetgraph view tweets.jsonl --size-by pagerank --source "X search API" -o figure.svg',
  ];
  static override flags = {
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      default: 'tweetgraph.html',
      summary: 'The page to write. A name that ends in .svg or .png gives a figure.',
    }),
    ...openFlag,
    ...sourceFlags,
    ...flagsFor(VIEW_OPTIONS),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const options = await this.options(View);
    const { figureFormatOf } = await import('../src/output/page/figure/write-figure');
    const { checkViewOptions, writeView } = await import('../src/output/page/write-view');
    checkViewOptions(options.output, options);
    const written = await withSession(
      options,
      async (session) => writeView(await session.contextFor(options), options.output, options),
      MOST_TWEETS_IN_MEMORY_FOR_PAGE,
    );
    if (options.json) await printResult({ ...written, columns: [] }, { json: true });
    else printWarnings(written.warnings);
    await showPage(options.output, { ...options, open: options.open && !figureFormatOf(options.output) });
  }
}
