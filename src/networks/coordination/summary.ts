// What a run tested and what to try next. An empty table alone would read as a clean bill of health.
import type { FoundPairs } from '../../analysis/coordination/find-pairs';
import { NEAR_MISS_ALPHA } from '../../analysis/coordination/find-pairs';
import { counted, eitherOf, grouped } from '../../model/text/wording';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import { NOT_A_RETWEET } from './contents';
import type { LoadedActions } from './load-actions';
import type { BehaviourName, Settings } from './options';
import { RETWEET_LINK } from './reactions';

/** Retweets that are under this share of the tweets say little about a collection. */
const LEAST_SHARE_OF_RETWEETS = 1 / 20;

/** Another `--by` is suggested if it has at least this share of the tweets to work on. */
const LEAST_SHARE_TO_SUGGEST = 1 / 100;

/** The tweets that each `--by` could work on. Web links are found only when asked for, so the text stands in for them. */
const MATERIAL: Partial<Record<BehaviourName, readonly Condition[]>> = {
  text: [NOT_A_RETWEET, { field: 'text', is: 'present' }],
  url: [NOT_A_RETWEET, { field: 'text', is: 'matching', pattern: 'https?://' }],
  hashtag: [NOT_A_RETWEET, { some: [{ field: 'hashtag', is: 'present' }] }],
  reply: [{ field: 'replyTo', is: 'present' }],
  retweet: [{ any: [[{ field: 'retweetOf', is: 'present' }], [{ some: [RETWEET_LINK] }]] }],
};

/** The other values of `--by` that have data, the fullest first, as in `--by text (1,200 tweets)`. */
async function otherBehaviours(context: QuestionContext, { by }: Settings, allTweets: number): Promise<string[]> {
  const counts: { name: string; tweets: number }[] = [];
  for (const [name, where] of Object.entries(MATERIAL)) {
    if (!by.includes(name as BehaviourName)) counts.push({ name, tweets: await context.unexplained().count(where) });
  }
  return counts
    .filter(({ tweets }) => tweets > 1 && tweets >= LEAST_SHARE_TO_SUGGEST * allTweets)
    .sort((one, other) => other.tweets - one.tweets)
    .map(({ name, tweets }) => `--by ${name} (${counted(tweets, 'tweet')})`);
}

function whatWasTested({ actions }: LoadedActions, found: FoundPairs, { by, minShared, alpha }: Settings): string {
  const tested =
    `Tested ${counted(actions.count, 'action')} (--by ${by.join()}) of ${counted(actions.accountCount, 'account')}. ` +
    `${grouped(found.testedAccounts)} of those acted on at least ${counted(minShared, 'object')}, which makes ` +
    `${counted(found.possiblePairs, 'possible pair')}.`;
  if (alpha === 1)
    return `${tested} ${grouped(found.pairs.length)} shared enough. With --alpha 1, chance is not ruled out.`;
  return `${tested} ${grouped(found.pairs.length)} passed, and ${grouped(found.nearMisses)} fell just short.`;
}

export async function summaryOf(
  context: QuestionContext,
  loaded: LoadedActions,
  found: FoundPairs,
  settings: Settings,
): Promise<string[]> {
  const { pairs, nearMisses, possiblePairs } = found;
  const summary: string[] = [];
  const tweets = await context.unexplained().count();
  if (settings.isByDefault && loaded.actions.count < LEAST_SHARE_OF_RETWEETS * tweets) {
    summary.push(
      `The default is --by retweet, but only ${grouped(loaded.actions.count)} of ${counted(tweets, 'tweet')} are ` +
        'retweets that can be used, so this answer says little.',
    );
  }
  if (loaded.actions.count > 0) summary.push(whatWasTested(loaded, found, settings));

  const alone = pairs.filter(({ hasOutsiders }) => !hasOutsiders).length;
  if (alone > 0 && settings.alpha < 1) {
    summary.push(
      `For ${counted(alone, 'pair')}, hardly anyone outside their circle acted on the same objects. With no outsiders ` +
        'to compare with, each was compared with itself shifted in time.',
    );
  }

  const toTry = nearMisses > 0 ? [`--alpha ${NEAR_MISS_ALPHA} (adds those just short)`] : [];
  toTry.push(...(await otherBehaviours(context, settings, tweets)));
  const mayHaveChancePairs = pairs.length === 0 && possiblePairs > 0 && settings.alpha < 1;
  if (mayHaveChancePairs) toTry.push('--alpha 1 (adds the pairs that chance explains)');
  if (possiblePairs > 0) toTry.push('a longer --window');
  const caveat = pairs.length === 0 ? ['Finding no pair does not show that these accounts are independent.'] : [];
  const advice = toTry.length > 0 ? [`Next, try ${eitherOf(toTry)}.`] : [];
  return [...summary, [...caveat, ...advice].join(' ')].filter(Boolean);
}
