import { Args, Flags } from '@oclif/core';
import { UsageError } from '../../model/errors';

const helpGroup = 'INPUT';

export const filesArg = {
  files: Args.string({
    description: 'Files, folders or globs, in any supported format. - is standard input.',
    ignoreStdin: true,
  }),
};

export const storeFlags = {
  db: Flags.string({
    helpGroup,
    helpValue: 'FILE|URL',
    summary: 'A DuckDB file or a neo4j:// URL. Default: $TWEETGRAPH_DB, or tweetgraph.duckdb.',
  }),
  wait: Flags.integer({
    helpGroup,
    helpValue: 'SECONDS',
    min: 0,
    summary: 'How long to wait for a store that another program holds. Default: 30.',
  }),
};

export const readFlags = {
  strict: Flags.boolean({ helpGroup, summary: 'Fail on a record that cannot be read, instead of skipping it.' }),
  'input-tz': Flags.string({
    helpGroup,
    helpValue: 'ZONE',
    summary: 'The zone of times that a file gives without one.',
  }),
  'date-order': Flags.option({ options: ['dmy', 'mdy'] as const })({
    helpGroup,
    helpValue: 'dmy|mdy',
    summary: 'How to read 01/02/2024 when the file does not settle it.',
  }),
  encoding: Flags.string({
    helpGroup,
    helpValue: 'NAME',
    summary: 'The encoding, if neither Unicode nor Windows-1252.',
  }),
  column: Flags.string({
    helpGroup,
    helpValue: 'FIELD=NAME',
    multiple: true,
    multipleNonGreedy: true,
    summary: "Which of a table's columns holds a field, as in text=value.",
  }),
};

export const sourceFlags = {
  ...storeFlags,
  engine: Flags.option({ options: ['memory', 'duckdb'] as const })({
    helpGroup,
    helpValue: 'memory|duckdb',
    summary: 'Where FILES are held. Default: memory, or a temporary store if they are large.',
  }),
  ...readFlags,
};

export function columnsOf(pairs: readonly string[] | undefined): Record<string, string> | undefined {
  const entries = pairs?.map((pair) => {
    const match = /^([^=]+)=(.*)$/s.exec(pair);
    if (!match) throw new UsageError(`--column "${pair}" needs a field and a column, as in --column text=value.`);
    return [match[1].trim(), match[2]] as const;
  });
  return entries && Object.fromEntries(entries);
}
