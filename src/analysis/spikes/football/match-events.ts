// What happened in the matches that some tweets follow: goals from their scores, and the rest from the words for them.
import { strongestNearby } from '../rate/onsets';
import type { Sample, Tweet } from '../text/sample';
import { Timed } from '../text/sample';
import type { Surge } from '../text/surges';
import { findSurges, oncePerHeadline } from '../text/surges';
import { findCues, isFootballAt } from './cues';
import type { Evidence } from './goals';
import type { ToldGoal } from './goal-events';
import { goalsOfMatches } from './goal-events';
import type { Match } from './matches';
import { commonestScore, findMatches, isHomeAhead } from './matches';
import type { Score } from './scores';
import { goalsBetween, leaderFirst } from './scores';

/** In seconds. */
const REACH = { rise: 60, shout: 15, goalTalk: 240, scores: 1800, half: 2400 };
/** Without a rise in the rate beside it, a surge of words needs more `deviations`. */
const LEAST = { deviations: 4.5, scores: 3 };
/** The share of the tweets that must use an event's words. Every appeal for a penalty gets some, and few announce a kick-off. */
const LEAST_SHARE = { 'red card': 0.1, penalty: 0.25, 'kick-off': 0.04, 'half-time': 0.08, 'full-time': 0.08 };

export type MatchEventKind = 'goal' | 'red card' | 'penalty' | 'kick-off' | 'half-time' | 'full-time';

export interface MatchEvent extends Surge {
  kind: MatchEventKind;
  score?: Score;
  scorer?: string;
  /** The tweets that tell of it. */
  tweets: Tweet[];
}

const timeOf = ({ from }: MatchEvent): number => from;
const inOrder = (events: MatchEvent[]): MatchEvent[] => events.sort((a, b) => a.from - b.from);

/** The share of the tweets that tell of an event, where the copies of a headline count once. */
function shareWithoutCopies({ from, to, tweets }: MatchEvent, sample: Sample): number {
  return oncePerHeadline(tweets).length / oncePerHeadline(sample.between(from, to)).length;
}

/** The surges of the words for one kind of event. */
function cueEvents(kind: Exclude<MatchEventKind, 'goal'>, { sample, cues, rises }: Evidence): MatchEvent[] {
  const isSure = ({ from, strength }: Surge): boolean =>
    strength >= LEAST.deviations || rises.count(from - REACH.rise, from + REACH.rise) > 0;
  return findSurges(cues[kind], sample)
    .filter((surge) => surge.share >= LEAST_SHARE[kind] && isSure(surge))
    .map((surge) => ({ ...surge, kind, tweets: cues[kind].between(surge.from, surge.to) }))
    .filter((event) => shareWithoutCopies(event, sample) >= LEAST_SHARE[kind]);
}

/** Adds the score that is stated most at a break, in the match that is stated most. */
function withScore(event: MatchEvent, matches: readonly Match[], goals: readonly MatchEvent[]): MatchEvent {
  const statedIn = ({ scores }: Match): number => scores.count(event.from, event.to);
  const match = matches.reduce((busiest, other) => (statedIn(other) > statedIn(busiest) ? other : busiest));
  const stated = match.scores.between(event.from, event.to);
  const top = commonestScore(stated);
  if (!top || top.count < LEAST.scores || top.count <= stated.length / 2) return event;

  const agreeing = stated.filter((score) => goalsBetween(score, top.score) === 0);
  const { home: more, away: fewer } = leaderFirst(top.score);
  const byVote = isHomeAhead(match, agreeing) ? { home: more, away: fewer } : { home: fewer, away: more };
  const lastGoal = goals.findLast(({ from }) => from < event.from && from > event.from - 2 * REACH.half)?.score;
  const score = lastGoal && goalsBetween(lastGoal, byVote) === 0 ? lastGoal : byVote;
  const told = new Set(event.tweets);
  const tweets = agreeing.map(({ tweet }) => tweet).filter((tweet) => told.has(tweet));
  return { ...event, score, tweets: tweets.length > 0 ? tweets : event.tweets };
}

function evidenceOf(sample: Sample, spikes: readonly { start: number }[]): Evidence {
  return { sample, cues: findCues(sample), rises: new Timed(spikes.map(({ start }) => ({ second: start }))) };
}

/** The goals of `findMatchEvents`, for a caller that needs no other events. */
export function findGoalsAlone(sample: Sample, spikes: readonly { start: number }[]): ToldGoal[] {
  const matches = findMatches(sample);
  if (matches.every(({ scores }) => scores.all.length < LEAST.scores)) return [];
  const evidence = evidenceOf(sample, spikes);
  return goalsOfMatches(matches, evidence).filter(({ from }) => isFootballAt(from, evidence.cues, sample));
}

/** In order. `spikes` are those of the rate. There are no events unless the tweets state scores and talk of football. */
export function findMatchEvents(sample: Sample, spikes: readonly { start: number }[]): MatchEvent[] {
  const matches = findMatches(sample);
  const scores = new Timed(matches.flatMap((match) => match.scores.all).sort((a, b) => a.second - b.second));
  if (scores.all.length < LEAST.scores) return [];
  const evidence = evidenceOf(sample, spikes);

  const goals = goalsOfMatches(matches, evidence).map((goal): MatchEvent => ({
    ...goal,
    kind: 'goal',
    scorer: goal.scorer?.text,
  }));
  const isGoalTalk = ({ from }: MatchEvent): boolean =>
    goals.some((goal) => from > goal.from - REACH.shout && from < goal.from + REACH.goalTalk);
  const penalties = cueEvents('penalty', evidence).filter((event) => !isGoalTalk(event));
  const redCards = cueEvents('red card', evidence);
  const ends = inOrder([...cueEvents('half-time', evidence), ...cueEvents('full-time', evidence)]);
  const breaks = strongestNearby(ends, timeOf, REACH.half).map((event) => withScore(event, matches, goals));
  const isUnderWay = ({ from }: MatchEvent): boolean =>
    [...goals, ...breaks].some(
      (event) => event.kind !== 'full-time' && event.from < from && from < event.from + REACH.half,
    );
  const starts = cueEvents('kick-off', evidence).filter((event) => !isUnderWay(event));
  const kickOffs = strongestNearby(starts, timeOf, REACH.half);

  const isInMatch = ({ from }: MatchEvent): boolean =>
    scores.count(from - REACH.scores, from + REACH.scores) >= LEAST.scores && isFootballAt(from, evidence.cues, sample);
  return inOrder([...goals, ...penalties, ...redCards, ...breaks, ...kickOffs].filter(isInMatch));
}
