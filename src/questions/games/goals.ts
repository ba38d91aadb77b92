// Goals that the tweets show and the games file lacks, and the reverse.
import { goalProblems } from '../../analysis/games/goal-problems';
import type { ProblemRow } from '../../analysis/games/problems';
import { findGoalsAlone } from '../../analysis/spikes/football/match-events';
import type { SecondCount } from '../../analysis/spikes/rate/tweet-rate';
import { TweetRate } from '../../analysis/spikes/rate/tweet-rate';
import type { Tweet } from '../../analysis/spikes/text/sample';
import { Timed } from '../../analysis/spikes/text/sample';
import type { Game } from '../../model/fixture';
import type { QuestionContext } from '../../scope/context';
import { BY_SECOND, rowsBySecond, TWEET_FIELDS, tweetsOfTexts } from '../time/spike-samples';

interface GameTweets {
  game: string;
  seconds: SecondCount[];
  tweets: Tweet[];
}

/** The tweets of one game after another, from one pass over them all. */
async function* tweetsByGame(context: QuestionContext, ids: readonly string[]): AsyncGenerator<GameTweets> {
  const seconds = rowsBySecond(context, {
    ...BY_SECOND,
    where: [{ field: 'game', is: 'in', values: ids }],
    by: ['game', 'slot', ...TWEET_FIELDS],
    order: ['game', 'slot'],
  });
  let current: GameTweets | undefined;
  for await (const rows of seconds) {
    const [{ game = '', slot }] = rows;
    if (current?.game !== game) {
      if (current) yield current;
      current = { game, seconds: [], tweets: [] };
    }
    current.seconds.push({ slot, tweets: rows.reduce((sum, { tweets }) => sum + tweets, 0) });
    current.tweets.push(...tweetsOfTexts(rows));
  }
  if (current) yield current;
}

/** Games whose file gives neither their goals nor their result are passed over. */
export async function goalDifferences(context: QuestionContext, games: readonly Game[]): Promise<ProblemRow[]> {
  const stated = new Map(games.filter(({ goals, score }) => goals ?? score).map((game) => [game.id, game]));
  if (stated.size === 0) return [];
  const found = new Map<string, string[]>();
  for await (const { game, seconds, tweets } of tweetsByGame(context, [...stated.keys()])) {
    const sample = new Timed(tweets);
    const told = findGoalsAlone(sample, new TweetRate(seconds).spikes());
    found.set(game, goalProblems(stated.get(game)!, told, sample));
  }
  return [...stated.keys()].flatMap((game) => found.get(game)?.map((problem) => ({ game, problem })) ?? []);
}
