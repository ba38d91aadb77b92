// The words that set a community apart, by the score of `compare`. Accounts are counted and not tweets, so that one busy
// account cannot name its community.
import { logOddsScore } from '../../analysis/words/log-odds';
import { languagesInUse, stopWordTest } from '../../analysis/words/stop-words';
import { Vocabulary } from '../../analysis/words/vocabulary';
import { EMPTY_HASH, hash } from '../../model/records/rank-hash';
import { compareText } from '../../model/text/order';
import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import type { Network } from '../network';

/** Reading every text would take longer than finding the communities, so accounts are sampled to give about so many. */
const TWEETS_READ = 30_000;
/** A word needs this many of the members, at this many times the rate of the other authors, and this score. */
const LEAST = { users: 3, lift: 2, score: 1 };
const WORDS_KEPT = 10;

/** Accounts by word. */
type WordTally = Map<string, number>;

/** The keys of the accounts to read. They are drawn by a hash, so no order or engine changes them. */
async function sampledKeys(context: QuestionContext, { keys }: Network): Promise<readonly string[]> {
  const share = TWEETS_READ / (await context.count());
  return share >= 1 ? keys : keys.filter((key) => (hash(EMPTY_HASH, key) >>> 0) / 2 ** 32 < share);
}

/** The tally of each community that has one, and the community of each author read. Community 0 holds the accounts that are in none. */
async function talliesOf(
  context: QuestionContext,
  network: Network,
  communityOf: Int32Array,
): Promise<{ tallies: Map<number, WordTally>; ofAuthors: number[] }> {
  const where: Condition[] = [{ field: 'authorKey', is: 'in', values: await sampledKeys(context, network) }];
  const vocabulary = new Vocabulary();
  const wordsByAuthor = new Map<string, Set<number>>();
  for await (const rows of context.scan({ where, by: ['authorKey', 'text'] })) {
    for (const { authorKey, text } of rows) {
      const words = wordsByAuthor.get(authorKey!) ?? new Set();
      for (const number of vocabulary.numbersIn(text ?? '')) words.add(number);
      wordsByAuthor.set(authorKey!, words);
    }
  }
  const tallies = new Map<number, WordTally>();
  for (const [key, numbers] of wordsByAuthor) {
    const community = communityOf[network.numberOf(key)!];
    const tally = tallies.get(community) ?? new Map<string, number>();
    for (const number of numbers) tally.set(vocabulary.words[number], (tally.get(vocabulary.words[number]) ?? 0) + 1);
    tallies.set(community, tally);
  }
  return { tallies, ofAuthors: Array.from(wordsByAuthor.keys(), (key) => communityOf[network.numberOf(key)!]) };
}

const sumOf = (tally: WordTally): number => [...tally.values()].reduce((sum, users) => sum + users, 0);

/** For each of the `wanted` communities, its most telling words, the best first. */
export async function tellingWords(
  context: QuestionContext,
  network: Network,
  communityOf: Int32Array,
  wanted: readonly number[],
): Promise<string[][]> {
  if (context.edgeList) return wanted.map(() => []);
  const { tallies, ofAuthors } = await talliesOf(context, network, communityOf);
  const overall: WordTally = new Map();
  for (const tally of tallies.values())
    for (const [word, users] of tally) overall.set(word, (overall.get(word) ?? 0) + users);
  const total = sumOf(overall);
  const authorsIn = new Map<number, number>();
  for (const community of ofAuthors) authorsIn.set(community, (authorsIn.get(community) ?? 0) + 1);
  return wanted.map((community) => {
    const tally = tallies.get(community) ?? new Map<string, number>();
    const partTotal = sumOf(tally);
    const authors = authorsIn.get(community) ?? 0;
    const scored = [...tally].flatMap(([word, users]) => {
      const rateElsewhere = (overall.get(word)! - users) / Math.max(1, ofAuthors.length - authors);
      if (users < LEAST.users || users / authors < LEAST.lift * rateElsewhere) return [];
      const score = logOddsScore({ inPart: users, overall: overall.get(word)!, partTotal, total });
      return score >= LEAST.score ? { word, score } : [];
    });
    if (scored.length === 0) return [];
    // A community may have a language of its own.
    const isStopWord = stopWordTest(languagesInUse(tally));
    return scored
      .filter(({ word }) => !isStopWord(word))
      .sort((a, b) => b.score - a.score || compareText(a.word, b.word))
      .slice(0, WORDS_KEPT)
      .map(({ word }) => word);
  });
}
