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
    sentence: `The links run both ways in ${mutualPairs > 0 ? counted(mutualPairs, 'pair') : 'no pair'} of accounts.`,
    isMinor: true,
  };
  return isDirected ? [connected, mutual] : [connected];
}

function definition(report: ReportContext, isDirected: boolean): string {
  if (report.hasTweets) {
    const relayed = kindsOf(report.options).includes('relayed')
      ? ''
      : ' Accounts that are only named inside a retweet do not count.';
    return `The mention network has a connection from one account to another if the first ${linkVerbs(report)} the second. Its weight is the number of tweets that did so.${relayed}`;
  }
  const ends = isDirected ? 'runs from one account to another' : 'joins two accounts, and has no direction';
  return `A connection ${ends}. Its weight is what the file gives for it, with repeated rows added up.`;
}

type Rankings = Pick<Section, 'blocks' | 'findings' | 'methods'>;

async function rankingsOf(
  report: ReportContext,
  { stats, received }: Overview,
  isDirected: boolean,
): Promise<Rankings> {
  const verb = report.hasTweets ? 'Mentioned' : 'Linked to';
  const linkedTo = { ...received, rows: received.rows.filter(({ inDegree }) => inDegree > 0) };
  const blocks = tableOf(report, linkedTo, {
    title: `${verb} by the most accounts`,
    columns: { user: 'Account', inDegree: 'By accounts', received: 'Links' },
    bars: ['inDegree'],
    isRanking: true,
  });

  const sent = await report.ask('mentions top', { by: 'out' });
  const senders = isDirected ? sent.rows.filter(({ outDegree }) => outDegree > 0) : [];
  blocks.push(
    ...tableOf(
      report,
      { ...sent, rows: senders },
      {
        title: `${verb} the most accounts`,
        columns: { user: 'Account', outDegree: 'To accounts', sent: 'Links' },
        bars: ['outDegree'],
        isRanking: true,
      },
    ),
  );

  blocks.push(
    ...tableOf(report, await report.ask('mentions top', { by: 'pagerank' }), {
      title: 'Highest PageRank',
      subtitle:
        'A link counts for more when it comes from an account that is itself much linked to. All scores add up to 1.',
      columns: { user: 'Account', pagerank: 'PageRank', inDegree: 'By accounts' },
      bars: ['pagerank'],
      isRanking: true,
    }),
  );
  return {
    blocks,
    findings: [...leaderFindings(report, linkedTo.rows, senders), ...shapeFindings(stats.rows[0], isDirected)],
    methods: [
      `Accounts were ranked by degree, and by weighted PageRank ${report.cite('pagerank')} with a damping factor of ${PAGERANK_DEFAULTS.alpha}.`,
    ],
  };
}

/** Where one account wrote everything, only the number of links tells the others apart. */
async function rankingOfOneAuthor(report: ReportContext): Promise<Rankings> {
  const asked = await report.ask('mentions top', { by: 'received' });
  const rows = asked.rows.filter(({ received }) => received > 0);
  const leader = leaderOf(rows, ({ received }) => received);
  const findings: Finding[] = [];
  if (leader) {
    const sentence = `${accountAtStart(leader.user)} was ${linkVerbs(report)} most often, in ${counted(leader.received, 'tweet')}.`;
    findings.push({ figure: grouped(leader.received), sentence, isMinor: isFew(leader.received) });
  }
  const blocks = tableOf(
    report,
    { ...asked, rows },
    {
      title: 'Mentioned most often',
      columns: { user: 'Account', received: 'Tweets' },
      bars: ['received'],
      isRanking: true,
    },
  );
  return { blocks, findings, methods: [] };
}

export async function networkSection(report: ReportContext, overview: Overview): Promise<Section | undefined> {
  const { stats } = overview;
  const [{ users, edges }] = stats.rows;
  if (edges === 0) {
    report.omit('The network', stats.warnings.join(' ') || 'No account links to another.');
    return undefined;
  }
  const isDirected = !report.context.edgeList?.isUndirected;
  const figure = await networkFigure(report, overview);
  const rankings = await (overview.hasOneAuthor
    ? rankingOfOneAuthor(report)
    : rankingsOf(report, overview, isDirected));
  const totals = tableOf(report, stats, {
    title: 'The network in figures',
    columns: {
      users: 'Accounts',
      edges: 'Connections',
      mentions: 'Links',
      components: 'Parts',
      largestComponent: 'Largest part',
      mutualPairs: isDirected ? 'Two-way pairs' : undefined,
    },
  });
  return {
    id: 'network',
    title: report.hasTweets ? 'The mention network' : 'The network',
    blocks: [paragraph(definition(report, isDirected)), figure, ...totals, ...rankings.blocks],
    findings: rankings.findings,
    methods: [
      definition(report, isDirected),
      `Links from an account to itself were left out, which gave ${counted(users, 'account')} and ${counted(edges, 'connection')}.`,
      ...rankings.methods,
      ...(overview.hasOneAuthor ? [`Colours are communities by the Leiden algorithm ${report.cite('leiden')}.`] : []),
      `The figure was laid out with ForceAtlas2 ${report.cite('forceAtlas2')}.`,
    ],
  };
}
