// Turns a scope into the conditions of traversals, one flag at a time.
import { DEFAULT_LINK_KINDS } from '../../graph-schema/link-kinds';
import { holdsAnyTerm } from '../analysis/topics/pattern';
import { topicKeywords } from '../ingest/lists/topic-sets';
import { listOf } from '../model/options';
import { foldHashtag } from '../model/text/fold';
import { iso } from '../model/time/iso';
import type { Condition } from '../model/traversal';
import { hasHashtag, holdsWords, linksToHost, typedHashtags, typedHost } from './content';
import type { QuestionContext } from './context';
import type { ScopePart } from './empty-scope';
import { explainIfEmpty, spellingHint, timesHint } from './empty-scope';
import { findUserKeys, requireNames } from './find-user';
import { chooseGames, duringGames } from './games';
import { inLanguages } from './languages';
import { inArea, warnOfUnlocated } from './places';
import type { Scope } from './scope';
import { periodOf } from './scope';
import { warnOfShortLinks } from './short-links';
import { partsOfWhere } from './where';

/** Gives the parts for one flag, if it is set. `before` holds the tweets that the earlier flags leave. */
type Narrower = (scope: Scope, before: QuestionContext) => ScopePart[] | Promise<ScopePart[]>;

const withValues = (flag: string, values: readonly string[]): string => `${flag} ${values.join(',')}`;

const byRetweets: Narrower = ({ retweets }) =>
  retweets === false ? [{ typed: '--no-retweets', where: [{ field: 'isRetweet', is: 'in', values: [false] }] }] : [];

const byHashtag: Narrower = (scope) => {
  const tags = listOf(scope.hashtag).map(foldHashtag);
  if (tags.length === 0) return [];
  return [{ typed: withValues('--hashtag', tags), where: [hasHashtag(tags)], hint: spellingHint('hashtag', tags[0]) }];
};

const byAllHashtags: Narrower = (scope) =>
  typedHashtags(listOf(scope.allHashtags), '--all-hashtags').map((tag) => ({
    typed: `--all-hashtags ${tag}`,
    where: [hasHashtag([tag])],
    hint: spellingHint('hashtag', tag),
  }));

const byAuthor: Narrower = async (scope, before) => {
  const authors = listOf(scope.author);
  if (authors.length === 0) return [];
  await before.warnOfMissing('author', '--author');
  const values = await findUserKeys(before, authors, '--author');
  const where: Condition[] = [{ some: [{ field: 'authorKey', is: 'in', values }] }];
  return [{ typed: withValues('--author', authors), where, isExplained: values.length === 0 }];
};

const byMentioning: Narrower = async (scope, before) => {
  const users = requireNames(listOf(scope.mentioning), '--mentioning');
  if (users.length === 0) return [];
  const values = await findUserKeys(before, users, '--mentioning');
  const link: Condition[] = [
    { field: 'mentionedKey', is: 'in', values },
    { field: 'kind', is: 'in', values: DEFAULT_LINK_KINDS },
  ];
  return [{ typed: withValues('--mentioning', users), where: [{ some: link }], isExplained: values.length === 0 }];
};

const byLanguage: Narrower = async (scope, before) => {
  const values = listOf(scope.lang).map((lang) => lang.toLowerCase());
  if (values.length === 0) return [];
  return [{ typed: withValues('--lang', values), ...(await inLanguages(values, before)) }];
};

const byPeriod: Narrower = async (scope, before) => {
  const { from, to } = periodOf(scope);
  if (from === undefined && to === undefined) return [];
  await before.warnOfMissing('createdAt', 'the period');
  const isInstant = from === to;
  if (isInstant) {
    before.warn(
      '--since and --until are the same time, and --until is exclusive, so no tweet is between them. For one whole day, give the next day to --until.',
    );
  }
  const ends = [from !== undefined && `--since ${iso(from)}`, to !== undefined && `--until ${iso(to)}`];
  const where: Condition[] = [{ field: 'createdAt', is: 'within', ranges: [{ from, to }] }];
  return [{ typed: ends.filter(Boolean).join(' '), where, hint: timesHint, isExplained: isInstant }];
};

const byGameTimes: Narrower = async (scope, before) => {
  if (!scope.duringGames) return [];
  await before.warnOfMissing('createdAt', '--during-games');
  return [{ typed: '--during-games', where: [await duringGames(before)], hint: timesHint }];
};

const byTopic: Narrower = async (scope, before) => {
  const topics = listOf(scope.topic);
  if (topics.length === 0) return [];
  await before.warnOfMissing('text', '--topic');
  const reading = { encoding: scope.encoding, warn: (message: string) => before.warn(message) };
  return [
    { typed: withValues('--topic', topics), where: [holdsAnyTerm(await topicKeywords(topics, scope.set, reading))] },
  ];
};

const byText: Narrower = async ({ text }, before) => {
  if (text === undefined) return [];
  const where = holdsWords(text);
  await before.warnOfMissing('text', '--text');
  return [{ typed: `--text '${text}'`, where }];
};

const byDomain: Narrower = async (scope, before) => {
  const hosts = listOf(scope.domain).map(typedHost);
  if (hosts.length === 0) return [];
  await warnOfShortLinks(before);
  return [
    { typed: withValues('--domain', hosts), where: [await linksToHost(hosts)], hint: spellingHint('domain', hosts[0]) },
  ];
};

const byAttributes: Narrower = (scope, before) => partsOfWhere(before, listOf(scope.where));

const byArea: Narrower = async (scope, before) => {
  const area = inArea(scope);
  if (!area) return [];
  const flag = scope.near === undefined ? '--bbox' : '--near';
  await warnOfUnlocated(before, scope, flag);
  return [{ typed: flag, where: [area] }];
};

const NARROWERS = [
  byRetweets,
  byHashtag,
  byAllHashtags,
  byAuthor,
  byMentioning,
  byPeriod,
  byGameTimes,
  byTopic,
  byText,
  byDomain,
  byArea,
  byAttributes,
  // Last, so that the language is detected in as few tweets as can be.
  byLanguage,
];

/** Narrows a context into the whole collection to a scope, and warns if that holds no tweet, unless it may well not. */
export async function narrow(
  whole: QuestionContext,
  scope: Scope,
  { mayBeEmpty = false } = {},
): Promise<QuestionContext> {
  const parts: ScopePart[] = [];
  const conditions = (): Condition[] => parts.flatMap(({ where }) => where);
  for (const narrower of NARROWERS) parts.push(...(await narrower(scope, whole.within(conditions()))));
  const apartFromGames = conditions();

  const { about, ...chosen } = await chooseGames(whole, listOf(scope.team), listOf(scope.game));
  const named = [
    chosen.teams && withValues('--team', chosen.teams),
    chosen.games && withValues('--game', chosen.games),
  ];
  if (about.length > 0) parts.push({ typed: named.filter(Boolean).join(' '), where: about });

  if (!mayBeEmpty) await explainIfEmpty(whole.unexplained(), parts);
  return whole.within(conditions(), { period: periodOf(scope), ...chosen, apartFromGames });
}
