// Reads the score that a tweet states, and the names beside it.
import type { Tweet } from '../text/sample';
import { withoutHash, withoutLinks, wordsIn } from '../text/words';
import { cuesOf, isCueWord } from './cues';

/** A digit that is no part of a longer number, a time, a date, a price or a line-up such as 4-4-2. */
const FIRST = String.raw`(?<![\d$£€]|\d[-–:.,/])(\d)`;
const SECOND = String.raw`(\d)(?![\d%'’]|[-–:.,/]\d|\s?[ap]m\b)`;
/** "1-0", "1 x 0", "1:0", "(1)-(0)", "[1]-0" and "1 a 0". */
const JOINED = new RegExp(String.raw`${FIRST}[)\]]? {0,2}(?:[-–—−:x×]|vs?|\ba\b) {0,2}[(\[]?${SECOND}`, 'giu');
/** "Swansea 1 Everton 0" and "Swansea 1 - Everton 0". */
const APART = new RegExp(
  String.raw`(?<=\p{L}[ :(]{1,2})${FIRST}\)?[-–, ]{1,3}(#?\p{L}[\p{L}.']*(?: \p{L}[\p{L}.']*){0,2})[ :(]{1,2}${SECOND}`,
  'gu',
);
/** A tweet with more is a round-up of the day's matches. */
const MOST_SCORES = 2;
const LONGEST_NAME = 3;
/** Many clubs have these in their names, so they do not tell one from another. */
export const CLUB_WORDS = new Set(
  'fc afc cf sc ac as cd sv vfb vfl club city united utd town real athletic sporting borussia v vs'.split(' '),
);

export interface Score {
  home: number;
  away: number;
}

export interface StatedScore extends Score {
  second: number;
  tweet: Tweet;
  /** A word for the team on each side of the score, if the tweet names both. `home` is simply the one that comes first. */
  names?: { home: string; away: string };
}

export const scoreText = ({ home, away }: Score): string => `${home}-${away}`;

/** Fans put either team first, so 1-0 and 0-1 are counted as one score, with the larger number first. */
export const leaderFirst = ({ home, away }: Score): Score => ({
  home: Math.max(home, away),
  away: Math.min(home, away),
});

/** How many goals lead from one score to another, whichever team is put first. Negative if none do. */
export function goalsBetween(earlier: Score, later: Score): number {
  const from = leaderFirst(earlier);
  const to = leaderFirst(later);
  if (to.home < from.home || to.away < from.away) return -1;
  return to.home - from.home + (to.away - from.away);
}

/** Arabic and full-width digits, and those on emoji keycaps, as plain ones. */
const plainDigits = (text: string): string =>
  text.replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) % 16)).replace(/\ufe0f?\u20e3/g, '');

/** The word that best tells the team whose name ends a text, or begins it. */
function teamWord(text: string, side: 'end' | 'start'): string | undefined {
  const clauses = text.split(/[\n|!?,;:]|\. | [-–] /);
  const words = wordsIn(side === 'end' ? clauses[clauses.length - 1] : clauses[0]);
  const outwards = side === 'end' ? words.toReversed() : words;
  const name: string[] = [];
  for (const { key, written } of outwards.slice(0, LONGEST_NAME)) {
    const word = withoutHash(key);
    const isName = /^(#\p{L}|[\p{Lu}\p{Lo}])/u.test(written) && (CLUB_WORDS.has(word) || !isCueWord(word));
    if (!isName) break;
    name.push(word);
  }
  return name.find((word) => !CLUB_WORDS.has(word)) ?? name.at(0);
}

function stated(tweet: Tweet, score: Score, home?: string, away?: string): StatedScore {
  const names = home !== undefined && away !== undefined && home !== away ? { home, away } : undefined;
  return { ...score, second: tweet.second, tweet, names };
}

/** Whether a tweet lists the scores of several matches. */
export const isRoundUp = ({ text }: Tweet): boolean => (text.match(JOINED)?.length ?? 0) > MOST_SCORES;

/** The score that a tweet gives as the state of one match. Of two, such as a score and an aggregate, it is the first. */
export function scoreIn(tweet: Tweet): StatedScore | undefined {
  if (!/\p{Nd}/u.test(tweet.text)) return undefined;
  const text = plainDigits(withoutLinks(tweet.text));
  const joined = [...text.matchAll(JOINED)];
  const matches = joined.length > 0 ? joined : [...text.matchAll(APART)];
  if (matches.length === 0 || matches.length > MOST_SCORES || cuesOf(tweet).includes('notLive')) return undefined;

  const [match] = matches;
  const home = teamWord(text.slice(0, match.index), 'end');
  if (joined.length === 0) {
    const [, homeGoals, awayName, awayGoals] = match;
    const goals = { home: Number(homeGoals), away: Number(awayGoals) };
    const score = stated(tweet, goals, home, teamWord(awayName, 'start'));
    return score.names && score;
  }
  const [whole, homeGoals, awayGoals] = match;
  const away = teamWord(text.slice(match.index + whole.length), 'start');
  return stated(tweet, { home: Number(homeGoals), away: Number(awayGoals) }, home, away);
}
