import { FilesCommand } from '../src/cli/files-command';
import { outputFlags } from '../src/cli/flags/output';
import { readFlags, storeFlags } from '../src/cli/flags/source';
import { printNotice } from '../src/cli/messages';
import { formatOf, printResult } from '../src/cli/print-result';
import { withProgress } from '../src/cli/progress';
import { addToStore } from '../src/session/import-files';

export default class Import extends FilesCommand {
  static override summary = 'Add files to a store, to ask many questions of them.';
  static override description =
    'Importing a file again changes nothing. When a tweet comes again, the fuller record and the higher counters win. ' +
    'A store can itself be imported into another store.';
  static override examples = [
    'tweetgraph import tweets.jsonl.gz',
    'tweetgraph import "2015/*.csv" games.json --db season.duckdb',
    'tweetgraph import day-1.jsonl.gz --db lake/',
    'tweetgraph import season.duckdb --db neo4j://localhost:7687',
  ];
  static override flags = { ...storeFlags, ...readFlags, ...outputFlags };

  async run(): Promise<void> {
    const options = await this.options(Import);
    const { rows, warnings } = await withProgress((listeners) =>
      addToStore(options.files, { ...options, ...listeners }),
    );
    await printResult(
      { columns: ['file', 'format', 'kept', 'duplicates', 'notices', 'skipped'], rows, warnings },
      options,
    );
    if (formatOf(options) === 'json') return;
    for (const { file, columns } of rows) {
      const pairs = Object.entries(columns ?? {}).map(([field, column]) => `${field}=${column}`);
      if (pairs.length > 0) printNotice(`Columns of ${file}: ${pairs.join(', ')}`);
    }
  }
}
