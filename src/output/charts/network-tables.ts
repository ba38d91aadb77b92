// Answers about the mention network, laid out for reading in a terminal.
import type { Column } from '../../model/column';
import { nameOf } from '../../model/column';
import type { CommunityRow } from '../../questions/mentions/communities';
import type { FlowRow } from '../../questions/mentions/flows';
import type { ProfileRow } from '../../questions/mentions/profile';
import { oneLine } from '../inert';
import { readable } from '../readable';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

const without = <Row>(columns: readonly Column<Row>[], ...names: string[]): Column<Row>[] =>
  columns.filter((column) => !names.includes(nameOf(column)));

/** The label comes first, and the modularity stands once, below. */
export const communityTable: Drawing<CommunityRow> = function* (columns, rows, terminal) {
  const [number, size, ...lists] = without(columns, 'label', 'modularity');
  yield* table([number, 'label', size, ...lists], rows, terminal);
  if (rows.length > 0) yield `\nModularity: ${rows[0].modularity.toFixed(4)}\n`;
};

/** Communities go by their labels, and the assortativity stands once, below. */
export const flowTable: Drawing<FlowRow> = function* (columns, rows, terminal) {
  const named = rows.map((row) => ({
    ...row,
    from: row.fromLabel === undefined ? row.from : `${row.from} ${row.fromLabel}`,
    to: row.toLabel === undefined ? row.to : `${row.to} ${row.toLabel}`,
  }));
  yield* table<FlowRow>(without(columns, 'fromLabel', 'toLabel', 'assortativity'), named, terminal);
  const assortativity = rows.at(0)?.assortativity ?? null;
  if (assortativity === null) return;
  yield `\nAssortativity: ${assortativity.toFixed(4)} (1 when every link stays in its group, 0 for chance)\n`;
};

const PROFILE_CAPTION_WIDTH = 16;

/** A heading, and then a line for each thing that is known. */
export const profileCard: Drawing<ProfileRow> = function* (_columns, rows, terminal) {
  const shown = (value: unknown): string => readable([value])[0];
  const links = (count: number, word: string, accounts: number): string =>
    `${shown(count)} ${count === 1 ? 'time' : 'times'}, ${word} ${shown(accounts)} ${accounts === 1 ? 'account' : 'accounts'}`;
  for (const row of rows) {
    const name = row.name === null ? '' : `  ${oneLine(row.name)}`;
    yield `${styled(terminal, 'bold', oneLine(row.user))}${name}\n\n`;
    const lines = {
      Id: shown(row.id),
      Followers: shown(row.followers),
      Tweets: shown(row.tweets),
      First: shown(row.first),
      Last: shown(row.last),
      'Is mentioned': links(row.received, 'by', row.inDegree),
      'Most by': shown(row.topSources),
      Mentions: links(row.sent, 'to', row.outDegree),
      'Most to': shown(row.topTargets),
      PageRank: shown(row.pagerank),
      Community: shown(row.community),
      Hashtags: shown(row.topHashtags.map((hashtag) => `#${hashtag}`)),
      Domains: shown(row.topDomains),
    };
    for (const [caption, text] of Object.entries(lines)) {
      if (text === '') continue;
      const room = Math.max(PROFILE_CAPTION_WIDTH, terminal.width - PROFILE_CAPTION_WIDTH);
      yield `${styled(terminal, 'dim', caption.padEnd(PROFILE_CAPTION_WIDTH))}${clipped(text, room)}\n`;
    }
  }
};
