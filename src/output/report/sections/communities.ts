import { figureMaker } from '../../page/viewer-bundle';
import type { Section } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { leaderOf, partOf, percent } from '../wording';

export async function communitiesSection(report: ReportContext, { stats }: Overview): Promise<Section | undefined> {
  const [{ users, edges }] = stats.rows;
  if (edges === 0) return undefined;
  const { colours } = figureMaker();
  const communities = await report.ask('mentions communities', { limit: colours.length });
  const largest = communities.rows.length > 1 ? leaderOf(communities.rows, ({ size }) => size) : undefined;
  const hasFigureColours = report.options.groups === undefined || report.anonymizer !== undefined;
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
    ],
    findings: largest
      ? [
          {
            figure: percent(largest.size, users),
            sentence: `The largest community, around ${largest.label.replace(', #', ' and #')}, holds ${partOf(largest.size, users)} accounts in the network.`,
          },
        ]
      : [],
    methods: [
      `Communities were found with the Leiden algorithm ${report.cite('leiden')}, which maximised modularity ${report.cite('modularity')} at resolution 1, with weights and without direction.`,
    ],
  };
}
