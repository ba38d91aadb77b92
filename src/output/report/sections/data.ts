import { counted, grouped } from '../../../model/text/wording';
import type { Block, Finding, Section } from '../document';
import { paragraph } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { periodPhrase } from '../wording';
import { languagesOf } from './languages';
import { selectionOf } from '../../page/selection';

const NOTABLE_SHARE_SKIPPED = 0.01;

function recordsOf(report: ReportContext): Block[] {
  const { records } = report.source;
  if (records.length === 0)
    return [paragraph('The tweets come from a store, which does not record what its imports merged or skipped.')];
  const command = report.command('import', { db: 'new.duckdb' });
  return tableOf(
    report,
    { rows: records, warnings: [], command },
    {
      title: 'What became of each record',
      subtitle:
        'Duplicates were merged. Notices are records that hold no tweet, such as deletions. Skipped records could not be read.',
      columns: {
        file: 'File',
        format: 'Format',
        kept: 'Kept',
        duplicates: 'Duplicates',
        notices: 'Notices',
        skipped: 'Skipped',
      },
    },
  );
}

/** Which tweets the report is about, if not all. */
function scopeSentence({ context, anonymizer, source, hasTweets }: ReportContext): string | undefined {
  const selection = selectionOf(source.scope);
  if (!context.isScoped && selection === undefined) return undefined;
  const things = hasTweets ? 'tweets' : 'links';
  if (anonymizer || selection === undefined)
    return `The report is about a part of the ${things}, which the flags of its commands choose.`;
  return `The report is about only these ${things}: ${selection}.`;
}

async function gapFindings(report: ReportContext): Promise<Finding[]> {
  const { gaps } = await report.context.coverage();
  if (gaps.length === 0) return [];
  const longest = gaps.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  const when = periodPhrase(report.clock, longest.from, longest.to);
  const which = gaps.length === 1 ? `a gap ${when}` : `${grouped(gaps.length)} gaps, the longest ${when}`;
  const sentence = `The collection seems to have ${which}. That time is taken as not collected, and not as silence.`;
  return [{ figure: grouped(gaps.length), sentence }];
}

function skippedFindings({ source: { records } }: ReportContext): Finding[] {
  const skipped = records.reduce((sum, row) => sum + row.skipped, 0);
  const kept = records.reduce((sum, row) => sum + row.kept, 0);
  if (skipped === 0) return [];
  const sentence = `Every figure leaves out ${counted(skipped, 'record')} that could not be read.`;
  return [{ figure: grouped(skipped), sentence, isMinor: skipped < NOTABLE_SHARE_SKIPPED * kept }];
}

export async function dataSection(report: ReportContext, { summary, period, stats }: Overview): Promise<Section> {
  const scope = scopeSentence(report);
  const warnings: Block = { kind: 'warnings', warnings: report.shownWarnings(report.context.warnings) };
  const heading = { id: 'data', title: 'The data' };
  if (!summary) {
    const [{ users, edges }] = stats.rows;
    const size = `The network has ${counted(users, 'account')} and ${counted(edges, 'connection')} between them.`;
    const limits = 'A network file holds no tweets, so nothing can be said of what the accounts wrote.';
    return {
      ...heading,
      blocks: [paragraph(size, scope, limits), warnings],
      findings: [{ figure: grouped(users), sentence: size, isMinor: true }],
      methods: scope ? [scope] : [],
    };
  }

  const [{ tweets, authors }] = summary.rows;
  const { clock } = report;
  const byWhom = authors > 0 ? ` by ${counted(authors, 'account')}` : '';
  const when = period ? `, posted ${periodPhrase(clock, ...period)}` : ', with no times';
  const extent = `${counted(tweets, 'tweet')}${byWhom}${when}`;
  const size = `The report covers ${extent}.`;
  const gaps = await gapFindings(report);
  const languages = await languagesOf(report);
  const gapSentence = gaps.at(0)?.sentence ?? (period && 'No gap in the collection was found.');
  const limits = 'Every figure describes these tweets, and not the platform or the public.';
  return {
    ...heading,
    blocks: [
      paragraph(size, scope, gapSentence, limits),
      ...tableOf(report, summary, {
        title: 'The tweets in figures',
        columns: {
          tweets: 'Tweets',
          authors: 'Authors',
          users: 'Authors and accounts named',
          hashtags: 'Hashtags',
        },
      }),
      ...recordsOf(report),
      warnings,
      ...languages.blocks,
    ],
    findings: [
      { figure: grouped(tweets), sentence: size, isMinor: true },
      ...gaps,
      ...skippedFindings(report),
      ...languages.findings,
    ],
    methods: [
      `The data are ${extent}.`,
      ...(scope ? [scope] : []),
      'A tweet that occurred more than once was counted once, and one that was only embedded in another was not counted.',
      'Accounts were identified by their ids where known, and otherwise by their handles, without case.',
    ],
  };
}
