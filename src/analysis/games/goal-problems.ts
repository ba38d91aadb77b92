// Compares the goals of a games file with those that the tweets show.
import type { Game, Goal } from '../../model/fixture';
import { iso } from '../../model/time/iso';
import { MINUTE, SECOND } from '../../model/time/units';
import type { ToldGoal } from '../spikes/football/goal-events';
import { goalsBetween, scoreIn, scoreText } from '../spikes/football/scores';
import type { Sample } from '../spikes/text/sample';

/** A file's time may be worked out from the minute of the match, without the time added on. */
const SAME_GOAL = 5 * MINUTE;
/** In seconds: the time on each side of a goal in which there must be tweets for it to be missed from them. */
const AROUND = 300;
const LEAST = { tweetsBefore: 20, tweetsAfter: 50, scoresInGame: 20 };

function toldText({ from, score, scorer }: ToldGoal): string {
  const details = [scoreText(score), scorer?.text].filter(Boolean).join(', ');
  return `The tweets show a goal at ${iso(from * SECOND)} (${details})`;
}

/** The goals that are left on each side when the nearest in time are paired off. */
function unpaired(listed: readonly Goal[], told: readonly ToldGoal[]): { listed: Set<Goal>; told: Set<ToldGoal> } {
  const pairs = listed
    .flatMap((ofFile) =>
      told.map((ofTweets) => ({ ofFile, ofTweets, apart: Math.abs(ofFile.at - ofTweets.from * SECOND) })),
    )
    .filter(({ apart }) => apart <= SAME_GOAL)
    .sort((a, b) => a.apart - b.apart);
  const left = { listed: new Set(listed), told: new Set(told) };
  for (const { ofFile, ofTweets } of pairs) {
    if (!left.listed.has(ofFile) || !left.told.has(ofTweets)) continue;
    left.listed.delete(ofFile);
    left.told.delete(ofTweets);
  }
  return left;
}

/** Whether there are tweets enough, and of the kind that states scores, to have shown a goal. */
function wouldShow({ at }: Goal, sample: Sample): boolean {
  const second = at / SECOND;
  return (
    sample.count(second - AROUND, second) >= LEAST.tweetsBefore &&
    sample.count(second, second + AROUND) >= LEAST.tweetsAfter &&
    sample.all.filter((tweet) => scoreIn(tweet)).length >= LEAST.scoresInGame
  );
}

/** `sample` holds the game's tweets, and `told` the goals found in them. */
export function goalProblems({ goals, score }: Game, told: readonly ToldGoal[], sample: Sample): string[] {
  if (!goals) {
    const result = score && { home: score[0], away: score[1] };
    const beyond = result && told.find((goal) => goalsBetween(goal.score, result) < 0);
    return beyond ? [`${toldText(beyond)}, which does not fit the result, ${scoreText(result)}.`] : [];
  }
  const left = unpaired(goals, told);
  const unseen = [...left.listed].filter((goal) => wouldShow(goal, sample));
  return [
    ...Array.from(left.told, (goal) => `${toldText(goal)} that the file lacks.`),
    ...unseen.map(
      ({ at, team }) => `The tweets show no goal at ${iso(at)}, where the file has one for ${team}. Check its time.`,
    ),
  ];
}
