import { Args, Command } from '@oclif/core';
import { completionScript, SHELLS } from '../src/cli/completion';

export default class Completion extends Command {
  static override summary = 'Print a script that completes commands in a shell.';
  static override description = "Load it from your shell's start-up file, such as ~/.bashrc, ~/.zshrc or config.fish.";
  static override examples = [
    { description: 'In bash:', command: 'eval "$(tweetgraph completion bash)"' },
    { description: 'In zsh:', command: 'eval "$(tweetgraph completion zsh)"' },
    { description: 'In fish:', command: 'tweetgraph completion fish | source' },
  ];
  static override args = {
    shell: Args.custom<(typeof SHELLS)[number]>({ options: [...SHELLS] })({ required: true, ignoreStdin: true }),
  };

  async run(): Promise<void> {
    process.stdout.write(completionScript((await this.parse(Completion)).args.shell, this.config.commands));
  }
}
