import { FilesCommand } from '../src/cli/files-command';
import { flagsFor } from '../src/cli/flags/from-options';
import { outputFlags } from '../src/cli/flags/output';
import { printNotice, showStatus } from '../src/cli/messages';
import { printResult } from '../src/cli/print-result';
import { watchingSpark } from '../src/cli/spark';
import { UsageError } from '../src/model/errors';
import { compact } from '../src/session/compact';
import { COMPACT_OPTIONS } from '../src/session/options';

export default class Compact extends FilesCommand {
  static override summary = "Merge a lake's imports into its tables, so that questions are quick.";
  static override description =
    'It changes no answer, and may run beside imports, questions and another compact. ' +
    'It prints how many parts it merged, and the tweets, users and folder of the merged tables.';
  static override examples = ['tweetgraph compact --db lake/', 'tweetgraph compact --db lake/ --grace 0'];
  static override usage = 'compact [FLAGS]';
  static override args = {} as typeof FilesCommand.args;
  static override flags = { ...flagsFor(COMPACT_OPTIONS), ...outputFlags };

  async run(): Promise<void> {
    const options = await this.options(Compact);
    if (options.files.length > 0) throw new UsageError('compact takes no files. Name the lake with --db FOLDER/.');
    const onTable = (table: string): void => showStatus(`Merging ${table}…`);
    const row = await watchingSpark(options, (watchers) =>
      compact({ ...options, ...watchers, onNotice: printNotice, onTable }),
    ).finally(() => showStatus(''));
    await printResult({ columns: ['parts', 'tweets', 'users', 'folder'], rows: [row], warnings: [] }, options);
  }
}
