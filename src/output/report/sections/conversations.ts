import { counted, grouped } from '../../../model/text/wording';
import type { CascadeRow } from '../../../questions/conversations/cascades';
import type { ThreadsRow } from '../../../questions/conversations/threads';
import type { Finding, Section } from '../document';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { isFew, leaderOf } from '../wording';

const LISTED = 5;

const sharesOf = ({ retweets, quotes }: CascadeRow): number => retweets + quotes;

function cascadeFindings(rows: readonly CascadeRow[]): Finding[] {
  const leader = leaderOf(rows, sharesOf);
  if (!leader) return [];
  const tweet = leader.author ? `The most shared tweet, by ${leader.author},` : 'The most shared tweet';
  const sentence = `${tweet} was retweeted or quoted ${counted(sharesOf(leader), 'time')} in this collection.`;
  return [{ figure: grouped(sharesOf(leader)), sentence, isMinor: isFew(sharesOf(leader)) }];
}

function threadFindings(rows: readonly ThreadsRow[]): Finding[] {
  const leader = leaderOf(rows, ({ tweets }) => tweets);
  if (!leader?.tweets || isFew(leader.tweets)) return [];
  const thread = leader.author ? `The largest thread, begun by ${leader.author},` : 'The largest thread';
  const sentence = `${thread} has ${counted(leader.tweets, 'tweet')} in this collection.`;
  return [{ figure: grouped(leader.tweets), sentence, isMinor: true }];
}

export async function conversationsSection(report: ReportContext): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const cascades = await report.ask('cascades', { limit: LISTED });
  const threads = await report.ask('threads', { limit: LISTED });
  if (threads.rows.length === 0) report.omit('Threads', 'No tweet gives the id of one that it replies to.');
  const blocks = [
    ...tableOf(report, cascades, {
      title: 'The most shared tweets',
      subtitle: 'Only the retweets and quotes in this collection are counted.',
      columns: {
        author: 'Author',
        text: 'Text',
        tweet: cascades.rows.some(({ text }) => text) ? undefined : 'Tweet',
        retweets: 'Retweets',
        quotes: 'Quotes',
      },
      bars: ['retweets'],
    }),
    ...tableOf(report, threads, {
      title: 'The largest threads',
      subtitle: 'A thread is a tree of replies. Its first tweet has depth 0, and may not have been collected.',
      columns: { author: 'Begun by', root: 'First tweet', tweets: 'Tweets', users: 'Accounts', depth: 'Depth' },
      bars: ['tweets'],
    }),
  ];
  if (blocks.length === 0) return undefined;
  return {
    id: 'conversations',
    title: 'Shares and threads',
    blocks,
    findings: [...cascadeFindings(cascades.rows), ...threadFindings(threads.rows)],
    methods: ['Shares and threads were rebuilt from the ids of the tweets that were retweeted, quoted or replied to.'],
  };
}
