import { Vocabulary } from '../../analysis/words/vocabulary';
import { compareText } from '../../model/text/order';
import { topCandidates } from '../../networks/ranking';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { StopWordOptions } from './stop-words';
import { checkStopWords, STOP_WORD_OPTIONS, stopWordsOf } from './stop-words';

export interface WordRow {
  word: string;
  tweets: number;
  /** Distinct authors. */
  users: number;
}

async function countWords(context: QuestionContext): Promise<WordRow[]> {
  const vocabulary = new Vocabulary();
  const rows: WordRow[] = [];
  // The tweets come author by author, so a word has a new user whenever its last author differs.
  const lastAuthors: (string | null)[] = [];
  const where = [{ field: 'text', is: 'present' }] as const;
  for await (const tweets of context.scan({ where, by: ['authorKey', 'text'], order: ['authorKey'] })) {
    for (const { authorKey, text } of tweets) {
      for (const number of vocabulary.numbersIn(text)) {
        rows[number] ??= { word: vocabulary.words[number], tweets: 0, users: 0 };
        const row = rows[number];
        row.tweets++;
        if (authorKey !== null && authorKey !== lastAuthors[number]) row.users++;
        lastAuthors[number] = authorKey;
      }
    }
  }
  return rows;
}

export const wordsTop: Question<StopWordOptions, WordRow> = {
  options: STOP_WORD_OPTIONS,
  columns: () => ['word', { name: 'tweets', bar: true }, 'users'],
  defaultLimit: RANKING_LENGTH,
  reads: ['text'],
  check: checkStopWords,
  async ask(context, options) {
    await context.warnOfMissing('text', 'the words');
    const counted = await countWords(context);
    const isStopWord = stopWordsOf(context, [new Map(counted.map(({ word, tweets }) => [word, tweets]))], options);
    const rows = counted.filter(({ word }) => !isStopWord(word));
    const tweets = rows.map((row) => row.tweets);
    return topCandidates(tweets, options.limit)
      .map((place) => rows[place])
      .sort((a, b) => b.tweets - a.tweets || compareText(a.word, b.word));
  },
};
