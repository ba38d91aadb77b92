import { parseTime } from '../../model/time/parse';
import { DAY, HOUR, MINUTE } from '../../model/time/units';
import { counted, excerpt, NothingToRead, RecordFault } from '../faults';
import type { Game } from '../../model/fixture';
import type { Sink } from '../sink';
import { TimeReader, type Witness } from '../table/time-reader';
import { isBareClock, type WrittenGame } from './written-game';

/** Two halves, the break between them and ten minutes added. */
const DEFAULT_MINUTES = 115;

export type GameOnLine = [game: WrittenGame, line: number];

const timesOf = ({ start, end, halfTimeStart, halfTimeEnd, goals = [] }: WrittenGame): (string | undefined)[] => [
  ...[start, end, halfTimeStart, halfTimeEnd],
  ...goals.map(({ at }) => at),
];

const hasKickOff = ({ start }: WrittenGame): boolean => start !== undefined && parseTime(start)?.precision !== DAY;
const titleOf = ({ home, away }: WrittenGame): string => excerpt(`${home} v ${away}`);

function instantOf(written: string, game: WrittenGame, times: TimeReader, line: number): number {
  const time = parseTime(written);
  if (time && !times.canRead([time, undefined])) throw times.ambiguity(written, line);
  const instant = time && time.precision < DAY ? times.read([time, undefined]) : undefined;
  if (instant !== undefined) return instant;
  throw new RecordFault(`${titleOf(game)} has ${excerpt(written)} where a time like 2024-01-31T15:00:00Z belongs`);
}

function dated(game: WrittenGame, times: TimeReader, line: number): Game {
  if (game.start === undefined || !hasKickOff(game)) throw new RecordFault(`${titleOf(game)} has no kick-off time`);
  const start = instantOf(game.start, game, times, line);
  const [, day, zone] = /^(.*?)[T ]\d\d?:\d\d[\d:.]*(?:\s?[ap]m\b)?(.*)$/i.exec(game.start) ?? [];
  const later = (written: string): number => {
    if (day === undefined || !isBareClock(written)) return instantOf(written, game, times, line);
    // A clock alone is on the day of the kick-off, in its zone, or just after that midnight.
    const at = instantOf(`${day} ${written}${/^[\d:.]+(?:\s?[ap]m)?$/i.test(written) ? zone : ''}`, game, times, line);
    return at < start - 12 * HOUR ? at + DAY : at;
  };
  const optional = (written?: string): number | undefined => (written === undefined ? undefined : later(written));
  const goals = game.goals?.flatMap(({ at, team }) => (at === undefined ? [] : { at: later(at), team }));
  const date = new Date(start).toISOString().slice(0, 10);
  return {
    ...game,
    id: game.id ?? `${game.home}-${game.away}-${date}`.toLowerCase().replace(/\s+/g, '-'),
    start,
    end: optional(game.end) ?? start + DEFAULT_MINUTES * MINUTE,
    halfTimeStart: optional(game.halfTimeStart),
    halfTimeEnd: optional(game.halfTimeEnd),
    goals: goals?.length === game.goals?.length ? goals : undefined,
  };
}

/** Reads the times of all of one file's games alike, and hands the games over. `offset` is the file's known zone. */
export function addDatedGames(games: GameOnLine[], sink: Sink, offset?: number): void {
  if (games.length > 0 && !games.some(([game]) => hasKickOff(game))) {
    throw new NothingToRead(
      `${sink.file} lists ${counted(games.length, 'game')} with no kick-off time, so no tweet can be placed in one. ` +
        'Add a Time column, or give each game a start such as 2024-01-31T15:00:00Z.',
    );
  }
  const written = games.flatMap(([game]) => timesOf(game)).flatMap((text) => parseTime(text ?? '') ?? []);
  const witnesses = written.map((time): Witness => [time, undefined]);
  const times = new TimeReader(sink, witnesses, offset);
  const known = new Map<string, string>();
  let endless = 0;
  for (const [stated, line] of games) {
    sink.line = line;
    sink.guard(() => {
      const game = dated(stated, times, line);
      const identity = `${game.home}\n${game.away}\n${game.start}`;
      if ((known.get(game.id) ?? identity) !== identity) {
        throw new RecordFault(`${titleOf(stated)} has the id ${excerpt(game.id)}, which an earlier game has`);
      }
      known.set(game.id, identity);
      if (stated.end === undefined) endless++;
      if (stated.goals && !game.goals) sink.warn('the goals of a game were left out unless each had its time ("at").');
      sink.game(game);
    });
  }
  if (endless === 0) return;
  sink.warn(
    `no end is given for ${counted(endless, 'game')}, so it is taken as ${DEFAULT_MINUTES} minutes after kick-off.`,
  );
}
