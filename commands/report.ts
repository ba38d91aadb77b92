import { Flags } from '@oclif/core';
import { FilesCommand } from '../src/cli/files-command';
import { flagsFor } from '../src/cli/flags/from-options';
import { jsonFlag } from '../src/cli/flags/output';
import { sourceFlags } from '../src/cli/flags/source';
import { guardOutputs } from '../src/cli/guard-outputs';
import { printWarnings } from '../src/cli/messages';
import { printResult } from '../src/cli/print-result';
import { MOST_TWEETS_IN_MEMORY_FOR_PAGE, openFlag, showPage } from '../src/cli/show-page';
import { withSession } from '../src/cli/with-session';
import { figureFilesOf, isMarkdown } from '../src/output/report/files';
import { checkSplit } from '../src/questions/split/options';
import { OPEN_OPTIONS, REPORT_OPTIONS, SCOPE_OPTIONS } from '../src/session/options';

export default class Report extends FilesCommand {
  static override summary = 'Write a report with findings, figures and methods, to publish and repeat.';
  static override description =
    'It holds the sections that the data supports, and under each table and figure the command that gives it. ' +
    'The same input gives the same bytes. It works offline, and prints on A4.';
  static override examples = [
    'tweetgraph report tweets.jsonl',
    'tweetgraph report tweets.csv games.json --title "Derby day" --tz Europe/London -o derby.html',
    'tweetgraph report tweets.csv --split airline',
    'tweetgraph report edges.csv --groups parties.csv -o report.md',
    'tweetgraph report --db season.duckdb --anonymize',
  ];
  static override flags = {
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      default: 'tweetgraph-report.html',
      summary: 'The file to write. A name that ends in .md gives Markdown, with SVG figures beside it.',
    }),
    ...openFlag,
    ...flagsFor(REPORT_OPTIONS),
    ...sourceFlags,
    ...flagsFor(SCOPE_OPTIONS),
    ...jsonFlag,
  };

  async run(): Promise<void> {
    const options = await this.options(Report);
    checkSplit(options);
    const inputOptions = { ...OPEN_OPTIONS, ...SCOPE_OPTIONS };
    for (const output of figureFilesOf(options.output)) await guardOutputs(inputOptions, { ...options, output });
    const { reportOn } = await import('../src/cli/report');
    const written = await withSession(
      options,
      (session) => reportOn(session, options, this.config.version),
      MOST_TWEETS_IN_MEMORY_FOR_PAGE,
    );
    if (options.json) await printResult({ ...written, columns: [] }, { json: true });
    else printWarnings(written.warnings);
    await showPage(options.output, { ...options, open: options.open && !isMarkdown(options.output) });
  }
}
