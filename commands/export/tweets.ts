import { Flags } from '@oclif/core';
import { FilesCommand } from '../../src/cli/files-command';
import { sourceFlags } from '../../src/cli/flags/source';
import { printNotice, printWarnings } from '../../src/cli/messages';
import { printResult } from '../../src/cli/print-result';
import { withSession } from '../../src/cli/with-session';
import { exportTweets } from '../../src/output/export/warehouse/export-tweets';
import { checkExportFolder } from '../../src/output/export/warehouse/folder';
import { counted } from '../../src/model/text/wording';
import { flagsFor } from '../../src/cli/flags/from-options';
import { TWEET_EXPORT_OPTIONS, WAREHOUSE_OPTION } from '../../src/session/options';

export default class ExportTweets extends FilesCommand {
  static override summary = 'Write tweets, users and hourly sentiment as Parquet, for a warehouse.';
  static override description =
    'The tables tweets, users and sentiment_hourly are partitioned Hive-style by year, month, day and hour, in UTC. ' +
    'Running it again replaces them.';
  static override examples = [
    'tweetgraph export tweets tweets.jsonl -o warehouse',
    'tweetgraph export tweets --db season.duckdb --lang en --anonymize -o shared',
  ];
  static override flags = {
    ...sourceFlags,
    ...flagsFor(TWEET_EXPORT_OPTIONS),
    ...flagsFor({ output: { ...WAREHOUSE_OPTION, required: true } }),
    json: Flags.boolean({ helpGroup: 'OUTPUT', summary: 'Print what was written, as JSON.' }),
  };

  async run(): Promise<void> {
    const { output, json, ...options } = await this.options(ExportTweets);
    checkExportFolder(output);
    const written = await withSession(options, async (session) =>
      exportTweets(await session.contextFor(options), output, options),
    );
    if (json) return printResult({ ...written, columns: [] }, { json });
    printWarnings(written.warnings);
    for (const { folder, rows } of written.rows) printNotice(`Wrote ${counted(rows, 'row')} to ${folder}`);
  }
}
