// Checks of options that the library's callers can get wrong as easily as the command line's.
import { accessSync } from 'node:fs';
import { onFile, UsageError } from './errors';
import { eitherOf } from './text/wording';

/** One value, or several. */
export type Several<Value = string> = Value | readonly Value[];

export const listOf = <Value extends string | number>(values: Several<Value> | undefined): readonly Value[] =>
  values === undefined ? [] : typeof values === 'object' ? values : [values];

export function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new UsageError(`${flag} cannot be "${value}". Choose ${eitherOf(choices)}.`);
  return choice;
}

/** Tells of a missing file before the tweets are read, which may take minutes. */
export function checkFile(file: string): void {
  onFile('read', file, () => accessSync(file));
}
