// A goal is a score that people suddenly state, that is one goal on from the last, and that stands.
import { groupBy } from '../../../model/lists/group-by';
import type { Sample } from '../text/sample';
import { distinctWordings, Timed } from '../text/sample';
import type { Surge } from '../text/surges';
import { findSurges } from '../text/surges';
import type { Cues } from './cues';
import { cuesOf } from './cues';
import type { Match } from './matches';
import { commonestScore, isHomeAhead } from './matches';
import type { Score, StatedScore } from './scores';
import { goalsBetween, leaderFirst, scoreText } from './scores';

/** In seconds. */
const REACH = { shout: 60, before: 600, review: 300, aftermath: 900, match: 150 * 60 };
const LEAST = { voices: 3, wordings: 3, agreement: 0.5, ofAllScores: 0.25, shouts: 0.03, shoutsIfUnexpected: 0.1 };
/** So many saying "disallowed" for each who states the score undo a goal. This share on a shoot-out makes kicks no goals. */
const MOST = { disallowed: 0.4, shootOut: 0.05 };
const FIRST_TO_TELL = 15;
const NIL_NIL = { home: 0, away: 0 };

/** What is known about a stretch of time. */
export interface Evidence {
  sample: Sample;
  cues: Cues;
  /** The spikes in the rate of tweets, by their starts. */
  rises: Timed<{ second: number }>;
}

export interface Goal extends Surge {
  score: Score;
  /** The statements of the new score that showed it. */
  stated: StatedScore[];
}

const isSame = (a: Score, b: Score): boolean => goalsBetween(a, b) === 0;

/** The surges of every score but 0-0, in order. */
function newScores({ scores }: Match, sample: Sample): Goal[] {
  const byScore = groupBy(scores.all, (score) => scoreText(leaderFirst(score)));
  byScore.delete(scoreText(NIL_NIL));
  const surges = [...byScore.values()].flatMap((same) => {
    const timed = new Timed(same);
    const score = leaderFirst(same[0]);
    return findSurges(timed, sample).map((surge) => ({ ...surge, score, stated: timed.between(surge.from, surge.to) }));
  });
  return surges.sort((a, b) => a.from - b.from || goalsBetween(NIL_NIL, a.score) - goalsBetween(NIL_NIL, b.score));
}

/** Predictions scatter over many scores. From a goal until the next, people give the new score or an earlier one. */
function isAgreed({ from, to, score }: Goal, { scores }: Match, next: Goal | undefined): boolean {
  const until = Math.min(to, Math.max(from + REACH.shout, next?.from ?? Infinity));
  const stated = scores.between(from, until);
  const agreeing = stated.filter((other) => isSame(other, score)).length;
  const rivals = stated.filter((other) => goalsBetween(other, score) < 0).length;
  return agreeing > rivals && agreeing >= LEAST.ofAllScores * stated.length;
}

/** People shout, or at least tweet more. They do not just copy one text. */
function isLive({ from, to, stated }: Goal, { sample, cues, rises }: Evidence, isExpected: boolean): boolean {
  const shouts = cues.goal.between(from - REACH.shout, to);
  const wordings = distinctWordings([...shouts, ...stated.map(({ tweet }) => tweet)]);
  if (wordings.length < LEAST.wordings) return false;
  const leastShare = isExpected ? LEAST.shouts : LEAST.shoutsIfUnexpected;
  if (shouts.length >= Math.max(LEAST.voices, leastShare * sample.count(from - REACH.shout, to))) return true;
  return isExpected && rises.count(from - 2 * REACH.shout, from + REACH.shout) > 0;
}

/** The first to give the score tell of a break. The whistle can follow a goal at once, so the later ones do not count. */
function isToldAtBreak({ stated }: Goal): boolean {
  const first = stated.slice(0, FIRST_TO_TELL).map(({ tweet }) => cuesOf(tweet));
  const breaks = first.filter((cues) => cues.includes('half-time') || cues.includes('full-time')).length;
  return breaks > first.filter((cues) => cues.includes('goal')).length;
}

/** It is not disallowed, and people do not go back to an earlier score. */
function stands({ from, to, score }: Goal, { scores }: Match, { cues }: Evidence): boolean {
  const stating = scores.between(from, from + REACH.review).filter((other) => isSame(other, score)).length;
  const disallowed = cues.disallowed.count(from, from + REACH.review);
  if (disallowed >= Math.max(LEAST.voices, MOST.disallowed * stating)) return false;

  const later = scores.between(to, from + REACH.aftermath);
  const keeping = later.filter((other) => goalsBetween(score, other) >= 0).length;
  const goingBack = later.filter((other) => goalsBetween(other, score) === 1).length;
  return goingBack < LEAST.voices || goingBack <= keeping;
}

/** People also talk of a shoot-out late in extra time, but a goal puts an end to that. */
function isInShootOut({ from, to }: Goal, { sample, cues }: Evidence): boolean {
  const isTalkedOf = (since: number, until: number): boolean =>
    cues.shootOut.count(since, until) >= Math.max(LEAST.voices, MOST.shootOut * sample.count(since, until));
  return isTalkedOf(from - REACH.review, from) && isTalkedOf(from, to);
}

/** The score that most people gave in the minutes before a second, if they agree on one. */
function scoreBefore(second: number, { scores }: Match): Score | undefined {
  const recent = scores.between(second - REACH.before, second);
  const top = commonestScore(recent);
  return top && top.count >= LEAST.voices && top.count > LEAST.agreement * recent.length ? top.score : undefined;
}

/** Puts the home team first. The lead changes hands only through a draw, so all the goals between two draws vote together. */
function withHomeFirst(goals: readonly Goal[], match: Match): Goal[] {
  const spells: Goal[][] = [];
  for (const [i, goal] of goals.entries()) {
    const previous = i > 0 ? goals[i - 1].score : NIL_NIL;
    const isSameLead = previous.home > previous.away && goalsBetween(previous, goal.score) === 1;
    if (!isSameLead) spells.push([]);
    spells[spells.length - 1].push(goal);
  }
  return spells.flatMap((spell) => {
    const stated = spell.flatMap((goal) => goal.stated);
    if (isHomeAhead(match, stated)) return spell;
    return spell.map((goal) => ({ ...goal, score: { home: goal.score.away, away: goal.score.home } }));
  });
}

/**
 * Whether a score is one goal on from the last. That is the score of the last goal, or the one that people talk of: they
 * know of a goal that was missed, or that fell before the collection began. With neither, it is `unknown`.
 */
function follows({ from, score }: Goal, lastGoal: Goal | undefined, match: Match): 'yes' | 'no' | 'unknown' {
  const talkedOf = scoreBefore(from - REACH.shout, match);
  if (talkedOf && isSame(talkedOf, score)) return 'no';
  const sinceLastGoal = from - (lastGoal?.from ?? -Infinity);
  const last = lastGoal && sinceLastGoal < REACH.match ? lastGoal.score : undefined;
  if (goalsBetween(last ?? NIL_NIL, score) === 1) return 'yes';
  // For some minutes after a goal, most of the talk is still from before it.
  if (last && sinceLastGoal < REACH.before && goalsBetween(last, score) <= 0) return 'no';
  if (talkedOf) return goalsBetween(talkedOf, score) === 1 ? 'yes' : 'no';
  return last && goalsBetween(last, score) <= 0 ? 'no' : 'unknown';
}

/** The goals of a match, in order. */
export function findGoals(match: Match, evidence: Evidence): Goal[] {
  const candidates = newScores(match, evidence.sample);
  const goals: Goal[] = [];
  for (const goal of candidates) {
    const isNext = follows(goal, goals.at(-1), match);
    const next = candidates.find(({ from, score }) => from > goal.from && goalsBetween(goal.score, score) === 1);
    if (isNext === 'no' || !isAgreed(goal, match, next) || !isLive(goal, evidence, isNext === 'yes')) continue;
    if (stands(goal, match, evidence) && !isToldAtBreak(goal) && !isInShootOut(goal, evidence)) goals.push(goal);
  }
  return withHomeFirst(goals, match);
}
