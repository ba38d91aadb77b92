// What sets the parts of a split apart, for communities, camps, groups and the user's own split alike.
import type { QuestionOptions } from '../../questions/catalog';
import type { PartName } from '../../questions/split/options';
import type { Holds } from './disclosure';
import type { Table } from './document';
import { LIMITS, tooMany } from './limits';
import type { Overview } from './overview';
import type { ReportContext } from './report-context';
import { tableOf } from './table';

const ITEMS_LISTED = 8;
/** Among thousands of words, one or two pass by chance. */
const FEWEST_ITEMS = 3;
export const MOST_PARTS_LISTED = 24;
/** A lower score may well be chance. */
const LEAST_SCORE = 2;

/** One row for each part, with the values of a column in its rows as a list. */
export function listedByPart<Row extends { part?: PartName }>(
  rows: readonly Row[],
  name: keyof Row & string,
): Record<string, unknown>[] {
  const parts = [...new Set(rows.map(({ part }) => part))].slice(0, MOST_PARTS_LISTED);
  return parts.map((part) => ({ part, [name]: rows.filter((row) => row.part === part).map((row) => row[name]) }));
}

interface Comparison {
  /** What a part is, as in `camp`. */
  noun: string;
  options: QuestionOptions<'compare'>;
  partsHold?: Holds;
}

export interface Distinctive {
  blocks: Table[];
  methods: string[];
}

/** An anonymous report compares hashtags, since words are the tweets' text. */
export async function distinctiveOf(
  report: ReportContext,
  { tweets }: Overview,
  { noun, options, partsHold = 'group' }: Comparison,
): Promise<Distinctive> {
  const nothing = { blocks: [], methods: [] };
  if (!report.hasTweets) return nothing;
  const by = report.anonymizer || tweets > LIMITS.tweetsForWords ? 'hashtags' : 'words';
  const subjectOf = (items: string): string => `Distinctive ${items}, by ${noun}`;
  if (by === 'hashtags' && !report.anonymizer) {
    report.omit(subjectOf('words'), tooMany(LIMITS.tweetsForWords, 'tweets'), 'compare', options);
  }
  const holds = { part: partsHold, item: by === 'hashtags' ? 'hashtag' : undefined } as const;
  const asked = await report.askOrOmit(subjectOf(by), 'compare', { ...options, by, limit: ITEMS_LISTED }, holds);
  const notable = asked?.rows.filter(({ score }) => score >= LEAST_SCORE) ?? [];
  if (!asked || notable.length < FEWEST_ITEMS) return nothing;
  return {
    blocks: tableOf(
      report,
      { ...asked, rows: listedByPart(notable, 'item') },
      {
        title: subjectOf(by),
        subtitle:
          'Each row has what its tweets hold more often than those of the other rows, the surest first. A few busy accounts can be the cause.',
        columns: { part: noun[0].toUpperCase() + noun.slice(1), item: by === 'words' ? 'Words' : 'Hashtags' },
      },
    ),
    methods: [
      `Distinctive ${by} were ranked by the z-score of their log-odds ratio, with an informative Dirichlet prior ${report.cite('logOdds')}, and listed if it was at least ${LEAST_SCORE}.`,
    ],
  };
}
