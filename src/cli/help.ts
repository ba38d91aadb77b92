import type { Command } from '@oclif/core';
import { Help } from '@oclif/core';

const INTRODUCTION = `tweetgraph turns tweet collections into a graph, and ranks, exports and draws it.

USAGE
  $ tweetgraph COMMAND [FILES...] [FLAGS]
  $ tweetgraph COMMAND --help

START WITH
  $ tweetgraph demo
  $ tweetgraph mentions top tweets.jsonl
  $ tweetgraph view tweets.jsonl
`;

/** Lists every command on the first page, where oclif would show only the topics. */
export default class ToolkitHelp extends Help {
  protected override async showRootHelp(): Promise<void> {
    this.log(INTRODUCTION);
    this.log(this.formatCommands(this.sortedCommands.map((command): Command.Loadable => ({ ...command }))));
  }
}
