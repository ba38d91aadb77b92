// Answers about the mention network, laid out for reading in a terminal.
import type { Column } from '../../model/column';
import { nameOf } from '../../model/column';
import type { CommunityRow } from '../../questions/mentions/communities';
import type { FlowRow } from '../../questions/mentions/flows';
import type { PolarizationRow } from '../../questions/mentions/polarization';
import type { ProfileRow } from '../../questions/mentions/profile';
import { oneLine } from '../inert';
import { readable } from '../readable';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';
import { polarizationInWords } from './polarization-words';

const without = <Row>(columns: readonly Column<Row>[], ...names: string[]): Column<Row>[] =>
  columns.filter((column) => !names.includes(nameOf(column)));

/** The label comes first, and the modularity stands once, below. */
export const communityTable: Drawing<CommunityRow> = function* (columns, rows, terminal) {
  const [number, size, ...lists] = without(columns, 'label', 'modularity');
  yield* table([number, 'label', size, ...lists], rows, terminal);
  if (rows.length > 0) yield `\nModularity: ${rows[0].modularity.toFixed(4)}\n`;
};

/** Groups that were found in the network score far above 0 in a random one too. */
function assortativityByChance({ assortativityByChance: byChance }: FlowRow): string {
  if (byChance === undefined) return '0 for chance';
  if (byChance === null) return 'but groups found in a random network score far above 0 too';
  return `${byChance.toFixed(2)} by chance, on rewired networks`;
}

/** Communities go by their labels, pairs with no link are left out, and the assortativity stands once, below. */
export const flowTable: Drawing<FlowRow> = function* (columns, rows, terminal) {
  const linked = rows.filter(({ links }) => links > 0);
  const named = linked.map((row) => ({
    ...row,
    from: row.fromLabel === undefined ? row.from : `${row.from} ${row.fromLabel}`,
    to: row.toLabel === undefined ? row.to : `${row.to} ${row.toLabel}`,
  }));
  const shown = without(columns, 'fromLabel', 'toLabel', 'assortativity', 'assortativityByChance');
  yield* table<FlowRow>(shown, named, terminal);
  if (linked.length < rows.length) yield 'The other pairs of groups have no link.\n';
  const first = rows.at(0);
  if (first === undefined || first.assortativity === null) return;
  const scale = `1 when every link stays in its group, ${assortativityByChance(first)}`;
  yield `\nAssortativity: ${first.assortativity.toFixed(4)} (${scale})\n`;
};

/** What the figures allow is said in words, last. */
export const polarizationTable: Drawing<PolarizationRow> = function* (columns, rows, terminal) {
  yield* table(without(columns, 'rewirings'), rows, terminal);
  if (rows.length > 0) yield `\n${polarizationInWords(rows)}\n`;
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
