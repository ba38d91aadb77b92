import type { Condition } from '../model/traversal';
import { UsageError } from '../model/errors';
import { foldHashtag } from '../model/text/fold';
import { typedTime } from '../model/time/typed-time';
import type { Zone } from '../model/time/zone';
import { zoneNamed } from '../model/time/zone';
import { holdsAnyTerm } from '../analysis/topics/pattern';
import { topicKeywords } from '../ingest/lists/topic-sets';
import { findUserKeys } from './find-user';
import { chooseGames, duringGames } from './games';
import type { QuestionContext } from './context';
import type { Several } from '../model/options';
import { listOf } from '../model/options';
import type { PlaceScope } from './places';
import { inArea, warnOfUnlocated } from './places';

/** Which tweets a question is about. A tweet must meet every part, and any one value of a part that has several. */
export interface Scope extends PlaceScope {
  /** From this time, inclusive: an ISO 8601 date or time, read in `tz`. */
  since?: string | Date;
  /** Up to this time, exclusive. */
  until?: string | Date;
  lang?: Several;
  hashtag?: Several;
  /** Handles or account ids. */
  author?: Several;
  /** Set to false to leave retweets out. */
  retweets?: boolean;
  /** Tweets in a team's own games that carry its own markers. */
  team?: Several;
  /** Tweets about a game, by its id. */
  game?: Several;
  /** Tweets of any subject that fall within a game. */
  duringGames?: boolean;
  /** Tweets that match a topic's keywords, as `topics` counts them. */
  topic?: Several;
  /** A file of topics of your own. Those of the shipped sets need none. */
  set?: string;
  /** The encoding of `set`, if it is not Unicode. */
  encoding?: string;
  /** An IANA zone, for typed dates, weekdays and hours. By default, UTC. */
  tz?: string;
}

/** Whether it can be judged with no text and no places. A game's markers may be words of the text. */
export const needsLinksOnly = ({ team, game, topic, near, bbox }: Scope): boolean =>
  (team ?? game ?? topic ?? near ?? bbox) === undefined;

export const zoneOf = ({ tz = 'UTC' }: Scope): Zone => zoneNamed(tz, '--tz');

export function periodOf(scope: Scope): { from?: number; to?: number } {
  const zone = zoneOf(scope);
  const from = scope.since === undefined ? undefined : typedTime(scope.since, zone, '--since');
  const to = scope.until === undefined ? undefined : typedTime(scope.until, zone, '--until');
  if (from !== undefined && to !== undefined && from > to) throw new UsageError('--since is after --until. Swap them.');
  return { from, to };
}

/** Catches the slips that can be told without reading any tweet. */
export async function checkScope(scope: Scope): Promise<void> {
  periodOf(scope);
  inArea(scope);
  await topicKeywords(listOf(scope.topic), scope.set, scope);
}

/** Narrows a context into the whole collection to a scope. */
export async function narrow(whole: QuestionContext, scope: Scope): Promise<QuestionContext> {
  const where: Condition[] = [];
  const langs = listOf(scope.lang);
  const hashtags = listOf(scope.hashtag);
  const authors = listOf(scope.author);
  if (scope.retweets === false) where.push({ field: 'isRetweet', is: 'in', values: [false] });
  if (hashtags.length > 0) where.push({ some: [{ field: 'hashtag', is: 'in', values: hashtags.map(foldHashtag) }] });
  if (authors.length > 0) {
    await whole.within([...where]).warnOfMissing('author', '--author');
    where.push({ some: [{ field: 'authorKey', is: 'in', values: await findUserKeys(whole, authors, '--author') }] });
  }
  if (langs.length > 0) {
    await whole.within([...where]).warnOfMissing('lang', '--lang');
    where.push({ field: 'lang', is: 'in', values: langs.map((lang) => lang.toLowerCase()) });
  }
  const period = periodOf(scope);
  if (period.from !== undefined || period.to !== undefined) {
    await whole.within([...where]).warnOfMissing('createdAt', 'the period');
    where.push({ field: 'createdAt', is: 'within', ranges: [period] });
  }
  if (scope.duringGames) {
    await whole.within([...where]).warnOfMissing('createdAt', '--during-games');
    where.push(await duringGames(whole));
  }
  const topics = listOf(scope.topic);
  if (topics.length > 0) {
    await whole.within([...where]).warnOfMissing('text', '--topic');
    const reading = { encoding: scope.encoding, warn: (message: string) => whole.warn(message) };
    where.push(holdsAnyTerm(await topicKeywords(topics, scope.set, reading)));
  }
  const area = inArea(scope);
  if (area) {
    await warnOfUnlocated(whole.within([...where]), scope, scope.near === undefined ? '--bbox' : '--near');
    where.push(area);
  }
  const { about, ...chosen } = await chooseGames(whole, listOf(scope.team), listOf(scope.game));
  return whole.within([...where, ...about], { period, ...chosen, apartFromGames: where });
}
