import { DAY, HOUR, MINUTE, SECOND } from '../../model/time/units';
import { type Club, CLUBS } from './clubs';
import { Random } from './random';

/** The collection whose shape is imitated. At its size the simulation has exactly these counts. */
const REFERENCE = { tweets: 984_001, games: 48, goals: 136, hashtagLinks: 1_338_097, hashtags: 15_070 };

/** Games and vocabulary grow more slowly than tweets do, by these powers. */
const GROWTH = { games: 0.36, hashtags: 0.7 };

const LEAGUE_SIZE = 20;
const FIRST_SATURDAY = Date.UTC(2023, 7, 12);
/** Hours after Saturday begins, in UTC. As in a real league, some games are played at the same time. */
const KICK_OFFS = [11.5, 14, 16.5, 37, 14, 39.5, 14, 14, 37, 67];
const LEAST_GAP_BETWEEN_GOALS = 3 * MINUTE;
const MOST_GOALS_IN_A_GAME = 8;

export interface SimulatedGoal {
  at: number;
  club: Club;
}

export interface SimulatedGame {
  home: Club;
  away: Club;
  hashtag: string;
  start: number;
  halfTimeStart: number;
  halfTimeEnd: number;
  end: number;
  goals: SimulatedGoal[];
}

/** Everything that is settled before the first tweet is written. */
export interface Season {
  seed: number;
  tweets: number;
  /** How many different hashtags there are, and how often they are used in all. */
  hashtags: number;
  hashtagLinks: number;
  clubs: readonly Club[];
  games: SimulatedGame[];
  /** How many coordinated groups there are. Their retweets come on top of `tweets`. */
  plantedGroups: number;
}

/** The circle method: one club stays put while the others rotate, so that all meet once before any meet again. */
function pairing(clubs: number, round: number, match: number): [Club, Club] {
  const turning = clubs - 1;
  const one = CLUBS[(round + match) % turning];
  const other = CLUBS[match === 0 ? turning : (round + turning - match) % turning];
  return round % 2 === 0 ? [one, other] : [other, one];
}

function scheduleGame(number: number, clubs: number, random: Random): SimulatedGame {
  const round = Math.floor(number / (clubs / 2));
  const match = number % (clubs / 2);
  const [home, away] = pairing(clubs, round, match);
  const minutes = (least: number, most: number): number => Math.round(random.between(least, most) * 60) * SECOND;
  const start = FIRST_SATURDAY + round * 7 * DAY + KICK_OFFS[match] * HOUR;
  const halfTimeStart = start + minutes(46, 49);
  const halfTimeEnd = halfTimeStart + minutes(15, 16);
  const end = halfTimeEnd + minutes(48, 52);
  return { home, away, hashtag: home.code + away.code, start, halfTimeStart, halfTimeEnd, end, goals: [] };
}

function dealGoals(games: SimulatedGame[], random: Random): void {
  let left = Math.round((games.length * REFERENCE.goals) / REFERENCE.games);
  while (left > 0) {
    const { start, halfTimeStart, halfTimeEnd, end, home, away, goals } = random.pick(games);
    const [from, to] = random.chance(0.45) ? [start, halfTimeStart] : [halfTimeEnd, end];
    const at = Math.round(random.between(from + MINUTE, to - MINUTE) / SECOND) * SECOND;
    const isCrowded = goals.some((goal) => Math.abs(goal.at - at) < LEAST_GAP_BETWEEN_GOALS);
    if (isCrowded || goals.length === MOST_GOALS_IN_A_GAME) continue;
    goals.push({ at, club: random.chance(0.57) ? home : away });
    left--;
  }
  for (const { goals } of games) goals.sort((a, b) => a.at - b.at);
}

export function planSeason(tweets: number, seed: number, plantedGroups = 0): Season {
  const random = new Random(seed);
  const scale = tweets / REFERENCE.tweets;
  const gameCount = Math.max(1, Math.round(REFERENCE.games * scale ** GROWTH.games));
  const playing = Math.min(LEAGUE_SIZE, Math.max(2, gameCount - (gameCount % 2)));
  const games = Array.from({ length: gameCount }, (_, number) => scheduleGame(number, playing, random));
  games.sort((a, b) => a.start - b.start);
  dealGoals(games, random);
  return {
    seed,
    tweets,
    hashtags: Math.round(REFERENCE.hashtags * scale ** GROWTH.hashtags),
    hashtagLinks: Math.round(REFERENCE.hashtagLinks * scale),
    // A full league also lists the two clubs that have no game.
    clubs: playing === LEAGUE_SIZE ? CLUBS : CLUBS.slice(0, playing),
    games,
    plantedGroups,
  };
}
