import type { Season } from '../world/season';
import { isoTime } from './iso-time';

const toSeconds = (at: number): string => isoTime(at).replace('.000', '');

export function gamesFile({ clubs, games }: Season): string {
  const file = {
    simulated: true,
    teams: clubs.map(({ name, hashtag, handle, town }) => ({
      name,
      hashtags: [hashtag.toLowerCase()],
      handles: [handle],
      keywords: [town],
    })),
    games: games.map((game) => ({
      id: game.hashtag.toLowerCase(),
      home: game.home.name,
      away: game.away.name,
      hashtags: [game.hashtag.toLowerCase()],
      start: toSeconds(game.start),
      end: toSeconds(game.end),
      halfTimeStart: toSeconds(game.halfTimeStart),
      halfTimeEnd: toSeconds(game.halfTimeEnd),
      goals: game.goals.map(({ at, club }) => ({ at: toSeconds(at), team: club.name })),
    })),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
