import { DEFAULT_THRESHOLD } from '../../../analysis/sentiment/classes';
import { grouped } from '../../../model/text/wording';
import { figureMaker } from '../../page/viewer-bundle';
import type { Section } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { partOf, percent } from '../wording';

/** The word lists are English, so they describe a collection only if they can score this share of it. */
const LEAST_SHARE_SCORED = 0.25;

export async function sentimentSection(report: ReportContext, { tweets }: Overview): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const asked = await report.ask('sentiment');
  const rows = asked.rows.filter(({ sentiment }) => sentiment !== 'unscored');
  const countOf = (name: string): number => rows.find(({ sentiment }) => sentiment === name)?.tweets ?? 0;
  const scored = rows.reduce((sum, row) => sum + row.tweets, 0);
  if (scored < LEAST_SHARE_SCORED * tweets) {
    if (scored > 0)
      report.omit('Sentiment', `Only ${partOf(scored, tweets)} tweets have text in English.`, 'sentiment');
    return undefined;
  }

  const [blue, orange] = figureMaker().colours;
  const colours: Record<string, string> = { positive: blue, neutral: '#b3b0a8', negative: orange };
  const positive = percent(countOf('positive'), scored);
  const negative = percent(countOf('negative'), scored);
  const isMorePositive = countOf('positive') >= countOf('negative');
  const shares = isMorePositive
    ? `${positive} as positive and ${negative} as negative`
    : `${negative} as negative and ${positive} as positive`;
  return {
    id: 'sentiment',
    title: 'Sentiment',
    blocks: [
      paragraph(
        'The scores come from lists of words, and are rough. They miss sarcasm, and may take a plain report of bad news for negative.',
      ),
      ...tableOf(
        report,
        { ...asked, rows },
        {
          title: 'English tweets by their wording',
          columns: { sentiment: 'Class', tweets: 'Tweets' },
          bars: ['tweets'],
          colours: rows.map(({ sentiment }) => colours[sentiment]),
        },
      ),
    ],
    findings: [
      {
        figure: isMorePositive ? positive : negative,
        sentence: `Of ${grouped(scored)} tweets in English, a rough count of words scores ${shares}.`,
      },
    ],
    methods: [
      `English tweets were scored from −1 to 1 with the word lists of VADER ${report.cite('vader')} and AFINN ${report.cite('afinn')}, model-labelled lists of emoji and slang, and tweetgraph's own rules for negation and emphasis.`,
      `A score of at least ${DEFAULT_THRESHOLD} counted as positive, and one of at most −${DEFAULT_THRESHOLD} as negative.`,
    ],
  };
}
