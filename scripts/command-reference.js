// The text of docs/commands.md, made from the commands themselves.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./toolchain');

const FILE = path.join(root, 'docs/commands.md');
const SHARED = { INPUT: 'Input', SCOPE: 'Scope', SPLIT: 'Split', OUTPUT: 'Output' };

const cell = (text) => text.replaceAll('|', '\\|');
const nameOf = ({ id }) => id.replaceAll(':', ' ');

function flagRow({ name, char, type, allowNo, helpValue, multiple, required, summary, default: usual }) {
  const spelled = `${char ? `-${char}, ` : ''}--${allowNo ? 'no-' : ''}${name}${type === 'option' ? ` ${helpValue ?? 'VALUE'}${multiple ? '…' : ''}` : ''}`;
  const notes = `${required ? ' Required.' : ''}${type === 'option' && usual !== undefined ? ` Default: ${usual}.` : ''}`;
  return `| \`${cell(spelled)}\` | ${cell(summary)}${notes} |`;
}

const flagTable = (flags) =>
  flags.length > 0 ? ['| Flag | Meaning |', '| --- | --- |', ...flags.map(flagRow)].join('\n') : [];

function section(command, sharedFlags, question) {
  const flags = Object.values(command.flags).filter(({ hidden }) => !hidden);
  const isShared = (flag) => sharedFlags.some((shared) => flagRow(shared) === flagRow(flag));
  const groups = Object.entries(SHARED).flatMap(([group, title]) => {
    const [own, all] = [flags.filter(isShared), sharedFlags].map((list) =>
      list.filter(({ helpGroup }) => helpGroup === group),
    );
    if (own.length === all.length) return `the [${title.toLowerCase()} flags](#${title.toLowerCase()}-flags)`;
    return own.map(({ name }) => `\`--${name}\``);
  });
  const columns = question?.columns({ lat: 0 }).map((column) => `\`${column.name ?? column}\``);
  return [
    `### ${nameOf(command)}`,
    `${command.summary} ${command.description ?? ''}`.trim(),
    columns ? `Columns: ${columns.join(', ')}.` : [],
    flagTable(flags.filter((flag) => !isShared(flag))),
    groups.length > 0 ? `Takes ${groups.join(', ')}.` : [],
    ['```text', ...command.examples.map((example) => example.command ?? example), '```'].join('\n'),
  ].flat();
}

function commandReference() {
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'oclif.manifest.json'), 'utf8'));
  const { QUESTIONS } = require('../dist/src/questions/catalog');
  const commands = Object.values(manifest.commands).sort((a, b) => (a.id < b.id ? -1 : 1));
  const sharedFlags = Object.values(manifest.commands.summary.flags);
  return `${[
    '# Commands',
    '<!-- Written by `npm run docs` from the commands themselves. -->',
    '```text\ntweetgraph COMMAND [FILES...] [FLAGS]\n```',
    'FILES are any mix of the [supported formats](formats.md), and `-` is standard input. With no FILES, a command uses a\n' +
      '[store](stores.md). A flag marked … takes several values, with commas or by being repeated.',
    'Results go to standard output, and progress and warnings to standard error. The exit code is 0, 1 for a failure, or\n' +
      '2 for wrong usage. In CSV and TSV, text that a spreadsheet would run as a formula gains a leading apostrophe.',
    ['| Command | What it does |', '| --- | --- |']
      .concat(
        commands.map(
          (command) => `| [${nameOf(command)}](#${nameOf(command).replaceAll(' ', '-')}) | ${command.summary} |`,
        ),
      )
      .join('\n'),
    ...Object.entries(SHARED).flatMap(([group, title]) => [
      `## ${title} flags`,
      flagTable(sharedFlags.filter(({ helpGroup }) => helpGroup === group)),
    ]),
    '## Each command',
    ...commands.flatMap((command) => section(command, sharedFlags, QUESTIONS[nameOf(command)])),
  ].join('\n\n')}\n`;
}

module.exports = { commandReference, FILE };
