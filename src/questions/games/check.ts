import type { ProblemRow } from '../../analysis/games/problems';
import { scheduleProblems } from '../../analysis/games/problems';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';
import { goalDifferences } from './goals';
import { kickOffProblems } from './kick-off';
import { askedSchedule, scheduleInScope } from '../../scope/games';

const MOST_WARNINGS = 10;

async function fixtureProblems(context: QuestionContext): Promise<ProblemRow[]> {
  const schedule = await context.schedule();
  const { games } = await scheduleInScope(context);
  const isWhole = games.length === schedule.games.length;
  const ids = new Set<string | null>(games.map(({ id }) => id));
  return scheduleProblems(schedule).filter(({ game }) => isWhole || ids.has(game));
}

/** The problems that are quick enough to look for in every import: all but those of the goals. */
export async function findProblems(context: QuestionContext): Promise<ProblemRow[]> {
  const { games } = await scheduleInScope(context);
  return [...(await fixtureProblems(context)), ...(await kickOffProblems(context, games))];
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
  whyNoSplit: 'The games are checked against all their tweets.',
  async ask(context) {
    const { games } = await askedSchedule(context);
    const ofFixtures = await fixtureProblems(context);
    const ofKickOffs = await kickOffProblems(context, games);
    // A game at the wrong time has the wrong tweets, so all its goals would seem wrong too.
    const mistimed = new Set(ofKickOffs.map(({ game }) => game));
    const timely = games.filter(({ id }) => !mistimed.has(id));
    return [...ofFixtures, ...ofKickOffs, ...(await goalDifferences(context, timely))];
  },
};
