import type { ProblemRow } from '../../analysis/games/problems';
import { scheduleProblems } from '../../analysis/games/problems';
import { MOST_OFF } from '../../analysis/games/shift';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';
import { timeSpan } from '../time/counts';
import { gamesOnTime, kickOffProblem } from './kick-off';
import { askedSchedule, scheduleInScope } from '../../scope/games';

const MOST_WARNINGS = 10;

export async function findProblems(context: QuestionContext): Promise<ProblemRow[]> {
  const schedule = await context.schedule();
  const { games } = await scheduleInScope(context);
  const isWhole = games.length === schedule.games.length;
  const problems = scheduleProblems(schedule).filter(({ game }) => isWhole || games.some(({ id }) => id === game));
  if (games.length === 0) return problems;

  const span = await timeSpan(context.within([]));
  if (!span) return problems;
  const onTime = await gamesOnTime(context, schedule);
  for (const game of games) {
    if (onTime.has(game) || game.start - MOST_OFF > span.last || game.end + MOST_OFF < span.first) continue;
    if (game.end <= game.start || game.end - game.start > MOST_OFF) continue;
    const problem = await kickOffProblem(context, game, schedule.games);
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
  async ask(context) {
    await askedSchedule(context);
    return findProblems(context);
  },
};
