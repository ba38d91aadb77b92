// A user's own groups of accounts: a table of user and group, or lines such as `labour: 12,34,56`.
import { TweetgraphError } from '../../model/errors';
import { greatest } from '../../model/lists/greatest';
import type { SideOptions, SideRow } from './side-file';
import { readSideText, sideRows } from './side-file';

export interface Membership {
  /** A handle or an id, as it is written. */
  account: string;
  group: string;
  line: number;
}

export interface GroupsOptions extends SideOptions {
  /** Whether a cell names an account of the network. It tells which column holds the accounts. */
  isAccount: (cell: string) => boolean;
}

const USER_COLUMN = /^(?:user|account|handle|screen|node|author|member|id)[ _-]?(?:s|names?|ids?)?$/i;
const GROUP_COLUMN = /^(?:groups?|party|communit(?:y|ies)|cluster|club|team|category|class|side|camp|faction)$/i;
const GROUP_LINE = /^([^:,;\t]+):(?!\S*:)\s*(.*)$/;
const EXAMPLE = 'Write a table with the columns user and group, or one group to a line, as in "labour: anna,ben".';

function fromGroupLines(lines: readonly string[]): Membership[] {
  return lines.flatMap((text, place) => {
    const [, group, members = ''] = GROUP_LINE.exec(text) ?? [];
    const accounts = members.split(/[\s,;]+/).filter(Boolean);
    return accounts.map((account) => ({ account, group: group.trim(), line: place + 1 }));
  });
}

function fromTable(rows: SideRow[], file: string, { isAccount, warn }: GroupsOptions): Membership[] {
  const header = rows[0].cells;
  if (header.length < 2) throw new TweetgraphError(`${file}, line ${rows[0].line}: it has one column. ${EXAMPLE}`);
  const hasHeader = header.some((cell) => USER_COLUMN.test(cell)) || !header.some(isAccount);
  const body = rows.slice(hasHeader ? 1 : 0);
  const cellsIn = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');

  const columns = [...header.keys()];
  const namedGroup = hasHeader ? header.findIndex((cell) => GROUP_COLUMN.test(cell)) : -1;
  const accountsIn = (column: number): number => new Set(cellsIn(column).filter(isAccount)).size;
  const candidates = columns.filter((column) => column !== namedGroup);
  const user = greatest(candidates, accountsIn)!;
  const others = columns.filter((column) => column !== user);
  const group = namedGroup >= 0 ? namedGroup : greatest(others, (column) => -new Set(cellsIn(column)).size)!;
  if (namedGroup < 0 && others.length > 1) {
    const name = hasHeader ? `"${header[group]}"` : group + 1;
    warn?.(`${file}: the groups were taken from column ${name}. To use another, give it the heading "group".`);
  }
  return body
    .map(({ cells, line }) => ({ account: cells[user] ?? '', group: cells[group] ?? '', line }))
    .filter((membership) => membership.account !== '' && membership.group !== '');
}

export async function readGroups(file: string, options: GroupsOptions): Promise<Membership[]> {
  const text = await readSideText(file, options);
  const lines = text.split('\n').map((line) => line.trim());
  const written = lines.filter((line) => line !== '');
  if (written.length === 0) throw new TweetgraphError(`${file} is empty. ${EXAMPLE}`);
  if (written.every((line) => GROUP_LINE.test(line))) return fromGroupLines(lines);
  const isSpaced = written.every((line) => /^[^\s,;"]+ +[^\s,;"]+$/.test(line));
  return fromTable(sideRows(isSpaced ? text.replace(/(?<=\S) +(?=\S)/g, '\t') : text, file), file, options);
}
