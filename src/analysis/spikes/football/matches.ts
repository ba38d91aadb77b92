// Sorts the stated scores into matches, by the names that stand beside them.
import { groupBy } from '../../../model/lists/group-by';
import { Counts } from '../text/counts';
import type { Sample, Tweet } from '../text/sample';
import { spread, Timed } from '../text/sample';
import { oncePerVoice } from '../text/surges';
import { withoutHash } from '../text/words';
import type { StatedScore } from './scores';
import { CLUB_WORDS, goalsBetween, leaderFirst, scoreIn, scoreText } from './scores';

/** In seconds. */
const REACH = { sameMatch: 3 * 3600, active: 1800, sameMoment: 90 };
/** The collection follows a match if `chatter` of the tweets with no score name one of its teams. */
const LEAST = { statements: 3, chatter: 0.02, nickname: 0.05 };
const MOST_READ = { chatter: 3000, scores: 500 };
/** Fans write a bare "1-0" whichever team leads, but "0-1" only if it is the visitor. */
const VOTES = { named: 10, leaderFirst: 1, leaderLast: 3 };

export interface Match {
  /** The words for each team. Both are empty for the scores that no named match accounts for. */
  home: Set<string>;
  away: Set<string>;
  /** The scores stated for it, each voice once. */
  scores: Timed<StatedScore>;
}

const namesOf = ({ home, away }: Match): string[] => [...home, ...away];
const middleOf = (scores: readonly StatedScore[]): number => scores[scores.length >> 1].second;

function namesIn(tweet: Tweet, match: Match): number {
  const names = (team: Set<string>): boolean => tweet.words.some((word) => team.has(withoutHash(word)));
  return Number(names(match.home)) + Number(names(match.away));
}

/** The scores of each pair of names, the commonest pair first. A pair that falls silent for hours starts afresh. */
function byPairOfNames(scores: readonly StatedScore[]): StatedScore[][] {
  const groups: StatedScore[][] = [];
  const latest = new Map<string, StatedScore[]>();
  for (const score of scores) {
    if (!score.names) continue;
    const pair = `${score.names.home} ${score.names.away}`;
    let group = latest.get(pair);
    if (!group || score.second - group[group.length - 1].second > REACH.sameMatch) {
      group = [];
      groups.push(group);
      latest.set(pair, group);
    }
    group.push(score);
  }
  return groups.filter((group) => group.length >= LEAST.statements).sort((a, b) => b.length - a.length);
}

/** Whether the tweets with a match's score often have a word, as "Chelsea 1-0 Arsenal #CFC" has "CFC". */
function oftenHas({ scores }: Match, name: string): boolean {
  if (CLUB_WORDS.has(name)) return false;
  const read = spread(scores.all, MOST_READ.scores);
  const having = read.filter(({ tweet }) => tweet.words.some((word) => withoutHash(word) === name));
  return having.length >= Math.max(LEAST.statements, LEAST.nickname * read.length);
}

function addNames(match: Match, group: readonly StatedScore[]): void {
  const { home, away } = group[0].names!;
  const isReversed = match.home.has(away) || match.away.has(home);
  const names = isReversed ? { home: away, away: home } : { home, away };
  if (!match.away.has(names.home)) match.home.add(names.home);
  if (!match.home.has(names.away)) match.away.add(names.away);
  match.scores = new Timed([...match.scores.all, ...group].sort((a, b) => a.second - b.second));
}

/** A team plays one match at a time, so "Swansea 1-0 AFCB" is the match of "Swansea 1-0 Bournemouth". The largest is first. */
function namedMatches(scores: readonly StatedScore[]): Match[] {
  const matches: Match[] = [];
  for (const group of byPairOfNames(scores)) {
    const { home, away } = group[0].names!;
    const atOnce = matches.filter((match) => Math.abs(middleOf(match.scores.all) - middleOf(group)) < REACH.sameMatch);
    const sharing = atOnce.filter((match) => namesOf(match).includes(home) || namesOf(match).includes(away));
    if (sharing.length > 1) continue;
    const same = sharing.at(0) ?? atOnce.find((match) => oftenHas(match, home) || oftenHas(match, away));
    if (same) addNames(same, group);
    else matches.push({ home: new Set([home]), away: new Set([away]), scores: new Timed(group) });
  }
  return matches;
}

/** The match whose teams a tweet names. Failing that, the one that has its score just then, or else the busiest. */
function matchOf(score: StatedScore, matches: readonly Match[]): Match | undefined {
  const activity = ({ scores }: Match): number =>
    scores.count(score.second - REACH.active, score.second + REACH.active);
  const active = matches.filter((match) => activity(match) > 0);
  const mostNames = Math.max(...active.map((match) => namesIn(score.tweet, match)));
  const named = active.filter((match) => namesIn(score.tweet, match) === mostNames);
  if (named.length <= 1) return named.at(0);

  const agreement = ({ scores }: Match): number =>
    scores
      .between(score.second - REACH.sameMoment, score.second + REACH.sameMoment)
      .filter((other) => goalsBetween(other, score) === 0).length;
  const ranked = named.map((match) => ({ match, agreement: agreement(match), activity: activity(match) }));
  return ranked.sort((a, b) => b.agreement - a.agreement || b.activity - a.activity)[0].match;
}

const overlap = ({ scores: a }: Match, { scores: b }: Match): boolean =>
  a.count(b.all[0].second - REACH.active, b.all[b.all.length - 1].second + REACH.active) > 0;

/** Leaves out the matches that are only heard of through their scores, beside a match that people talk about. */
function followed(matches: readonly Match[], chatter: Sample): Match[] {
  const talkedOf: Match[] = [];
  for (const match of matches) {
    const middle = middleOf(match.scores.all);
    const around = spread(chatter.between(middle - REACH.active, middle + REACH.active), MOST_READ.chatter);
    const larger = talkedOf.filter((other) => overlap(other, match));
    const own = around.filter((tweet) => namesIn(tweet, match) > 0 && !larger.some((other) => namesIn(tweet, other)));
    if (own.length > LEAST.chatter * around.length) talkedOf.push(match);
  }
  return matches.filter((match) => talkedOf.includes(match) || !talkedOf.some((other) => overlap(other, match)));
}

/** The matches that a sample follows. */
export function findMatches(sample: Sample): Match[] {
  const stated = sample.all.flatMap((tweet) => scoreIn(tweet) ?? []);
  const scores = oncePerVoice(stated, (score) => `${scoreText(leaderFirst(score))} ${score.tweet.voice}`);
  const named = namedMatches(scores);
  const unnamed: Match = { home: new Set(), away: new Set(), scores: new Timed([]) };
  const scoresOf = groupBy(scores, (score) => matchOf(score, named) ?? unnamed);

  const chatter = new Timed(sample.all.filter(({ text }) => !/\d ?[-–:x] ?\d/.test(text)));
  return [...followed(named, chatter), unnamed].map((match) => ({
    ...match,
    scores: new Timed(scoresOf.get(match) ?? []),
  }));
}

/** The score that most people give between two seconds, with the larger number first. */
export function commonestScore(scores: readonly StatedScore[]): { score: StatedScore; count: number } | undefined {
  const top = Counts.of(scores.map((score) => scoreText(leaderFirst(score)))).commonest();
  const score = scores.find((one) => scoreText(leaderFirst(one)) === top?.key);
  return top && score && { score, count: top.count };
}

/** Whether the home team is ahead, by the vote of some stated scores. */
export function isHomeAhead(match: Match, scores: readonly StatedScore[]): boolean {
  let votes = 0;
  for (const { home, away, names } of scores) {
    const asWritten = Math.sign(home - away);
    if (names && (match.home.has(names.home) || match.away.has(names.away))) votes += VOTES.named * asWritten;
    else if (names && (match.home.has(names.away) || match.away.has(names.home))) votes -= VOTES.named * asWritten;
    else votes += asWritten > 0 ? VOTES.leaderFirst : VOTES.leaderLast * asWritten;
  }
  return votes >= 0;
}
