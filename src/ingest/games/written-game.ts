import { excerpt, RecordFault } from '../faults';
import type { Game } from '../../model/fixture';
import { countOf, fieldsOf, isObject, itemsOf } from '../json/values';
import { isClock } from '../table/column-checks';
import { Fields, type FixtureField, markersIn } from './fields';

/** A game whose times are still text, since their date order and zone are settled for the whole file. */
export interface WrittenGame extends Pick<Game, 'home' | 'away' | 'score' | 'hashtags' | 'handles' | 'keywords'> {
  id?: string;
  start?: string;
  end?: string;
  halfTimeStart?: string;
  halfTimeEnd?: string;
  goals?: { at?: string; team: string }[];
}

/** The date and the clock overlap in form, and the team's name follows the clock and any zone. */
const GOAL_IN_CELL = /^(.*\d:\d\d(?::\d\d)?(?:\.\d+)?(?:Z|\s?[+-]\d\d:?\d\d|\sUTC)?)[\s,=]+(.+)$/;

/** Unlike `isClock`, this is sure not to take the 12.09 of a date for one. */
export const isBareClock = (text: string): boolean => isClock(text) && !/^\d+\.\d+\.\d+/.test(text);

function startIn(fields: Fields): string | undefined {
  const [start, date, clock] = (['start', 'date', 'clock'] as const).map((field) => fields.text(field));
  if (start !== undefined && !isBareClock(start)) return joined(start, clock);
  return date === undefined ? (start ?? clock) : joined(date, start ?? clock);
}

function joined(date: string, clock: string | undefined): string {
  const day = date.replace(/[T ]00:00(?::00)?$/, '');
  if (clock === undefined || day.includes(':')) return date;
  return isBareClock(clock) || clock.length < 8 ? `${day} ${clock}` : clock;
}

function scoreIn(fields: Fields): Game['score'] {
  const stated = fields.value('score');
  const written = typeof stated === 'string' ? /^\s*(\d+)\s*[-–:]\s*(\d+)/.exec(stated)?.slice(1) : undefined;
  const listed = itemsOf(isObject(stated) ? (stated.et ?? stated.ft) : stated);
  const sides = listed.length > 0 ? listed : (written ?? [fields.text('homeScore'), fields.text('awayScore')]);
  const [home, away] = sides.map(countOf);
  return home === undefined || away === undefined ? undefined : [home, away];
}

function goalsIn(fields: Fields, home: string, away: string): WrittenGame['goals'] {
  if (fields.value('goals') === undefined || countOf(fields.value('goals')) !== undefined) return undefined;
  return fields.list('goals', /[;|\n]/).map((item) => {
    const [, at, name] = (typeof item === 'string' && GOAL_IN_CELL.exec(item)) || [];
    const goal = new Fields(typeof item === 'string' ? { at, team: name } : fieldsOf(item));
    const team = goal.text('team');
    if (team === undefined && (typeof item === 'string' || goal.has('at'))) {
      throw new RecordFault(`a goal of ${excerpt(`${home} v ${away}`)} needs both a time ("at") and a "team"`);
    }
    return { at: goal.text('at'), team: team === 'home' ? home : team === 'away' ? away : (team ?? '') };
  });
}

export function writtenGame(fields: Fields): WrittenGame {
  const text = (field: FixtureField): string | undefined => fields.text(field);
  const home = text('home');
  const away = text('away');
  if (home === undefined || away === undefined) throw new RecordFault('the game lacks its "home" or its "away" team');
  return {
    id: text('id'),
    home,
    away,
    start: startIn(fields),
    end: text('end'),
    halfTimeStart: text('halfTimeStart'),
    halfTimeEnd: text('halfTimeEnd'),
    goals: goalsIn(fields, home, away),
    score: scoreIn(fields),
    ...markersIn(fields),
  };
}
