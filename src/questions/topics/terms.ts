import { UsageError } from '../../model/errors';
import type { ReadOptions } from '../../ingest/reading';
import type { MatchOptions } from '../../analysis/topics/matcher';
import { per, ranked } from '../games/ranking';
import { checkFile } from '../../model/options';
import type { Question } from '../question';
import { tallyMatches } from './tally';

export interface TermsOptions extends MatchOptions, Pick<ReadOptions, 'encoding'> {
  /** A file with one hashtag, word or phrase on each line. */
  list: string;
}

export interface TermRow {
  term: string;
  tweets: number;
  /** Of all the tweets in scope, from 0 to 1. */
  share: number;
}

export const terms: Question<TermsOptions, TermRow> = {
  columns: () => ['term', { name: 'tweets', bar: true }, 'share'],
  check({ list }) {
    if (!list) throw new UsageError('Name the watch list with --list FILE.');
    checkFile(list);
  },
  async ask(context, { list, substring, encoding }) {
    const entries = await (
      await import('../../ingest/lists/read-terms')
    ).readTerms(list, { encoding, warn: (message) => context.warn(message) });
    const [all] = (
      await tallyMatches(
        context,
        entries.map((term) => [term]),
        { substring },
      )
    ).values();
    const rows = entries.map((term, i) => ({
      term,
      tweets: all.matches[i],
      share: per(all.matches[i], all.tweets) ?? 0,
    }));
    return ranked(
      rows,
      (row) => row.tweets,
      (row) => row.term,
    );
  },
};
