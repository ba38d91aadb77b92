import { FilesCommand } from '../src/cli/files-command';
import { outputFlags } from '../src/cli/flags/output';
import { readFlags } from '../src/cli/flags/source';
import { inspection } from '../src/cli/inspection';
import { printResult } from '../src/cli/print-result';
import { inspect } from '../src/session/inspect';

export default class Inspect extends FilesCommand {
  static override summary = 'Show how files are read: the format, the columns chosen and why, and three tweets.';
  static override description =
    'Only the start of each file is read. To correct a choice, give --column FIELD=NAME, or FIELD=none, ' +
    'to this and to the other commands.';
  static override examples = [
    'tweetgraph inspect tweets.csv',
    'tweetgraph inspect tweets.csv --column author=handle',
    'tweetgraph inspect "2015/*.csv" --json',
  ];
  static override flags = { ...readFlags, ...outputFlags };

  async run(): Promise<void> {
    const options = await this.options(Inspect);
    const answer = await inspect(options.files, options);
    await printResult(
      {
        columns: ['file', 'format', 'field', 'column', 'example', 'reason', 'attribute'],
        ...answer,
        drawing: inspection,
      },
      options,
    );
  }
}
