// A report as GitHub-flavoured Markdown. Its figures are files beside it.
import { grouped } from '../../model/text/wording';
import { oneLine } from '../inert';
import { escaped } from '../markdown';
import type { Block, Exhibit, FigureName, Report, Table } from './document';
import { bibtexOf, entryOf } from './references';

type FileOf = (name: FigureName) => string;

const text = (value: string): string => escaped(oneLine(value));
const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');
const code = (language: string, lines: string): string => `\`\`\`${language}\n${lines}\n\`\`\``;
const commandBlock = (command: string): string => code('sh', oneLine(command));
/** As GitHub makes it from a heading. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

function tableLines({ columns }: Table): string {
  if (columns.length === 0) return '';
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const head = line(columns.map(({ heading }) => text(heading)));
  const rule = line(columns.map(({ isNumeric }) => (isNumeric ? '---:' : '---')));
  const rows = columns[0].cells.map((_cell, row) => line(columns.map(({ cells }) => text(cells[row]))));
  return [head, rule, ...rows].join('\n');
}

const exhibit = ({ title, subtitle = '', notes, command }: Exhibit, body: string): string[] => [
  `### ${text(title)}`,
  text(subtitle),
  body,
  ...notes.map((note) => `*${text(note)}*`),
  commandBlock(command),
];

function blockParts(block: Block, fileOf: FileOf): string[] {
  if (block.kind === 'table') return exhibit(block, tableLines(block));
  if (block.kind === 'figure') {
    const address = encodeURIComponent(fileOf(block.name)).replaceAll('(', '%28').replaceAll(')', '%29');
    return exhibit(block, `![${text(block.title)}](${address})`);
  }
  if (block.kind !== 'warnings') return [block.kind === 'caution' ? `> **${text(block.text)}**` : text(block.text)];
  return block.warnings.length > 0 ? ['### Warnings from reading', list(block.warnings.map(text))] : [];
}

function omissionParts({ omissions }: Report): string[] {
  const parts = omissions.flatMap(({ subject, reason, command }) => [
    `**${text(subject)}.** ${text(reason)}`,
    command ? commandBlock(command) : '',
  ]);
  return omissions.length > 0 ? ['## Left out', ...parts] : [];
}

function referenceParts({ references }: Report): string[] {
  if (references.length === 0) return [];
  const entries = references.map((work) => text(entryOf(work)) + (work.doi ? ` <https://doi.org/${work.doi}>` : ''));
  return ['### References', list(entries), code('bibtex', references.map(bibtexOf).join('\n\n'))];
}

export function reportMarkdown(report: Report, fileOf: FileOf): string {
  const findings = report.findings.map(
    ({ sentence, section: { title } }) => `${text(sentence)} [${text(title)}](#${anchorOf(title)})`,
  );
  const inputs = report.inputs.map(({ name, bytes, sha256 }) =>
    bytes === undefined
      ? `**${text(name)}**: it is no file, and has no checksum.`
      : `**${text(name)}**: ${grouped(bytes)} bytes, SHA-256 \`${sha256}\``,
  );
  const parts = [
    `# ${text(report.title)}`,
    text(report.standfirst),
    '## Findings',
    list(findings),
    ...report.sections.flatMap(({ title, blocks }) => [
      `## ${text(title)}`,
      ...blocks.flatMap((block) => blockParts(block, fileOf)),
    ]),
    ...omissionParts(report),
    '## Methods',
    text(report.methods.join(' ')),
    ...referenceParts(report),
    '## Provenance',
    ...report.provenance.map(text),
    list(inputs),
    commandBlock(report.command),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
