import { HOUR, MINUTE, SECOND } from '../../model/time/units';
import type { Season, SimulatedGame, SimulatedGoal } from './season';

export type Occasion = 'everyday' | 'buildUp' | 'kickOff' | 'play' | 'goal' | 'halfTime' | 'fullTime';

/** A stretch of time in which something draws tweets at a steady relative rate, its `weight`. */
export interface Wave {
  from: number;
  to: number;
  weight: number;
  occasion: Occasion;
  game?: SimulatedGame;
  goal?: SimulatedGoal;
}

/** A burst as steps of [seconds after the event, share of its height]: a few seconds to type, then a long decay. */
const BURST = [
  [5, 0.4],
  [12, 1],
  [45, 0.7],
  [75, 0.45],
  [120, 0.22],
  [180, 0.1],
  [300, 0.03],
  [480, 0],
];

/** How high each burst rises above the rate of ordinary play. */
const HEIGHTS = { goal: 11, kickOff: 1.5, halfTime: 2, fullTime: 5 };
/** Talk between games, in all, beside the talk that ordinary play draws. */
const EVERYDAY_SHARE = 0.3;
const HOURS_AROUND_SEASON = 18;

function burst(at: number, height: number, cause: Pick<Wave, 'occasion' | 'game' | 'goal'>): Wave[] {
  return BURST.slice(0, -1).map(([seconds, share], step) => ({
    from: at + seconds * SECOND,
    to: at + BURST[step + 1][0] * SECOND,
    weight: height * share,
    ...cause,
  }));
}

function gameWaves(game: SimulatedGame): Wave[] {
  const { start, halfTimeStart, halfTimeEnd, end, goals } = game;
  const crowd = game.home.weight + game.away.weight;
  const steady = (from: number, to: number, share: number, occasion: Occasion): Wave => ({
    from,
    to,
    weight: crowd * share,
    occasion,
    game,
  });
  return [
    steady(start - HOUR, start - 20 * MINUTE, 0.2, 'buildUp'),
    steady(start - 20 * MINUTE, start, 0.6, 'buildUp'),
    steady(start, halfTimeStart, 1, 'play'),
    steady(halfTimeStart, halfTimeEnd, 0.8, 'halfTime'),
    steady(halfTimeEnd, end, 1, 'play'),
    steady(end, end + 15 * MINUTE, 0.7, 'fullTime'),
    steady(end + 15 * MINUTE, end + HOUR, 0.2, 'fullTime'),
    ...burst(start, crowd * HEIGHTS.kickOff, { occasion: 'kickOff', game }),
    ...burst(halfTimeStart, crowd * HEIGHTS.halfTime, { occasion: 'halfTime', game }),
    ...burst(end, crowd * HEIGHTS.fullTime, { occasion: 'fullTime', game }),
    ...goals.flatMap((goal) => burst(goal.at, crowd * HEIGHTS.goal, { occasion: 'goal', game, goal })),
  ];
}

/** Hour by hour through the season, quietest at four in the morning. */
function everydayWaves(games: SimulatedGame[]): Wave[] {
  const first = Math.floor(games[0].start / HOUR) - HOURS_AROUND_SEASON;
  const hours = Math.ceil(games[games.length - 1].end / HOUR) + HOURS_AROUND_SEASON - first;
  const play = games.reduce((sum, { home, away, start, end }) => sum + (home.weight + away.weight) * (end - start), 0);
  const meanWeight = (EVERYDAY_SHARE * play) / (hours * HOUR);
  return Array.from({ length: hours }, (_, offset) => {
    const hour = first + offset;
    const rhythm = 1 - 0.85 * Math.cos((((hour % 24) - 4) / 12) * Math.PI);
    return { from: hour * HOUR, to: (hour + 1) * HOUR, weight: meanWeight * rhythm, occasion: 'everyday' };
  });
}

export const wavesOf = ({ games }: Season): Wave[] => [...everydayWaves(games), ...games.flatMap(gameWaves)];
