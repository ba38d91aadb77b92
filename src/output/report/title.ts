import { subjectOf } from '../page/title';
import type { Overview } from './overview';
import type { ReportContext } from './report-context';

/** What most of the tweets are about, as the page says it, or else what kind of data this is. */
export async function titleOf(report: ReportContext, { tweets, games, hashtags }: Overview): Promise<string> {
  if (!report.hasTweets) return 'A network of accounts';
  const { rows } = await report.ask('mentions top');
  const subject = subjectOf({
    tweets,
    game: games?.rows.at(0),
    hashtag: report.anonymizer ? undefined : hashtags?.rows.at(0),
    accounts: report.anonymizer ? [] : rows,
  });
  return subject ?? 'A collection of tweets';
}
