import { DEFAULT_THRESHOLD } from '../../../analysis/sentiment/classes';
import { grouped } from '../../../model/text/wording';
import type { SentimentRow } from '../../../questions/sentiment/sentiment';
import { MOST_PARTS_LISTED } from '../distinctive';
import type { Finding, Section } from '../document';
import { paragraph } from '../document';
import { LIMITS, tooMany } from '../limits';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import type { Split } from '../split';
import { tableOf } from '../table';
import { isFew, partOf, percent } from '../wording';

/** The word lists are English, so they describe a collection only if they can score this share of it. */
const LEAST_SHARE_SCORED = 0.25;
/** A part's shares are compared with those of others only if it has so many scored tweets. */
const FEWEST_COMPARED = 100;
const NOTABLE_RANGE = 0.1;
const COLOURS = { negative: '#d55e00', neutral: '#d9d6ce', positive: '#0072b2' };

type Counts = Record<keyof typeof COLOURS | 'scored', number>;

function countsOf(rows: readonly SentimentRow[]): Counts {
  const countOf = (name: string): number => rows.find(({ sentiment }) => sentiment === name)?.tweets ?? 0;
  const negative = countOf('negative');
  const neutral = countOf('neutral');
  const positive = countOf('positive');
  return { negative, neutral, positive, scored: negative + neutral + positive };
}

const methodsOf = (report: ReportContext): string[] => [
  `English tweets were scored from −1 to 1 with the word lists of VADER ${report.cite('vader')} and AFINN ${report.cite('afinn')}, model-labelled lists of emoji and slang, and tweetgraph's own rules for negation and emphasis.`,
  'Where a tweet stated no language, it was detected from the text.',
  `A score of at least ${DEFAULT_THRESHOLD} counted as positive, and one of at most −${DEFAULT_THRESHOLD} as negative.`,
];

async function isTooSlow({ context }: ReportContext): Promise<boolean> {
  const unstated = await context.count([
    { field: 'lang', is: 'missing' },
    { field: 'sentiment', is: 'present' },
  ]);
  return unstated > LIMITS.languagesToDetect;
}

function rangeFindings(noun: string, parts: readonly (Counts & { part: unknown })[]): Finding[] {
  const shareOf = ({ negative, scored }: Counts): number => negative / scored;
  const compared = parts.filter(({ scored }) => scored >= FEWEST_COMPARED).sort((a, b) => shareOf(a) - shareOf(b));
  if (compared.length < 2) return [];
  const lowest = compared[0];
  const highest = compared[compared.length - 1];
  const figure = percent(shareOf(highest));
  if (figure === percent(shareOf(lowest))) return [];
  const among = compared.length < parts.length ? `, among parts with ${FEWEST_COMPARED} or more tweets in English` : '';
  const range = `from ${percent(shareOf(lowest))} for “${String(lowest.part)}” to ${figure} for “${String(highest.part)}”`;
  return [
    {
      figure,
      sentence: `By ${noun}, the share of tweets that word lists score as negative runs ${range}${among}.`,
      isMinor: shareOf(highest) - shareOf(lowest) < NOTABLE_RANGE,
    },
  ];
}

export async function sentimentOfParts(
  report: ReportContext,
  { options, noun, holds }: Split,
): Promise<Pick<Section, 'blocks' | 'findings' | 'methods'>> {
  const nothing = { blocks: [], findings: [], methods: [] };
  if (!report.hasTweets || (await isTooSlow(report))) return nothing;
  const asked = await report.ask('sentiment', options, holds);
  const names = [...new Set(asked.rows.map(({ part }) => part))];
  const parts = names
    .map((part) => ({ part, ...countsOf(asked.rows.filter((row) => row.part === part)) }))
    .filter(({ scored }) => scored > 0);
  if (parts.length < 2) return nothing;

  const rows = parts.slice(0, MOST_PARTS_LISTED);
  const classes = Object.entries(COLOURS) as [keyof typeof COLOURS, string][];
  return {
    blocks: tableOf(
      report,
      { ...asked, rows },
      {
        title: `English tweets by their wording, for each ${noun}`,
        subtitle:
          'The bars show the shares: negative in orange, and positive in blue. The scores come from word lists, and are rough.',
        columns: { part: 'Part', negative: 'Negative', neutral: 'Neutral', positive: 'Positive' },
        shares: rows.map((row) => classes.map(([name, colour]) => ({ share: row[name] / row.scored, colour }))),
      },
    ),
    findings: rangeFindings(noun, parts),
    methods: methodsOf(report),
  };
}

export async function sentimentSection(report: ReportContext, { tweets }: Overview): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  if (await isTooSlow(report)) {
    report.omit('Sentiment', tooMany(LIMITS.languagesToDetect, 'tweets whose language must be detected'), 'sentiment');
    return undefined;
  }
  const asked = await report.ask('sentiment');
  const { positive, negative, scored } = countsOf(asked.rows);
  if (isFew(scored) || scored < LEAST_SHARE_SCORED * tweets) {
    if (!isFew(scored))
      report.omit('Sentiment', `Only ${partOf(scored, tweets)} tweets have text in English.`, 'sentiment');
    return undefined;
  }

  const rows = asked.rows.filter(({ sentiment }) => sentiment !== 'unscored');
  const shares = [`${percent(negative, scored)} as negative`, `${percent(positive, scored)} as positive`];
  if (positive > negative) shares.reverse();
  const sentence = `Of ${grouped(scored)} tweets that seem to be in English, word lists score ${shares.join(' and ')}. That is a rough guide to their tone.`;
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
          colours: rows.map(({ sentiment }) => COLOURS[sentiment as keyof typeof COLOURS]),
        },
      ),
    ],
    findings: [{ figure: percent(Math.max(positive, negative), scored), sentence }],
    methods: methodsOf(report),
  };
}
