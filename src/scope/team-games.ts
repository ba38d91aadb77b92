import type { Schedule } from '../analysis/games/schedule';
import type { QuestionContext } from './context';

interface TeamGame {
  team: string;
  game: string;
  opponent: string;
  /** Those in the game that carry this team's own markers. */
  tweets: number;
  users: number;
}

/** Each team's games in order. Counting the distinct authors is the dear part, so it can be left out. */
export async function gamesOfTeams(
  context: QuestionContext,
  { teams, games }: Schedule,
  withUsers: boolean,
): Promise<TeamGame[]> {
  await context.warnOfMissing('createdAt', 'the games');
  const found = await context.traverse({
    by: ['team', 'game'],
    measures: { tweets: { take: 'count' }, ...(withUsers && { users: { take: 'distinct', of: 'author' } }) },
  });
  const counts = new Map(found.map((row) => [`${row.team}\n${row.game}`, row]));
  return teams.flatMap(({ name: team }) =>
    games
      .filter(({ home, away }) => home === team || away === team)
      .map(({ id, home, away }) => {
        const { tweets = 0, users = 0 } = counts.get(`${team}\n${id}`) ?? {};
        return { team, game: id, opponent: home === team ? away : home, tweets, users };
      }),
  );
}
