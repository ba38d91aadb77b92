import { RecordFault } from '../faults';
import type { Team } from '../../model/fixture';
import { fieldsOf, isObject, itemsOf, type JsonObject } from '../json/values';
import type { Sink } from '../sink';
import { Fields, markersIn } from './fields';
import { type GameOnLine, addDatedGames } from './add-dated-games';
import { writtenGame } from './written-game';

const gamesIn = (document: JsonObject): readonly unknown[] => [
  ...itemsOf(document.games ?? document.matches ?? document.fixtures),
  ...itemsOf(document.rounds).flatMap((round) => itemsOf(fieldsOf(round).matches)),
];

/** Teams are a list, or a map from each name to its markers. */
function teamsIn({ teams, clubs }: JsonObject): readonly unknown[] {
  if (!isObject(teams)) return itemsOf(teams ?? clubs);
  return Object.entries(teams).map(([name, markers]) => ({ name, ...fieldsOf(markers) }));
}

/** Whether a record is a game, a team, or a document that lists some. */
export function holdsFixtures(record: JsonObject): boolean {
  if ('text' in record) return false;
  if (gamesIn(record).some(isObject) || teamsIn(record).length > 0) return true;
  const fields = new Fields(record);
  return fields.isGame || fields.isTeam;
}

/** The teams and games of one input, which are held until its end. */
export class FixtureFile {
  private readonly teams = new Map<string, Team>();
  private readonly games: GameOnLine[] = [];

  constructor(private readonly sink: Sink) {}

  /** Adds what `holdsFixtures` accepts. `lineOf` knows where an item of a document starts. */
  add(record: JsonObject, lineOf?: (item: unknown) => number | undefined): void {
    const fields = new Fields(record);
    const each = (items: readonly unknown[], read: (item: Fields) => void): void => {
      for (const item of items) {
        this.sink.line = lineOf?.(item) ?? this.sink.line;
        this.sink.guard(() => read(new Fields(typeof item === 'string' ? { name: item } : fieldsOf(item))));
      }
    };
    const teams = teamsIn(record);
    const games = gamesIn(record);
    each(teams, (team) => this.addTeam(team));
    each(fields.isGame ? [record] : games, (game) => this.addGame(game));
    if (!fields.isGame && teams.length + games.length === 0) each([record], (team) => this.addTeam(team));
  }

  addGame(fields: Fields): void {
    this.games.push([writtenGame(fields), this.sink.line]);
  }

  /** A team may take several rows, one for each marker. */
  addTeam(fields: Fields): void {
    const name = fields.text('name');
    if (name === undefined || !/[\p{L}\p{N}]/u.test(name)) throw new RecordFault('the team has no "name"');
    const team = this.teams.get(name) ?? { name, hashtags: [], handles: [], keywords: [] };
    const markers = markersIn(fields);
    for (const kind of ['hashtags', 'handles', 'keywords'] as const) team[kind] = team[kind].concat(markers[kind]);
    this.teams.set(name, team);
  }

  end(syntax: string): void {
    if (this.games.length + this.teams.size === 0) return;
    this.sink.format(`${this.games.length > 0 ? 'games' : 'teams'} (${syntax})`);
    for (const team of this.teams.values()) this.sink.team(team);
    addDatedGames(this.games, this.sink);
  }
}
