import { momentsOf, scoreOf } from '../../../analysis/games/moments';
import { headline } from '../../../analysis/spikes/headline';
import { windowOf } from '../../../scope/games';
import type { QuestionContext } from '../../../scope/context';
import { ask } from '../../../questions/question';
import type { Scope } from '../../../scope/scope';
import { narrow } from '../../../scope/narrow';
import { spikes } from '../../../questions/time/spikes';
import { timeline } from '../../../questions/time/timeline';
import type { Game } from '../../../model/fixture';
import { durationText } from '../../../model/time/duration';
import { DAY, MINUTE } from '../../../model/time/units';
import type { PageContext } from '../page-context';
import { MANY_TWEETS } from '../page-context';
import { ROUND_LENGTHS } from '../time-axis';
import type { GameTimeline, Mark, Timeline } from './chart-data';

const INTERVALS = { most: 240, alwaysAllowed: 24, leastTweetsEach: 4 };
const TERMS_SHOWN = 2;

/** The shortest round interval that cuts a period into few enough parts, with enough tweets in each. */
export function intervalFor(span: number, tweets: number, shortest: number, most = INTERVALS.most): number {
  const parts = Math.max(INTERVALS.alwaysAllowed, Math.min(most, tweets / INTERVALS.leastTweetsEach));
  return ROUND_LENGTHS.find((length) => length >= shortest && span / length <= parts) ?? 364 * DAY;
}

/** A spike's terms and scorer come from the tweets' text, so an anonymous page has only its kind and its score. */
export async function spikeMarks({ anonymizer }: PageContext, context: QuestionContext): Promise<Mark[]> {
  const { rows } = await ask(spikes, context, {});
  return rows.map(({ peak, kind, score, scorer, terms }) => ({
    at: anonymizer?.time(Date.parse(peak)) ?? Date.parse(peak),
    kind: 'spike',
    label: headline(
      anonymizer ? { kind, score, scorer: null, terms: [] } : { kind, score, scorer, terms },
      TERMS_SHOWN,
    ),
  }));
}

export const goalMarks = (game: Game): Mark[] =>
  momentsOf(game).flatMap(({ at, kind, label }) => (kind === 'goal' ? { at, kind, label } : []));

export async function timelineOf(
  context: QuestionContext,
  every: number,
  marks: Mark[],
  game?: string,
): Promise<Timeline> {
  const { rows } = await ask(timeline, context, { every: durationText(every), game });
  return { every, times: rows.map(({ time }) => Date.parse(time)), tweets: rows.map(({ tweets }) => tweets), marks };
}

const duringGame = (context: QuestionContext, game: Game): QuestionContext =>
  context.within([
    ...context.focus.apartFromGames,
    { field: 'createdAt', is: 'within', ranges: [windowOf(game)] },
    { field: 'game', is: 'in', values: [game.id] },
    ...(context.focus.teams ? [{ some: [{ field: 'team', is: 'in', values: context.focus.teams }] } as const] : []),
  ]);

/** What `timeline --game` and `spikes --game` give. */
export async function gameTimeline(page: PageContext, scope: Scope, game: Game): Promise<GameTimeline> {
  const { id, home, away, start, end, halfTimeStart, halfTimeEnd } = game;
  const context = await narrow(page.context.within([]), { ...scope, game: id }, { mayBeEmpty: true });
  // `spikes --game` also reads the minutes around the game, whose tweets it must find by their markers.
  const searched = page.tweets > MANY_TWEETS ? duringGame(context, game) : context;
  const marks = [...goalMarks(game), ...(await spikeMarks(page, searched))];
  return {
    ...(await timelineOf(context, intervalFor(end - start, Infinity, MINUTE), marks, id)),
    game: id,
    title: `${home} ${scoreOf(game)?.replace('-', '–') ?? 'v'} ${away}`,
    halfTime: halfTimeStart === undefined || halfTimeEnd === undefined ? undefined : [halfTimeStart, halfTimeEnd],
  };
}
