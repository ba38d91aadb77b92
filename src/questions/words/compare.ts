import { logOddsScore } from '../../analysis/words/log-odds';
import { Vocabulary } from '../../analysis/words/vocabulary';
import { TweetgraphError, UsageError } from '../../model/errors';
import { compareNames } from '../../model/text/order';
import { counted } from '../../model/text/wording';
import { CAMP_OPTIONS } from '../../networks/camps/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import { foundKindOf } from '../../networks/find-groups';
import type { GroupOptions } from '../../networks/mentions/groups';
import { checkGroupOptions } from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { topCandidates } from '../../networks/ranking';
import type { QuestionContext } from '../../scope/context';
import { warnOfShortLinks } from '../../scope/short-links';
import { listed } from '../../scope/uncollected';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { PartResult } from '../split/each-part';
import { inEachPart } from '../split/each-part';
import type { PartName, SplitOptions } from '../split/options';
import { isSplit } from '../split/options';
import type { ItemKind, ItemTally } from './items';
import { ITEM_KINDS, tallyDomains, tallyHashtags, tallyMentions, tallyWords } from './items';
import type { StopWordOptions } from './stop-words';
import { checkStopWords, STOP_WORD_OPTIONS, stopWordsOf } from './stop-words';

/** Chance alone seldom gives a score above this. */
const NOTABLE_SCORE = 2;

const READS = { words: 'text', hashtags: 'hashtags', mentions: 'links', domains: 'urls' } as const;
const NOUNS = { words: 'word', hashtags: 'hashtag', mentions: 'mentioned account', domains: 'domain' };

export interface CompareOptions extends SplitOptions, StopWordOptions, GroupOptions, Pick<LinkOptions, 'kinds'> {
  /** What to compare. By default, words. */
  by?: ItemKind;
}

export interface CompareRow {
  part: PartName;
  item: string;
  /** The tweets of this part that hold it. */
  tweets: number;
  /** The tweets of all the other parts that hold it. */
  elsewhere: number;
  /** The z-score of its log-odds ratio, in this part against the others. */
  score: number;
}

async function talliesOfParts(context: QuestionContext, options: CompareOptions): Promise<PartResult<ItemTally>[]> {
  const { by = 'words' } = options;
  if (by === 'domains') await warnOfShortLinks(context);
  if (by !== 'words') {
    return inEachPart(
      context,
      options,
      { hashtags: tallyHashtags, mentions: tallyMentions, domains: tallyDomains }[by],
    );
  }
  const vocabulary = new Vocabulary();
  const parts = await inEachPart(context, options, (tweets) => tallyWords(tweets, vocabulary));
  // Every part loses the same words. One that only some parts lost would seem typical of the others.
  const tallies = parts.map(({ result }) => result);
  const isStopWord = stopWordsOf(context, tallies, options);
  for (const tally of tallies) for (const word of tally.keys()) if (isStopWord(word)) tally.delete(word);
  return parts;
}

const sumOf = (tally: ItemTally): number => [...tally.values()].reduce((sum, tweets) => sum + tweets, 0);

/** For each part, the rows that may be among its first `limit`, in no order. */
function bestRows(parts: readonly PartResult<ItemTally>[], limit: number): CompareRow[][] {
  const overall: ItemTally = new Map();
  for (const { result } of parts)
    for (const [item, tweets] of result) overall.set(item, (overall.get(item) ?? 0) + tweets);
  const total = sumOf(overall);
  return parts.map(({ part, result }) => {
    const partTotal = sumOf(result);
    const rows = Array.from(result, ([item, tweets]): CompareRow => {
      const uses = { inPart: tweets, overall: overall.get(item)!, partTotal, total };
      return { part, item, tweets, elsewhere: uses.overall - tweets, score: logOddsScore(uses) };
    });
    const scores = rows.map(({ score }) => score);
    return topCandidates(scores, limit).map((place) => rows[place]);
  });
}

async function nameAccounts(context: QuestionContext, rows: readonly CompareRow[]): Promise<void> {
  const users = await context.engine.usersOf([...new Set(rows.map(({ item }) => item))]);
  for (const row of rows) row.item = users.get(row.item)?.label ?? row.item;
}

/** What each part of a split holds more often than the others do. */
export const compare: Question<CompareOptions, CompareRow> = {
  options: {
    by: { type: 'text', choices: ITEM_KINDS, summary: 'What to compare. Default: words.' },
    ...STOP_WORD_OPTIONS,
    kinds: {
      ...LINK_OPTIONS.kinds,
      summary: 'In which links camps and communities are found. Default: all but relayed.',
    },
    ...CAMP_OPTIONS,
    ...COMMUNITY_OPTIONS,
  },
  columns: () => ['part', 'item', 'tweets', 'elsewhere', { name: 'score', bar: true }],
  defaultLimit: RANKING_LENGTH,
  comparesParts: true,
  reads: [],
  derived: ({ by = 'words' }) => [READS[by]],
  check(options) {
    if (!isSplit(options)) {
      throw new UsageError('Say what to compare: --split NAME, --split-at TIME, or --groups camp --split group.');
    }
    checkStopWords(options);
    checkGroupOptions(options, 'community');
    if (options.stopWords !== undefined && (options.by ?? 'words') !== 'words') {
      throw new UsageError('--stop-words applies only to --by words. Leave it out.');
    }
    if (options.kinds !== undefined && !foundKindOf(options.groups ?? '')) {
      throw new UsageError('--kinds applies only to --groups camp and --groups community. Leave it out.');
    }
  },
  async ask(context, options) {
    const { by = 'words', limit } = options;
    const parts = await talliesOfParts(context, options);
    if (parts.length === 1) {
      throw new TweetgraphError(
        `There is nothing to compare: the only part is "${parts[0].part}". Choose another split.`,
      );
    }
    const candidates = bestRows(parts, limit);
    if (by === 'mentions') await nameAccounts(context, candidates.flat());
    const ranked = candidates.map((rows) =>
      rows.sort((a, b) => b.score - a.score || compareNames(a.item, b.item) || b.tweets - a.tweets),
    );
    const plain = parts.filter((_part, place) => !ranked[place].some(({ score }) => score >= NOTABLE_SCORE));
    if (plain.length > 0 && limit > 0) {
      const named = listed(plain.map(({ part }) => String(part)));
      context.warn(
        `No ${NOUNS[by]} scores ${NOTABLE_SCORE} or more in ${counted(plain.length, 'part')}: ${named}. Lower scores may be chance.`,
      );
    }
    return ranked.flatMap((rows) => rows.slice(0, limit));
  },
};
