// The commands that a report prints, as a POSIX shell takes them.
import { kebabCase } from '../../model/option-list';

const PLAIN_WORD = /^[\p{L}\p{N}_@%+=:,./-]+$/u;

export const quoted = (word: string): string => (PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function wordsOfOption(name: string, value: unknown): string[] {
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [`--${value ? '' : 'no-'}${kebabCase(name)}`];
  const flag = name === 'output' ? '-o' : `--${kebabCase(name)}`;
  const values = [value].flat() as (string | number)[];
  // Numbers are joined with commas. A text may hold one, so a list of texts repeats its flag.
  return (values.every((each) => typeof each === 'number') ? [values.join()] : values).flatMap((each) => {
    const text = String(each);
    return text.startsWith('-') ? `${flag}=${quoted(text)}` : [flag, quoted(text)];
  });
}

export function commandLine(command: string, files: readonly string[], options: object): string {
  const flags = Object.entries(options).flatMap(([name, value]) => wordsOfOption(name, value));
  return ['tweetgraph', command, ...files.map(quoted), ...flags].join(' ');
}
