import { momentsOf, scoreOf } from '../../games/moments';
import { windowOf } from '../../questions/games/scope';
import type { Inquiry } from '../../questions/inquiry';
import { ask } from '../../questions/question';
import type { Scope } from '../../questions/scope';
import { narrow } from '../../questions/scope';
import { spikes } from '../../questions/time/spikes';
import { timeline } from '../../questions/time/timeline';
import type { Game } from '../../read/fixture';
import { durationText } from '../../time/duration';
import { DAY, MINUTE } from '../../time/units';
import type { Setting } from '../networks/draft';
import { MANY_TWEETS } from '../networks/draft';
import { ROUND_LENGTHS } from '../time-axis';
import type { GameTimeline, Mark, Timeline } from './chart-data';

const INTERVALS = { most: 240, alwaysAllowed: 24, leastTweetsEach: 4 };
const TERMS_SHOWN = 2;

/** The shortest round interval that cuts a period into few enough parts, with enough tweets in each. */
export function intervalFor(span: number, tweets: number, shortest: number, most = INTERVALS.most): number {
  const parts = Math.max(INTERVALS.alwaysAllowed, Math.min(most, tweets / INTERVALS.leastTweetsEach));
  return ROUND_LENGTHS.find((length) => length >= shortest && span / length <= parts) ?? 364 * DAY;
}

/** A spike's words come from the tweets' text, so an anonymous page has none. */
export async function spikeMarks({ anonymizer }: Setting, inquiry: Inquiry): Promise<Mark[]> {
  const { rows } = await ask(spikes, inquiry, {});
  return rows.map(({ peak, terms }) => ({
    at: anonymizer?.time(Date.parse(peak)) ?? Date.parse(peak),
    kind: 'spike',
    label: anonymizer ? '' : terms.slice(0, TERMS_SHOWN).join(', '),
  }));
}

export const goalMarks = (game: Game): Mark[] =>
  momentsOf(game).flatMap(({ at, kind, label }) => (kind === 'goal' ? { at, kind, label } : []));

export async function timelineOf(inquiry: Inquiry, every: number, marks: Mark[], game?: string): Promise<Timeline> {
  const { rows } = await ask(timeline, inquiry, { every: durationText(every), game });
  return { every, times: rows.map(({ time }) => Date.parse(time)), tweets: rows.map(({ tweets }) => tweets), marks };
}

const duringGame = (inquiry: Inquiry, game: Game): Inquiry =>
  inquiry.within([
    ...inquiry.focus.apartFromGames,
    { field: 'createdAt', is: 'within', ranges: [windowOf(game)] },
    { field: 'game', is: 'in', values: [game.id] },
    ...(inquiry.focus.teams ? [{ some: [{ field: 'team', is: 'in', values: inquiry.focus.teams }] } as const] : []),
  ]);

/** What `timeline --game` and `spikes --game` give. */
export async function gameTimeline(setting: Setting, scope: Scope, game: Game): Promise<GameTimeline> {
  const { id, home, away, start, end, halfTimeStart, halfTimeEnd } = game;
  const inquiry = await narrow(setting.inquiry.within([]), { ...scope, game: id });
  // `spikes --game` also reads the minutes around the game, whose tweets it must find by their markers.
  const searched = setting.tweets > MANY_TWEETS ? duringGame(inquiry, game) : inquiry;
  const marks = [...goalMarks(game), ...(await spikeMarks(setting, searched))];
  return {
    ...(await timelineOf(inquiry, intervalFor(end - start, Infinity, MINUTE), marks, id)),
    game: id,
    title: `${home} ${scoreOf(game)?.replace('-', '–') ?? 'v'} ${away}`,
    halfTime: halfTimeStart === undefined || halfTimeEnd === undefined ? undefined : [halfTimeStart, halfTimeEnd],
  };
}
