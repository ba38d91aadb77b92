import { Command, Flags } from '@oclif/core';
import { printNotice } from '../src/cli/messages';
import { formatOfName, SIMULATED_FORMATS, simulatedGames, simulatedTweets } from '../src/simulate/generate';
import { checkOutputFile, writeGzipped, writeOutput } from '../src/output/write-file';
import { counted } from '../src/model/text/wording';

export default class Generate extends Command {
  static override summary = 'Write simulated tweets about a fictional league.';
  static override description =
    'The same number and seed give the same tweets in every format. Every account, club and tweet is invented.';
  static override examples = [
    'tweetgraph generate --tweets 50000 -o simulated.jsonl --games games.json',
    'tweetgraph generate --tweets 984001 -o season.sql',
  ];
  static override flags = {
    tweets: Flags.integer({ char: 'n', helpValue: 'N', min: 0, default: 10_000, summary: 'How many tweets.' }),
    seed: Flags.integer({ helpValue: 'N', default: 1, summary: 'Another seed gives another season.' }),
    format: Flags.option({ options: SIMULATED_FORMATS })({
      helpValue: SIMULATED_FORMATS.join('|'),
      summary: 'API v2 pages, v1.1 lines, a table or a MySQL dump. Default: by the extension, or else v2.',
    }),
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      summary: 'The file to write, gzipped if it ends in .gz. Default: standard output.',
    }),
    games: Flags.string({ helpValue: 'FILE', summary: 'Also write the teams, games and goals to this JSON file.' }),
  };

  async run(): Promise<void> {
    const { tweets, seed, format, output = '-', games } = (await this.parse(Generate)).flags;
    for (const file of [output, games ?? '-']) checkOutputFile(file, []);
    const pieces = simulatedTweets({ tweets, seed, format: format ?? formatOfName(output) });
    await (output.endsWith('.gz') ? writeGzipped : writeOutput)(output, pieces);
    if (games !== undefined) await writeOutput(games, [simulatedGames({ tweets, seed })]);
    if (output !== '-') printNotice(`Wrote ${counted(tweets, 'simulated tweet')} to ${output}`);
  }
}
