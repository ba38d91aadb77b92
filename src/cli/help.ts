import type { Command } from '@oclif/core';
import { CommandHelp, Help } from '@oclif/core';
import type { Tasks } from './tasks';
import { TASKS } from './tasks';

const INTRODUCTION = `tweetgraph turns tweet collections into a graph, and ranks, exports and draws it.

  $ tweetgraph demo                                try it on simulated tweets
  $ tweetgraph report tweets.jsonl -o report.html  findings, figures and methods
  $ tweetgraph mentions top tweets.jsonl           one question
  $ tweetgraph COMMAND --help                      what a command does
`;

const TASK_WIDTH = 22;
const LINE_WIDTH = 80;

/** The heading of each group of flags, in the order of the help. Groups that only one command has come first. */
const FLAG_HEADINGS = new Map([
  ['NETWORK', 'FLAGS THAT THIN THE NETWORK'],
  ['SCOPE', 'FLAGS THAT CHOOSE TWEETS'],
  ['SPLIT', 'FLAGS THAT ANSWER FOR EACH PART'],
  ['OUTPUT', 'FLAGS THAT WRITE THE RESULT'],
  ['INPUT', 'FLAGS THAT READ FILES AND STORES'],
]);

/** A task and its commands. No line ends inside a command's name. */
function taskLines([task, commands]: [string, Tasks[string]]): string[] {
  const lines = [`  ${task}`.padEnd(TASK_WIDTH - 1)];
  for (const [place, command] of commands.entries()) {
    const item = place < commands.length - 1 ? ` ${command},` : ` ${command}`;
    if (lines[lines.length - 1].length + item.length > LINE_WIDTH) lines.push(''.padEnd(TASK_WIDTH - 1));
    lines[lines.length - 1] += item;
  }
  return lines;
}

class FlagsByTask extends CommandHelp {
  protected override sections(): ReturnType<CommandHelp['sections']> {
    return super.sections().map((section) => {
      if (section.header !== 'FLAGS') return section;
      return { header: 'FLAGS', generate: () => this.flagSections() };
    });
  }

  /** The flags stay in the order of their lists of options, where related ones stand together. */
  private flagSections(): { header: string; body: ReturnType<CommandHelp['flags']> }[] {
    const { mainFlags, flagGroups } = this.groupFlags(
      Object.values(this.command.flags).filter(({ hidden }) => !hidden),
    );
    const ownGroups = Object.keys(flagGroups).filter((group) => !FLAG_HEADINGS.has(group));
    const groups = [...ownGroups, ...FLAG_HEADINGS.keys()].map((group) => ({
      header: FLAG_HEADINGS.get(group) ?? `${group} FLAGS`,
      body: this.flags(flagGroups[group] ?? []),
    }));
    return [{ header: 'FLAGS', body: this.flags(mainFlags) }, ...groups].filter(({ body }) => body !== undefined);
  }
}

/** Arranges commands and flags by what they are for, where oclif would go by the alphabet. */
export default class ToolkitHelp extends Help {
  protected override getCommandHelpClass(command: Command.Loadable): CommandHelp {
    return new FlagsByTask(command, this.config, this.opts);
  }

  protected override async showRootHelp(): Promise<void> {
    const sections = Object.entries(TASKS).map(([heading, tasks]) =>
      [heading, ...Object.entries(tasks).flatMap(taskLines)].join('\n'),
    );
    this.log(INTRODUCTION);
    this.log(sections.join('\n\n'));
  }
}
