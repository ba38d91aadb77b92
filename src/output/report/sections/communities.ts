import { figureMaker } from '../../page/viewer-bundle';
import type { CommunityRow } from '../../../questions/mentions/communities';
import { distinctiveOf } from '../distinctive';
import type { Finding, Section } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { accountInSentence, isFew, leaderOf, partOf, percent } from '../wording';
import { SEED } from '../../../networks/random';

/** The largest community is news only if it holds this share of the accounts. */
const NOTABLE_SHARE = 0.1;

function sizeFindings(rows: readonly CommunityRow[], { stats, received }: Overview): Finding[] {
  const [{ users }] = stats.rows;
  const largest = leaderOf(rows, ({ size }) => size);
  if (!largest || rows.length < 2) return [];
  // A member is named only if it leads the whole network too, since a community may have no centre.
  const known = received.rows.find(({ user, inDegree }) => user === largest.topUsers[0] && !isFew(inDegree));
  const sentence = `The largest community${known ? `, which includes ${accountInSentence(known.user)},` : ''} holds ${partOf(largest.size, users)} accounts in the network.`;
  return [{ figure: percent(largest.size, users), sentence, isMinor: largest.size < NOTABLE_SHARE * users }];
}

export async function communitiesSection(report: ReportContext, overview: Overview): Promise<Section | undefined> {
  if (overview.stats.rows[0].edges === 0 || overview.hasOneAuthor) return undefined;
  const { colours } = figureMaker();
  const communities = await report.ask('mentions communities', { limit: colours.length });
  const { groups, group } = report.source.scope;
  const hasFigureColours = groups === undefined || report.anonymizer !== undefined;
  const sizeable = communities.rows.filter(({ size }) => !isFew(size)).map(({ community }) => community);
  // One command cannot both narrow to one of the user's groups and split by community.
  const options = { groups: 'community', group: sizeable, split: 'group' };
  const canCompare = sizeable.length > 1 && group === undefined;
  const distinctive = canCompare ? await distinctiveOf(report, overview, { noun: 'community', options }) : undefined;
  return {
    id: 'communities',
    title: 'Communities',
    blocks: [
      paragraph(
        'A community is a set of accounts that link to one another more than to the rest.',
        'The search finds some in any network, so a community need not be a group that its members would recognise.',
      ),
      ...tableOf(report, communities, {
        title: 'The largest communities',
        subtitle: hasFigureColours ? 'The colours are those of the figure of the network.' : undefined,
        columns: {
          community: 'No.',
          label: 'Set apart by',
          size: 'Accounts',
          topUsers: 'Most linked to',
          topHashtags: 'Most used hashtags',
        },
        bars: ['size'],
        colours: hasFigureColours ? colours : undefined,
      }),
      ...(distinctive?.blocks ?? []),
    ],
    findings: sizeFindings(communities.rows, overview),
    methods: [
      `Communities were found with the Leiden algorithm ${report.cite('leiden')}, which raised modularity ${report.cite('modularity')} at resolution 1, with weights, without direction and with seed ${SEED}.`,
      ...(distinctive?.methods ?? []),
    ],
  };
}
