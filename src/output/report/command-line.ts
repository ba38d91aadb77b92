// The commands that a report prints, as a POSIX shell takes them.
import { kebabCase } from '../../model/option-list';

const PLAIN_WORD = /^[\p{L}\p{N}_@%+=:,./-]+$/u;

const quoted = (word: string): string => (PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function wordsOfOption(name: string, value: unknown): string[] {
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [`--${value ? '' : 'no-'}${kebabCase(name)}`];
  const flag = name === 'output' ? '-o' : `--${kebabCase(name)}`;
  // A value may hold a comma, so a list repeats its flag.
  return [value].flat().flatMap((each) => {
    const text = String(each);
    return text.startsWith('-') ? `${flag}=${quoted(text)}` : [flag, quoted(text)];
  });
}

export function commandLine(command: string, files: readonly string[], options: object): string {
  const flags = Object.entries(options).flatMap(([name, value]) => wordsOfOption(name, value));
  return ['tweetgraph', command, ...files.map(quoted), ...flags].join(' ');
}
