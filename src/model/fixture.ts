/** A team as a file states it. Its hashtags, handles and keywords are the markers of tweets about it. */
export interface Team {
  name: string;
  /** Without `#`. */
  hashtags: string[];
  /** Without `@`. */
  handles: string[];
  keywords: string[];
}

export interface Goal {
  at: number;
  /** The team that it counts for. */
  team: string;
}

/**
 * A game as a file states it, however implausible: `games check` reports problems, and nothing corrects them.
 * Times are milliseconds since 1970, UTC. Team names are as written, and are matched to teams later.
 */
export interface Game {
  /** The file's own id or, without one, `<home>-<away>-<yyyy-mm-dd>` in lower case with hyphens for spaces. */
  id: string;
  home: string;
  away: string;
  start: number;
  end: number;
  halfTimeStart?: number;
  halfTimeEnd?: number;
  /** Left out when the file does not time the goals. Empty for a goalless game. */
  goals?: Goal[];
  /** Home and away goals, when the file states the result. */
  score?: [number, number];
  hashtags: string[];
  handles: string[];
  keywords: string[];
}
