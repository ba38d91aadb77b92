import { counted } from '../../model/text/wording';
import { subjectOf } from '../page/title';
import type { Overview } from './overview';

/** What most of the tweets are about, as the page says it, or else whose they are. */
export function titleOf({ summary, stats, tweets, games, hashtags, received }: Overview, isAnonymous: boolean): string {
  if (!summary) return `Who links to whom among ${counted(stats.rows[0].users, 'account')}`;
  const subject = subjectOf({
    tweets,
    game: games?.rows.at(0),
    hashtag: isAnonymous ? undefined : hashtags?.rows.at(0),
    accounts: isAnonymous ? [] : received.rows,
  });
  const [{ authors }] = summary.rows;
  if (authors === 1) return subject ?? 'What one account posted';
  return subject ?? (authors > 0 ? `What ${counted(authors, 'account')} posted` : 'A collection of tweets');
}
