// The goals of all the matches in a sample, each once, with its scorer.
import { Counts } from '../text/counts';
import type { Phrase } from '../text/phrases';
import type { Tweet } from '../text/sample';
import { spread } from '../text/sample';
import { findSurges } from '../text/surges';
import type { Evidence, Goal } from './goals';
import { findGoals } from './goals';
import type { Match } from './matches';
import type { UsualWords } from './scorer';
import { scorerOf } from './scorer';
import { goalsBetween } from './scores';

/** In seconds. */
const REACH = { sameMoment: 20, sameGoal: 150, retold: 900, shout: 120, shoutsRising: 60, talk: 600 };
/** Two reports are of one goal if this share of the tweets of one name the other's scorer. */
const LEAST_SHARE_NAMING = 0.05;
const MOST_USUAL_TWEETS = 5000;

export interface ToldGoal extends Goal {
  scorer?: Phrase;
  /** The tweets that state the new score. */
  tweets: Tweet[];
}

function namesScorerOf({ tweets }: ToldGoal, { scorer }: ToldGoal): boolean {
  const surname = scorer?.keys.at(-1);
  const naming = tweets.filter(({ words }) => surname !== undefined && words.includes(surname));
  return naming.length >= LEAST_SHARE_NAMING * tweets.length;
}

/** Teams have nicknames, and other names in other languages, so one match can be taken for two. Its goals then come twice. */
function isSameGoal(a: ToldGoal, b: ToldGoal): boolean {
  const apart = Math.abs(a.from - b.from);
  if (goalsBetween(a.score, b.score) !== 0 || apart > REACH.retold) return false;
  if (namesScorerOf(a, b) || namesScorerOf(b, a)) return true;
  return apart < (a.scorer && b.scorer ? REACH.sameMoment : REACH.sameGoal);
}

function usualWords(goals: readonly Goal[], { sample }: Evidence): UsualWords {
  const isAfterGoal = ({ second }: Tweet): boolean =>
    goals.some(({ from }) => second >= from && second < from + REACH.talk);
  const calm = spread(sample.all, MOST_USUAL_TWEETS).filter((tweet) => !isAfterGoal(tweet));
  return { counts: Counts.ofWords(calm), tweets: Math.max(1, calm.length) };
}

/** People shout before they type the score. Moves each goal back to the shout, where that is its own. */
function fromTheShout(goals: readonly ToldGoal[], { sample, cues }: Evidence): ToldGoal[] {
  const shouts = findSurges(cues.goal, sample);
  return goals.map((goal, i) => {
    // The shouts for the goal before take a minute to reach their height.
    const afterPrevious = i > 0 ? goals[i - 1].from + REACH.shoutsRising : -Infinity;
    const earliest = Math.max(goal.from - REACH.shout, afterPrevious);
    const shout = shouts.find(({ from }) => from > earliest && from < goal.from);
    return shout ? { ...goal, from: shout.from } : goal;
  });
}

/** In order. */
export function goalsOfMatches(matches: readonly Match[], evidence: Evidence): ToldGoal[] {
  const reports = matches.flatMap((match) => findGoals(match, evidence));
  if (reports.length === 0) return [];
  const usual = usualWords(reports, evidence);

  const goals: ToldGoal[] = [];
  for (const goal of reports) {
    const tweets = goal.stated.map(({ tweet }) => tweet);
    // Beside another goal, a shout with no score could be for either.
    const isAlone = reports.every(
      (other) => other === goal || other.from >= goal.to || other.to + REACH.shout <= goal.from,
    );
    const shouts = isAlone ? evidence.cues.goal.between(goal.from, goal.to) : [];
    const told = { ...goal, tweets, scorer: scorerOf([...new Set([...tweets, ...shouts])], goal.stated, usual) };
    if (!goals.some((other) => isSameGoal(other, told))) goals.push(told);
  }
  goals.sort((a, b) => a.from - b.from);
  return fromTheShout(goals, evidence);
}
