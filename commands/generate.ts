import { Command, Flags } from '@oclif/core';
import { printNotice } from '../src/cli/messages';
import { SIMULATED_FORMATS, simulatedGames, simulatedTweets } from '../src/simulate/generate';
import { writeOutput } from '../src/output/write-file';
import { counted } from '../src/model/text/wording';
import { flagsFor } from '../src/cli/flags/from-options';
import { guardOutputs } from '../src/cli/guard-outputs';
import { asEndings, formatByName } from '../src/output/formats';

const GAMES_OPTION = {
  games: {
    type: 'text',
    reaches: 'output',
    value: 'FILE',
    summary: 'Also write the teams, games and goals to this JSON file.',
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
    ...flagsFor(GAMES_OPTION),
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Generate);
    const { tweets, seed, format, output = '-', games } = flags;
    await guardOutputs(GAMES_OPTION, flags);
    // JSON is YAML too.
    if (games !== undefined) formatByName(games, asEndings(['json', 'yaml', 'yml']));
    const pieces = simulatedTweets({
      tweets,
      seed,
      format: format ?? formatByName(output, ENDINGS, ', or give --format'),
    });
    await writeOutput(output, pieces);
    if (games !== undefined) await writeOutput(games, [simulatedGames({ tweets, seed })]);
    if (output !== '-') printNotice(`Wrote ${counted(tweets, 'simulated tweet')} to ${output}`);
  }
}
