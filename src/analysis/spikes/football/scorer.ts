import { Counts } from '../text/counts';
import type { Phrase } from '../text/phrases';
import { NAME_PARTICLES, phraseAround } from '../text/phrases';
import type { Tweet } from '../text/sample';
import { spread } from '../text/sample';
import { wordTests } from '../text/telling-terms';
import { isHashtag } from '../text/words';
import { isCueWord } from './cues';
import type { StatedScore } from './scores';
import { CLUB_WORDS } from './scores';

/** A first name is part of the scorer's name if `fullName` of the tweets that have the surname give it. */
const LEAST = { tweets: 3, share: 0.1, timesUsualShare: 2, timesNextName: 1.3, fullName: 0.25 };
const MOST = { wordsTried: 12, tweetsRead: 1000 };

/** How often each word is used away from the goals. */
export interface UsualWords {
  counts: Counts;
  tweets: number;
}

/** The two words that most often stand beside the score, with the rest of their names, such as "Aston" before "Villa". */
function teamWords(stated: readonly StatedScore[], tweets: readonly Tweet[]): Set<string> {
  const beside = Counts.of(stated.flatMap(({ names }) => (names ? [names.home, names.away] : [])));
  const teams = beside
    .ranked()
    .slice(0, 2)
    .map(({ key }) => key);
  const used = teams.filter((name) => tweets.some(({ words }) => words.includes(name)));
  const inNames = used.flatMap((name) => phraseAround(name, tweets, () => true).keys);
  return new Set([...teams, ...inNames, ...CLUB_WORDS]);
}

/** Whether a name mostly stands as in "gol de Messi", where "de" means "by" and is no part of it. */
function followsGoalBy(name: string, tweets: readonly Tweet[]): boolean {
  const having = tweets.filter(({ words }) => words.includes(name));
  const following = having.filter(({ words }) => {
    const place = words.indexOf(name);
    return place >= 2 && NAME_PARTICLES.has(words[place - 1]) && isCueWord(words[place - 2]);
  });
  return following.length > having.length / 2;
}

/** The name that the tweets about a goal use far more than usual, and clearly more than any other such name. */
export function scorerOf(
  aboutGoal: readonly Tweet[],
  stated: readonly StatedScore[],
  usual: UsualWords,
): Phrase | undefined {
  const tweets = spread(aboutGoal, MOST.tweetsRead);
  const { informs } = wordTests(tweets);
  const teams = teamWords(stated, tweets);
  const isUnusual = (word: string, count: number): boolean =>
    count / tweets.length >= (LEAST.timesUsualShare * usual.counts.count(word)) / usual.tweets;
  const candidates = Counts.ofWords(tweets)
    .ranked()
    .filter(
      ({ key, count }) =>
        informs(key) && !isHashtag(key) && !teams.has(key) && !isCueWord(key) && isUnusual(key, count),
    )
    .slice(0, MOST.wordsTried)
    .map(({ key, count }) => ({ key, count, ...phraseAround(key, tweets, () => false) }))
    .filter(({ isName }) => isName);
  const first = candidates.at(0);
  if (!first) return undefined;

  const others = candidates.filter(({ onlyOpensSentences }) => !onlyOpensSentences);
  const mayHaveParticle = !followsGoalBy(first.key, tweets);
  const isPartOfName = (word: string): boolean =>
    NAME_PARTICLES.has(word) ? mayHaveParticle : others.some(({ key }) => key === word);
  const name = phraseAround(first.key, tweets, isPartOfName, LEAST.fullName);
  const next = others.find(({ key }) => !name.keys.includes(key));
  const least = Math.max(LEAST.tweets, LEAST.share * tweets.length, LEAST.timesNextName * (next?.count ?? 0));
  return first.count >= least ? name : undefined;
}
