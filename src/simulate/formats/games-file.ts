import { iso } from '../../model/time/iso';
import type { Season } from '../world/season';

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
      start: iso(game.start),
      end: iso(game.end),
      halfTimeStart: iso(game.halfTimeStart),
      halfTimeEnd: iso(game.halfTimeEnd),
      goals: game.goals.map(({ at, club }) => ({ at: iso(at), team: club.name })),
    })),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
