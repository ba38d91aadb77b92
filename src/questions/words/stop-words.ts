// The option `--stop-words`.
import { languagesInUse, stopWordLists, stopWordTest } from '../../analysis/words/stop-words';
import { UsageError } from '../../model/errors';
import type { OptionList } from '../../model/option-list';
import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import type { QuestionContext } from '../../scope/context';

export interface StopWordOptions {
  /** Two-letter codes of languages, or `none`. By default, English and the languages that the words show. */
  stopWords?: Several;
}

export const STOP_WORD_OPTIONS = {
  stopWords: {
    type: 'text',
    many: true,
    value: 'CODE|none',
    summary: 'Whose stop words to leave out, as in en,es. Default: the languages found. With none, numbers stay too.',
  },
} as const satisfies OptionList<StopWordOptions>;

const typedLanguages = ({ stopWords }: StopWordOptions): string[] =>
  listOf(stopWords).map((code) => code.toLowerCase());

export function checkStopWords(options: StopWordOptions): void {
  const typed = typedLanguages(options);
  if (typed.length === 0 || typed.join() === 'none') return;
  const known = Object.keys(stopWordLists());
  const unknown = typed.find((code) => !known.includes(code));
  if (unknown === undefined) return;
  throw new UsageError(`--stop-words has no list "${unknown}". Give none alone, or some of: ${known.join(', ')}.`);
}

/** Tells the words to leave out. A language is in use if it is in any of the tallies of tweets by word. */
export function stopWordsOf(
  context: QuestionContext,
  tallies: readonly ReadonlyMap<string, number>[],
  options: StopWordOptions,
): (word: string) => boolean {
  const typed = typedLanguages(options);
  if (typed.join() === 'none') return () => false;
  if (typed.length > 0) return stopWordTest(typed);
  const languages = [...new Set(tallies.flatMap(languagesInUse))];
  if (languages.length > 1) {
    const whose = context.part ? "English and of each part's own languages" : languages.join(', ');
    (context.part?.unsplit ?? context).warn(`Left out: the stop words of ${whose}. --stop-words chooses others.`);
  }
  return stopWordTest(languages);
}
