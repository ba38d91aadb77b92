import type { ReadOptions } from '../../ingest/reading';
import { per, ranked } from '../games/ranking';
import { checkFile } from '../../model/options';
import type { Question } from '../question';
import { tallyMatches } from './tally';
import type { OptionList, OptionsOf } from '../../model/option-list';

const OPTIONS = {
  list: {
    type: 'text',
    required: true,
    reaches: 'input',
    value: 'FILE',
    summary: 'One hashtag, word or phrase on each line.',
  },
  substring: { type: 'boolean', summary: 'Match inside words too, so that "spa" is in "Spain".' },
} as const satisfies OptionList;

export type TermsOptions = OptionsOf<typeof OPTIONS> & Pick<ReadOptions, 'encoding'>;

export interface TermRow {
  term: string;
  tweets: number;
  /** Of all the tweets in scope, from 0 to 1. */
  share: number;
}

export const terms: Question<TermsOptions, TermRow> = {
  options: OPTIONS,
  columns: () => ['term', { name: 'tweets', bar: true }, 'share'],
  check({ list }) {
    checkFile(list);
  },
  async ask(context, { list, substring, encoding }) {
    const { readTerms } = await import('../../ingest/lists/read-terms');
    const entries = await readTerms(list, { encoding, warn: (message) => context.warn(message) });
    const lists = entries.map((term) => [term]);
    const [all] = (await tallyMatches(context, lists, { substring })).values();
    const rows = entries.map((term, i) => ({
      term,
      tweets: all.matches[i],
      share: per(all.matches[i], all.tweets) ?? 0,
    }));
    return ranked(rows, 'tweets', 'term');
  },
};
