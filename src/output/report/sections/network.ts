import { counted, eitherOf, grouped } from '../../../model/text/wording';
import { kindsOf } from '../../../networks/mentions/links';
import { PAGERANK_DEFAULTS } from '../../../networks/metrics/pagerank';
import type { MentionStatsRow } from '../../../questions/mentions/stats';
import type { TopUserRow } from '../../../questions/mentions/top';
import type { Finding, Section } from '../document';
import { paragraph } from '../document';
import { networkFigure } from '../network-figure';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { accountAtStart, allOf, isFew, leaderOf, partOf, percent } from '../wording';

/** So many accounts that share the first place are named. */
const MOST_TIED = 3;
const VERBS = {
  retweet: 'retweeted',
  reply: 'replied to',
  quote: 'quoted',
  mention: 'mentioned',
  relayed: 'named in a retweet',
};

/** What a link means, as in "retweeted or quoted". */
const linkVerbs = ({ hasTweets, options }: ReportContext): string =>
  hasTweets ? eitherOf(kindsOf(options).map((kind) => VERBS[kind])) : 'linked to';

function leaderFindings(report: ReportContext, received: TopUserRow[], sent: TopUserRow[]): Finding[] {
  const findings: Finding[] = [];
  const most = received.at(0)?.inDegree ?? 0;
  const leaders = received.filter(({ inDegree }) => inDegree === most).map(({ user }) => user);
  if (leaders.length <= MOST_TIED && most > 1) {
    const who = `${accountAtStart(allOf(leaders))} ${leaders.length > 1 ? 'were each' : 'was'}`;
    const sentence = `${who} ${linkVerbs(report)} by ${counted(most, 'account')}, more than anyone else.`;
    findings.push({ figure: grouped(most), sentence, isMinor: isFew(most) });
  }
  const mostSent = leaderOf(sent, ({ outDegree }) => outDegree);
  if (mostSent && !isFew(mostSent.outDegree)) {
    const { user, outDegree } = mostSent;
    const sentence = `${accountAtStart(user)} ${linkVerbs(report)} ${counted(outDegree, 'account')}, more than anyone else did.`;
    findings.push({ figure: grouped(outDegree), sentence, isMinor: true });
  }
  return findings;
}

function shapeFindings(
  { users, largestComponent, components, mutualPairs }: MentionStatsRow,
  isDirected: boolean,
): Finding[] {
  const connected = {
    figure: percent(largestComponent, users),
    sentence:
      components === 1
        ? 'The network is in one piece: with direction ignored, a chain of connections joins any two accounts.'
        : `The network is in ${grouped(components)} unconnected parts. The largest holds ${partOf(largestComponent, users)} accounts.`,
    isMinor: true,
  };
  const mutual = {
    figure: grouped(mutualPairs),
    sentence: `The links run both ways in ${counted(mutualPairs, 'pair')} of accounts.`,
    isMinor: true,
  };
  return isDirected ? [connected, mutual] : [connected];
}

function definition(report: ReportContext, isDirected: boolean): string {
  if (report.hasTweets) {
    return `The mention network has a connection from one account to another if the first ${linkVerbs(report)} the second. Its weight is the number of tweets that did so.`;
  }
  const ends = isDirected ? 'runs from one account to another' : 'joins two accounts, and has no direction';
  return `A connection ${ends}. Its weight is what the file gives for it, with repeated rows added up.`;
}

export async function networkSection(report: ReportContext, overview: Overview): Promise<Section | undefined> {
  const { stats, received } = overview;
  const [size] = stats.rows;
  if (size.edges === 0) {
    report.omit('The network', stats.warnings.join(' ') || 'No account links to another.');
    return undefined;
  }
  const isDirected = !report.context.edgeList?.isUndirected;
  const figure = await networkFigure(report, overview);
  const sent = await report.ask('mentions top', { by: 'out' });
  const pagerank = await report.ask('mentions top', { by: 'pagerank' });
  const verb = report.hasTweets ? 'Mentioned' : 'Linked to';
  const directedOnly = <Item>(items: Item[]): Item[] => (isDirected ? items : []);
  return {
    id: 'network',
    title: report.hasTweets ? 'The mention network' : 'The network',
    blocks: [
      paragraph(definition(report, isDirected)),
      figure,
      ...tableOf(report, stats, {
        title: 'The network in figures',
        columns: {
          users: 'Accounts',
          edges: 'Connections',
          mentions: 'Links',
          components: 'Parts',
          largestComponent: 'Largest part',
          mutualPairs: isDirected ? 'Two-way pairs' : undefined,
        },
      }),
      ...tableOf(
        report,
        { ...received, rows: received.rows.filter(({ inDegree }) => inDegree > 0) },
        {
          title: `${verb} by the most accounts`,
          columns: { user: 'Account', inDegree: 'By accounts', received: 'Links' },
          bars: ['inDegree'],
          isRanking: true,
        },
      ),
      ...directedOnly(
        tableOf(
          report,
          { ...sent, rows: sent.rows.filter(({ outDegree }) => outDegree > 0) },
          {
            title: `${verb} the most accounts`,
            columns: { user: 'Account', outDegree: 'To accounts', sent: 'Links' },
            bars: ['outDegree'],
            isRanking: true,
          },
        ),
      ),
      ...tableOf(report, pagerank, {
        title: 'Highest PageRank',
        subtitle:
          'A link counts for more when it comes from an account that is itself much linked to. All scores add up to 1.',
        columns: { user: 'Account', pagerank: 'PageRank', inDegree: 'By accounts' },
        bars: ['pagerank'],
        isRanking: true,
      }),
    ],
    findings: [...leaderFindings(report, received.rows, directedOnly(sent.rows)), ...shapeFindings(size, isDirected)],
    methods: [
      definition(report, isDirected),
      `Links from an account to itself were left out, which gave ${counted(size.users, 'account')} and ${counted(size.edges, 'connection')}.`,
      `Accounts were ranked by degree, and by weighted PageRank ${report.cite('pagerank')} with a damping factor of ${PAGERANK_DEFAULTS.alpha}.`,
      `The figure was laid out with ForceAtlas2 ${report.cite('forceAtlas2')}.`,
    ],
  };
}
