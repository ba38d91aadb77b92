// The parts that the user's own `--split` or `--split-at` names, side by side.
import { counted, grouped } from '../../../model/text/wording';
import type { WithPart } from '../../../questions/question';
import { isSplit, splitsByTime } from '../../../questions/split/options';
import type { SummaryRow } from '../../../questions/summary';
import { distinctiveOf, listedByPart, MOST_PARTS_LISTED } from '../distinctive';
import type { Finding, Section, Table } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import type { Split } from '../split';
import { splitOf } from '../split';
import { tableOf } from '../table';
import { leaderOf, percent } from '../wording';
import { sentimentOfParts } from './sentiment';

const ACCOUNTS_LISTED = 3;

/** Periods may differ in length or in how much of them was collected, so none is called the largest. */
function sizeFindings({ options, noun }: Split, rows: readonly WithPart<SummaryRow>[], all: number): Finding[] {
  const largest = leaderOf(
    rows.toSorted((a, b) => b.tweets - a.tweets),
    ({ tweets }) => tweets,
  );
  if (!largest || rows.length < 2 || splitsByTime(options)) return [];
  const sentence = `By ${noun}, the largest of ${counted(rows.length, 'part')} is “${largest.part}”, with ${counted(largest.tweets, 'tweet')}.`;
  return [{ figure: percent(largest.tweets, all), sentence }];
}

async function sizesOf(
  report: ReportContext,
  split: Split,
  { tweets }: Overview,
): Promise<{ blocks: Table[]; findings: Finding[] }> {
  const { options, noun, holds } = split;
  const title = `${report.hasTweets ? 'Tweets' : 'Connections'} by ${noun}`;
  const subtitleFor = ({ length }: readonly unknown[]): string | undefined =>
    length > MOST_PARTS_LISTED
      ? `These are the first ${MOST_PARTS_LISTED} of ${grouped(length)}, as in the tables below.`
      : undefined;
  if (!report.hasTweets) {
    const stats = await report.ask('mentions stats', options, holds);
    const listed = { ...stats, rows: stats.rows.slice(0, MOST_PARTS_LISTED) };
    const columns = { part: 'Part', edges: 'Connections', users: 'Accounts' };
    return {
      blocks: tableOf(report, listed, { title, subtitle: subtitleFor(stats.rows), columns, bars: ['edges'] }),
      findings: [],
    };
  }
  const summary = await report.ask('summary', options, holds);
  const listed = { ...summary, rows: summary.rows.slice(0, MOST_PARTS_LISTED) };
  const columns = { part: 'Part', tweets: 'Tweets', authors: 'Authors' };
  return {
    blocks: tableOf(report, listed, { title, subtitle: subtitleFor(summary.rows), columns, bars: ['tweets'] }),
    findings: sizeFindings(split, summary.rows, tweets),
  };
}

async function leadersOf(report: ReportContext, { options, noun, holds }: Split): Promise<Table[]> {
  const top = await report.ask('mentions top', { ...options, limit: ACCOUNTS_LISTED }, holds);
  const linkedTo = top.rows.filter(({ inDegree }) => inDegree > 0);
  return tableOf(
    report,
    { ...top, rows: listedByPart(linkedTo, 'user') },
    {
      title: `${report.hasTweets ? 'Mentioned' : 'Linked to'} by the most accounts, for each ${noun}`,
      columns: { part: 'Part', user: 'Accounts' },
    },
  );
}

export async function splitSection(report: ReportContext, overview: Overview): Promise<Section | undefined> {
  if (!isSplit(report.options)) return undefined;
  const split = splitOf(report);
  const { options, noun, holds } = split;
  const sizes = await sizesOf(report, split, overview);
  const leaders = overview.stats.rows[0].edges > 0 ? await leadersOf(report, split) : [];
  const distinctive = await distinctiveOf(report, overview, { noun, options, partsHold: holds.part });
  const sentiment = await sentimentOfParts(report, split);
  const how =
    options.splitAt === undefined ? `by ${noun}` : `into those before ${String(options.splitAt)} and the rest`;
  const things = report.hasTweets ? 'tweets' : 'links';
  return {
    id: 'parts',
    title: options.splitAt === undefined ? `By ${noun}` : 'Before and after',
    blocks: [
      ...(options.splitAt === undefined ? [] : [paragraph(`The ${things} are split ${how}.`)]),
      ...sizes.blocks,
      ...distinctive.blocks,
      ...leaders,
      ...sentiment.blocks,
    ],
    findings: [...sizes.findings, ...sentiment.findings],
    methods: [`The ${things} were also split ${how}.`, ...distinctive.methods, ...sentiment.methods],
  };
}
