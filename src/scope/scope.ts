import { topicKeywords } from '../ingest/lists/topic-sets';
import { UsageError } from '../model/errors';
import type { Several } from '../model/options';
import { listOf } from '../model/options';
import type { RecordField } from '../model/records/fields';
import { typedTime } from '../model/time/typed-time';
import type { Zone } from '../model/time/zone';
import { zoneNamed } from '../model/time/zone';
import { holdsWords, typedHashtags, typedHost } from './content';
import { requireNames } from './find-user';
import type { PlaceScope } from './places';
import { inArea } from './places';
import { typedTest } from './where';

/** Which tweets a question is about. A tweet must meet every part, and any one value of a part that has several. */
export interface Scope extends PlaceScope {
  /** From this time, inclusive: an ISO 8601 date or time, read in `tz`. */
  since?: string | Date;
  /** Up to this time, exclusive. */
  until?: string | Date;
  lang?: Several;
  hashtag?: Several;
  /** Tweets with every one of these hashtags. */
  allHashtags?: Several;
  /** Tweets whose text holds every one of these words, in any case. Double quotes make a phrase. */
  text?: string;
  /** Tweets that retweet, reply to, quote or mention an account, by handle or id. */
  mentioning?: Several;
  /** Tweets with a web link to a domain, or to a host below it. */
  domain?: Several;
  /** Handles or account ids. */
  author?: Several;
  /** Tests of attributes, such as `airline=United` or `confidence>=0.7`. All must hold. */
  where?: Several;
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
  /** A file of groups, an attribute of accounts, `camp` or `community`. It says what `group` names. */
  groups?: string;
  /** Tweets by the members of any of these groups. Camps and communities go by their numbers. */
  group?: Several<string | number>;
  /** An IANA zone, for typed dates, weekdays and hours. By default, UTC. */
  tz?: string;
}

/** A game's markers may be words, hashtags or accounts. */
const MARKERS: readonly RecordField[] = ['text', 'hashtags', 'links'];

/** What each part of a scope reads of a record. */
const FIELDS_READ: Record<keyof Scope, readonly RecordField[]> = {
  since: [],
  until: [],
  tz: [],
  duringGames: [],
  set: [],
  encoding: [],
  lang: ['lang', 'text'],
  hashtag: ['hashtags'],
  allHashtags: ['hashtags'],
  text: ['text'],
  topic: ['text'],
  mentioning: ['links'],
  // An account that is only mentioned is known too.
  author: ['links'],
  groups: ['links', 'attributes'],
  group: [],
  domain: ['urls'],
  where: ['attributes'],
  retweets: ['isRetweet'],
  team: MARKERS,
  game: MARKERS,
  near: ['position'],
  radius: [],
  places: [],
  bbox: ['position'],
};

export const fieldsOfScope = (scope: Scope): RecordField[] =>
  Object.entries(FIELDS_READ).flatMap(([part, fields]) => (scope[part as keyof Scope] === undefined ? [] : fields));

export const zoneOf = ({ tz = 'UTC' }: Scope): Zone => zoneNamed(tz, '--tz');

export function periodOf(scope: Scope): { from?: number; to?: number } {
  const zone = zoneOf(scope);
  const from = scope.since === undefined ? undefined : typedTime(scope.since, zone, '--since');
  const to = scope.until === undefined ? undefined : typedTime(scope.until, zone, '--until');
  if (from !== undefined && to !== undefined && from > to) throw new UsageError('--since is after --until. Swap them.');
  return { from, to };
}

export const GROUPS_ADVICE = 'Give --groups camp, --groups community, an attribute of accounts, or a file of groups.';

export function checkGroup({ group, groups }: Scope): void {
  if (listOf(group).length > 0 && groups === undefined)
    throw new UsageError(`--group needs --groups. ${GROUPS_ADVICE}`);
}

/** Catches the slips that can be told without reading any tweet. */
export async function checkScope(scope: Scope): Promise<void> {
  periodOf(scope);
  checkGroup(scope);
  inArea(scope);
  listOf(scope.where).forEach(typedTest);
  typedHashtags(listOf(scope.allHashtags), '--all-hashtags');
  for (const domain of listOf(scope.domain)) typedHost(domain);
  if (scope.text !== undefined) holdsWords(scope.text);
  requireNames(listOf(scope.mentioning), '--mentioning');
  await topicKeywords(listOf(scope.topic), scope.set, scope);
}
