// The answers that several sections need, and that decide which sections a report has.
import type { GameBuzzRow } from '../../questions/games/buzz';
import type { HashtagRow } from '../../questions/hashtags/top';
import type { MentionStatsRow } from '../../questions/mentions/stats';
import type { TopUserRow } from '../../questions/mentions/top';
import type { SummaryRow } from '../../questions/summary';
import type { Asked, ReportContext } from './report-context';

export interface Overview {
  /** A network file has no summary. */
  summary?: Asked<SummaryRow>;
  hashtags?: Asked<HashtagRow>;
  /** Only the games that have tweets in scope. */
  games?: Asked<GameBuzzRow>;
  stats: Asked<MentionStatsRow>;
  /** The accounts that the most others link to. */
  received: Asked<TopUserRow>;
  tweets: number;
  /** As in an account's archive. Its network is a star, which has no communities or camps. */
  hasOneAuthor: boolean;
  /** The times of the first and the last tweet. */
  period?: [first: number, last: number];
}

export async function overviewOf(report: ReportContext): Promise<Overview> {
  const stats = await report.ask('mentions stats');
  const received = await report.ask('mentions top');
  if (!report.hasTweets) return { stats, received, tweets: 0, hasOneAuthor: false };
  const summary = await report.ask('summary');
  const [{ tweets, authors, first, last, games: gameCount }] = summary.rows;
  const hashtags = await report.ask('hashtags top');
  const allGames = gameCount > 0 ? await report.ask('games buzz') : undefined;
  const games = allGames && { ...allGames, rows: allGames.rows.filter((row) => row.tweets) };
  const period: Overview['period'] = first && last ? [Date.parse(first), Date.parse(last)] : undefined;
  return { summary, hashtags, games, stats, received, tweets, hasOneAuthor: authors === 1, period };
}
