import { Command, Flags } from '@oclif/core';
import { openFlag, showPage } from '../src/cli/show-page';
import { guardOutputs } from '../src/cli/guard-outputs';
import { formatByName } from '../src/output/formats';

export default class Demo extends Command {
  static override summary = 'Try it out on simulated tweets.';
  static override description =
    'Simulates a few games of a fictional league, prints the headline rankings, writes a report and opens the page.';
  static override examples = ['tweetgraph demo', 'tweetgraph demo -o demo.html --no-open'];
  static override flags = {
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      default: 'tweetgraph-demo.html',
      summary: 'The page to write. The report goes beside it, with -report added to its name.',
    }),
    ...openFlag,
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Demo);
    await guardOutputs({}, flags);
    formatByName(flags.output, { html: 'html', htm: 'html' });
    const report = `${flags.output.replace(/^-$/, 'tweetgraph-demo').replace(/\.html?(?:\.gz)?$/i, '')}-report.html`;
    await guardOutputs({}, { output: report });
    await (await import('../src/cli/demo')).runDemo(flags.output, report, this.config.version);
    await showPage(flags.output, flags);
  }
}
