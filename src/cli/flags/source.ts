import { Args, Flags } from '@oclif/core';
import { UsageError } from '../../model/errors';
import { OPEN_OPTIONS, READ_OPTIONS, SPARK_OPTIONS, STORE_OPTIONS } from '../../session/options';
import { flagsFor } from './from-options';

export const filesArg = {
  files: Args.string({
    description: 'Files, folders or globs, in any supported format. - is standard input.',
    ignoreStdin: true,
  }),
};

export const storeFlags = flagsFor(STORE_OPTIONS);

export const sparkFlags = flagsFor(SPARK_OPTIONS);

export const readFlags = {
  ...flagsFor(READ_OPTIONS),
  column: Flags.string({
    helpGroup: 'INPUT',
    helpValue: 'FIELD=NAME',
    multiple: true,
    multipleNonGreedy: true,
    summary: "Which of a table's columns holds a field, as in text=value.",
  }),
};

export const sourceFlags = {
  ...storeFlags,
  ...sparkFlags,
  ...flagsFor({ engine: OPEN_OPTIONS.engine, nodeTable: OPEN_OPTIONS.nodeTable }),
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
