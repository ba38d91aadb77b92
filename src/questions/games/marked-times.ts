// The times of the tweets that carry each game's markers, in the hours around it. Three passes over the tweets serve any
// number of games, where a traversal for each game would grow as games times tweets.
import { GamesByKey } from '../../analysis/games/games-by-key';
import { MOST_OFF, SHIFT_MARGIN } from '../../analysis/games/shift';
import { remembering } from '../../model/remembering';
import { Tally } from '../../model/time/tally';
import type { Game } from '../../model/fixture';
import { foldHandle } from '../../model/text/fold';
import { wholeWordPattern } from '../../model/text/whole-words';
import { mergedRanges } from '../../model/time/ranges';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import type { MarkerOwner } from '../../scope/game-markers';

/** With more than so many ranges or keywords, an engine takes longer to test them than to hand over every tweet. */
const MOST_IN_FILTER = 100;
/** The one key under which all the games with keywords are listed. */
const ANY_KEYWORD = '';

interface MarkedTweet {
  id: string;
  createdAt: number;
}

const windowAround = ({ start, end }: Game): { from: number; to: number } => ({
  from: start - MOST_OFF - SHIFT_MARGIN,
  to: end + MOST_OFF + 1,
});

function aroundAny(games: readonly Game[]): Condition {
  const ranges = mergedRanges(games.map(windowAround));
  const whole = { from: ranges[0].from, to: ranges[ranges.length - 1].to };
  return { field: 'createdAt', is: 'within', ranges: ranges.length > MOST_IN_FILTER ? [whole] : ranges };
}

/** The games under a key whose window holds an instant. No game lasts longer than `MOST_OFF`. */
function gamesAround(games: GamesByKey, key: string, instant: number): Game[] {
  const candidates = games.starting(key, instant - 2 * MOST_OFF, instant + MOST_OFF + SHIFT_MARGIN + 1);
  return candidates.filter((game) => instant < windowAround(game).to);
}

/** The games must be in order of their start. */
export async function markedTimes(
  context: QuestionContext,
  games: readonly Game[],
  ownersOf: (game: Game) => MarkerOwner[],
): Promise<Map<Game, Tally>> {
  if (games.length === 0) return new Map();
  const tweets = context.within([...context.focus.apartFromGames, aroundAny(games)]);
  // By id, as a tweet with several of a game's markers counts once.
  const timesById = new Map(games.map((game) => [game, new Map<string, number>()]));
  const note = (marked: readonly Game[], { id, createdAt }: MarkedTweet): void => {
    for (const game of marked) timesById.get(game)?.set(id, createdAt);
  };

  const refsOf = (game: Game): string[] =>
    ownersOf(game).flatMap(({ handles }) => handles.map((handle) => `@${foldHandle(handle)}`));
  const users = await context.engine.usersOf([...new Set(games.flatMap(refsOf))]);
  const byField = {
    hashtag: new GamesByKey(games, (game) => ownersOf(game).flatMap(({ hashtags }) => hashtags)),
    userKey: new GamesByKey(games, (game) => refsOf(game).flatMap((ref) => users.get(ref)?.key ?? [])),
  };
  for (const field of ['hashtag', 'userKey'] as const) {
    const values = byField[field].keys;
    if (values.length === 0) continue;
    const uses = tweets.scan<MarkedTweet & Record<typeof field, string>>({
      where: [{ field, is: 'in', values }],
      by: ['id', 'createdAt', field],
    });
    for await (const rows of uses) {
      for (const row of rows) note(gamesAround(byField[field], row[field], row.createdAt), row);
    }
  }

  const keywordsOf = (game: Game): string[] => ownersOf(game).flatMap(({ keywords }) => keywords);
  const allKeywords = [...new Set(games.flatMap(keywordsOf))];
  const pattern = wholeWordPattern(allKeywords);
  if (pattern !== undefined) {
    const withKeywords = new GamesByKey(games, (game) => (keywordsOf(game).length > 0 ? [ANY_KEYWORD] : []));
    const patternOf = remembering(keywordPattern);
    const texts = tweets.scan<MarkedTweet & { text: string }>({
      where: [
        allKeywords.length > MOST_IN_FILTER
          ? { field: 'text', is: 'present' }
          : { field: 'text', is: 'matching', pattern },
      ],
      by: ['id', 'createdAt', 'text'],
    });
    for await (const rows of texts) {
      for (const row of rows) {
        const around = gamesAround(withKeywords, ANY_KEYWORD, row.createdAt);
        const marked = around.filter((game) => ownersOf(game).some((owner) => patternOf(owner)?.test(row.text)));
        note(marked, row);
      }
    }
  }
  return new Map(
    Array.from(timesById, ([game, times]) => [game, new Tally([...times.values()].sort((a, b) => a - b))]),
  );
}

function keywordPattern({ keywords }: MarkerOwner): RegExp | undefined {
  const pattern = wholeWordPattern(keywords);
  return pattern === undefined ? undefined : new RegExp(pattern, 'iu');
}
