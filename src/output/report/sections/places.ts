import { grouped } from '../../../model/text/wording';
import type { Section } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { leaderOf, partOf, percent } from '../wording';

const LISTED = 8;
/** Fewer places than this describe a few people, and not a collection. */
const FEWEST_PLACED = 20;

export async function placesSection(report: ReportContext, { tweets }: Overview): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const countries = await report.ask('countries');
  const known = countries.rows.filter(({ code }) => code !== null);
  const placed = known.reduce((sum, row) => sum + row.tweets, 0);
  if (placed < FEWEST_PLACED) {
    if (placed > 0) report.omit('Places', `A country is known for only ${partOf(placed, tweets)} tweets.`, 'countries');
    return undefined;
  }
  const leader = leaderOf(known, (row) => row.tweets);
  return {
    id: 'places',
    title: 'Places',
    blocks: [
      paragraph(
        `A country is known for ${partOf(placed, tweets)} tweets.`,
        placed < tweets && 'People who share their place need not be like the rest.',
      ),
      ...tableOf(
        report,
        { ...countries, rows: known.slice(0, LISTED) },
        {
          title: 'The countries with the most tweets',
          columns: { country: 'Country', tweets: 'Tweets' },
          bars: ['tweets'],
        },
      ),
    ],
    findings: leader
      ? [
          {
            figure: percent(leader.tweets, placed),
            sentence: `Of the ${grouped(placed)} tweets whose country is known, ${grouped(leader.tweets)} are from the commonest: ${leader.country}.`,
            isMinor: true,
          },
        ]
      : [],
    methods: ["A tweet's country was taken from its place or its coordinates, and never from its author's profile."],
  };
}
