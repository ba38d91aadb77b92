import type { Command } from '@oclif/core';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;

type Described = Pick<Command.Loadable, 'id' | 'flags'>;

const wordsOf = ({ id }: Described): string[] => id.split(/[: ]/);

const flagsOf = ({ flags }: Described): string[] =>
  Object.values(flags).flatMap((flag) => [
    `--${flag.name}`,
    ...(flag.type === 'boolean' && flag.allowNo ? [`--no-${flag.name}`] : []),
  ]);

/** What can follow each run of words: nothing, a topic, or a command and one of its flags that has choices. */
function followers(commands: readonly Described[]): Map<string, Set<string>> {
  const next = new Map<string, Set<string>>();
  const add = (before: string[], word: string): unknown =>
    next.set(before.join(' '), (next.get(before.join(' ')) ?? new Set()).add(word));
  for (const command of commands) {
    const words = wordsOf(command);
    words.forEach((word, i) => add(words.slice(0, i), word));
    for (const flag of Object.values(command.flags)) {
      if (flag.type === 'option') for (const choice of flag.options ?? []) add([...words, `--${flag.name}`], choice);
    }
  }
  return next;
}

/** Commands of two words come first, so that their topic does not claim them. */
const longestFirst = (commands: readonly Described[]): Described[] =>
  commands.toSorted((a, b) => wordsOf(b).length - wordsOf(a).length);

function bash(commands: readonly Described[]): string {
  const cases = (pairs: [pattern: string, words: Iterable<string>][]): string =>
    pairs.map(([pattern, words]) => `      ${pattern}) choices='${[...words].join(' ')}' ;;`).join('\n');
  const pattern = (before: string): string => `'${before.replace(' --', " '*'--")}'`;
  return `_tweetgraph() {
  local typed="\${COMP_WORDS[COMP_CWORD]}" before="\${COMP_WORDS[*]:1:$((COMP_CWORD - 1))}" choices=
  if [[ $typed == -* ]]; then
    case "$before " in
${cases(longestFirst(commands).map((command) => [`'${wordsOf(command).join(' ')} '*`, flagsOf(command)]))}
    esac
  else
    case "$before" in
${cases([...followers(commands)].map(([before, words]) => [pattern(before), words]))}
    esac
  fi
  COMPREPLY=($(compgen -W "$choices" -- "$typed"))
}
complete -o default -F _tweetgraph tweetgraph
`;
}

function fish(commands: readonly Described[]): string {
  const when = (words: string, rest: string): string =>
    `-n 'string match -q -- "${words}${rest}" (__tweetgraph_typed)'`;
  const lines = [
    'function __tweetgraph_typed; echo (commandline -opc)[2..-1] ""; end',
    ...[...followers(commands)].map(
      ([before, words]) =>
        `complete -c tweetgraph -f ${when(before.replace(' --', ' *--'), before ? ' ' : '')} -a '${[...words].join(' ')}'`,
    ),
    ...commands.map((command) => {
      const flags = flagsOf(command).map((flag) => `-l ${flag.slice(2)}`);
      return `complete -c tweetgraph ${when(wordsOf(command).join(' '), ' *')} ${flags.join(' ')}`;
    }),
  ];
  return `${lines.join('\n')}\n`;
}

/** A script that completes commands, flags and their choices. It holds them all, so no Tab waits for Node. */
export function completionScript(shell: (typeof SHELLS)[number], commands: readonly Described[]): string {
  if (shell === 'fish') return fish(commands);
  return `${shell === 'zsh' ? 'autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n' : ''}${bash(commands)}`;
}
