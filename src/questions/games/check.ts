import type { ProblemRow } from '../../games/problems';
import { scheduleProblems } from '../../games/problems';
import { MOST_OFF } from '../../games/shift';
import type { Inquiry } from '../inquiry';
import type { Question } from '../question';
import { timeSpan } from '../time/counts';
import { gamesOnTime, kickOffProblem } from './kick-off';
import { askedSchedule, scheduleInScope } from './scope';

const MOST_WARNINGS = 10;

export async function findProblems(inquiry: Inquiry): Promise<ProblemRow[]> {
  const schedule = await inquiry.schedule();
  const { games } = await scheduleInScope(inquiry);
  const isWhole = games.length === schedule.games.length;
  const problems = scheduleProblems(schedule).filter(({ game }) => isWhole || games.some(({ id }) => id === game));
  if (games.length === 0) return problems;

  const span = await timeSpan(inquiry.within([]));
  if (!span) return problems;
  const onTime = await gamesOnTime(inquiry, schedule);
  for (const game of games) {
    if (onTime.has(game) || game.start - MOST_OFF > span.last || game.end + MOST_OFF < span.first) continue;
    if (game.end <= game.start || game.end - game.start > MOST_OFF) continue;
    const problem = await kickOffProblem(inquiry, game, schedule.games);
    if (problem) problems.push({ game: game.id, problem });
  }
  return problems;
}

/** The first few problems, as an import's warnings. */
export function problemWarnings(problems: readonly ProblemRow[]): string[] {
  const shown = problems
    .slice(0, MOST_WARNINGS)
    .map(({ game, problem }) => (game === null ? problem : `Game ${game}: ${problem}`));
  const more = problems.length - shown.length;
  return more > 0
    ? [...shown, `The fixtures have ${more} more problems. "tweetgraph games check" lists them all.`]
    : shown;
}

export const gamesCheck: Question<object, ProblemRow> = {
  columns: () => ['game', 'problem'],
  async ask(inquiry) {
    await askedSchedule(inquiry);
    return findProblems(inquiry);
  },
};
