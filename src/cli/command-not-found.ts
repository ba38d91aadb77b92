import type { Hook } from '@oclif/core';
import { UsageError } from '../model/errors';
import { didYouMean } from '../model/text/suggest';
import { eitherOf } from '../model/text/wording';

const spaced = (id: string): string => id.replaceAll(':', ' ');

const suggestCommand: Hook.CommandNotFound = async ({ id, config }) => {
  const commands = config.commands.map((command) => spaced(command.id));
  const topics = [...new Set(commands.filter((name) => name.includes(' ')).map((name) => name.split(' ')[0]))];
  // oclif joins every word before the first flag into the id, names of files included.
  const [first, second = ''] = id.split(':');
  const both = `${first} ${second}`.trim();
  if (topics.includes(first)) {
    const own = commands.filter((name) => name.startsWith(`${first} `)).map((name) => name.slice(first.length + 1));
    throw new UsageError(
      `There is no command "${both}".${didYouMean(second, own) || ` After ${first} comes ${eitherOf(own)}.`}`,
    );
  }
  const suggestion = (second && didYouMean(both, commands)) || didYouMean(first, [...commands, ...topics]);
  throw new UsageError(`There is no command "${first}".${suggestion} For the list, see: tweetgraph --help`);
};

export default suggestCommand;
