import { Command, Flags } from '@oclif/core';
import { printNotice } from '../src/cli/messages';
import { SIMULATED_FORMATS, simulatedGames, simulatedGroups, simulatedTweets } from '../src/simulate/generate';
import { writeOutput } from '../src/output/write-file';
import { UsageError } from '../src/model/errors';
import { counted } from '../src/model/text/wording';
import { flagsFor } from '../src/cli/flags/from-options';
import { guardOutputs } from '../src/cli/guard-outputs';
import { asEndings, formatByName } from '../src/output/formats';

const FILE_OPTIONS = {
  games: {
    type: 'text',
    reaches: 'output',
    value: 'FILE',
    summary: 'Also write the teams, games and goals to this JSON file.',
  },
  planted: {
    type: 'text',
    reaches: 'output',
    value: 'FILE',
    summary: 'Also write the accounts that --plant plants, and their groups, to this CSV file.',
  },
} as const;

const ENDINGS = {
  ...asEndings(['csv', 'sql']),
  jsonl: 'v2',
  ndjson: 'v2',
  json: 'v2',
  txt: 'v2',
  ...asEndings(['v1', 'v2']),
} as const;

export default class Generate extends Command {
  static override summary = 'Write simulated tweets about a fictional league.';
  static override description =
    'The same number and seed give the same tweets in every format. Every account, club and tweet is invented.';
  static override examples = [
    'tweetgraph generate --tweets 50000 -o simulated.jsonl --games games.json',
    'tweetgraph generate --tweets 984001 -o season.sql',
    'tweetgraph generate --tweets 50000 --plant 4 -o simulated.jsonl --planted planted.csv',
  ];
  static override flags = {
    tweets: Flags.integer({ char: 'n', helpValue: 'N', min: 0, default: 10_000, summary: 'How many tweets.' }),
    seed: Flags.integer({ helpValue: 'N', default: 1, summary: 'Another seed gives another season.' }),
    plant: Flags.integer({
      helpValue: 'N',
      min: 0,
      summary: 'Add the retweets of this many coordinated groups, for `coordination` to find.',
    }),
    format: Flags.option({ options: SIMULATED_FORMATS })({
      helpValue: SIMULATED_FORMATS.join('|'),
      summary: 'API v2 pages, v1.1 lines, a table or a MySQL dump. Default: by the extension, or else v2.',
    }),
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      summary: 'The file to write, gzipped if it ends in .gz. Default: standard output.',
    }),
    ...flagsFor(FILE_OPTIONS),
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Generate);
    const { tweets, seed, plant, format, output = '-', games, planted } = flags;
    await guardOutputs(FILE_OPTIONS, flags);
    // JSON is YAML too.
    if (games !== undefined) formatByName(games, asEndings(['json', 'yaml', 'yml']));
    if (planted !== undefined && !plant) throw new UsageError('--planted lists planted accounts. Add --plant N.');
    if (planted !== undefined) formatByName(planted, asEndings(['csv']));
    const pieces = simulatedTweets({
      tweets,
      seed,
      plant,
      format: format ?? formatByName(output, ENDINGS, ', or give --format'),
    });
    await writeOutput(output, pieces);
    if (games !== undefined) await writeOutput(games, [simulatedGames({ tweets, seed })]);
    if (planted !== undefined) await writeOutput(planted, [simulatedGroups({ tweets, seed, plant })]);
    const groups = plant ? ` and the retweets of ${counted(plant, 'planted group')}` : '';
    if (output !== '-') printNotice(`Wrote ${counted(tweets, 'simulated tweet')}${groups} to ${output}`);
  }
}
