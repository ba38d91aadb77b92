// Words that say nothing by themselves, from the lists of stopwords-iso.
import { compareText } from '../../model/text/order';
import { wordsOf } from '../../model/text/word-lists';

/** Twitter's own, and the short forms that the lists lack. */
const OF_TWEETS = wordsOf('rt mt via vs amp im ur ya yg pq xq vc');
/** The English list was made for papers and web pages. In tweets these words are the news. */
const NEWS = new Set(wordsOf('fire help bill closed miss missed research test'));
/**
 * A language is in use if its stop words make up this share of all words, which takes about 2% of the tweets. Its
 * commonest few are not counted, since one of them may be a subject in another language, as German "war" is in English.
 */
const IN_USE = { share: 0.004, commonestIgnored: 3 };

const isBareNumber = (word: string): boolean => !/\p{L}/u.test(word);

let lists: Record<string, string[]> | undefined;

/** The lists by the two-letter codes of their languages. */
export function stopWordLists(): Record<string, string[]> {
  if (!lists) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Read on first use, as most commands need none.
    const library = require('stopwords-iso') as Record<string, string[]>;
    lists = { ...library, en: [...library.en.filter((word) => !NEWS.has(word)), ...OF_TWEETS] };
  }
  return lists;
}

const foldedLists = new Map<string, ReadonlySet<string>>();

/** A list as words are folded, with both kinds of apostrophe. */
function foldedList(language: string): ReadonlySet<string> {
  let list = foldedLists.get(language);
  if (!list) {
    const folded = stopWordLists()[language].map((word) => word.normalize('NFKC').toLowerCase());
    list = new Set(folded.flatMap((word) => [word, word.replaceAll("'", '’')]));
    foldedLists.set(language, list);
  }
  return list;
}

let languagesByWord: Map<string, string[]> | undefined;

function languagesOf(word: string): readonly string[] {
  if (!languagesByWord) {
    languagesByWord = new Map();
    for (const language of Object.keys(stopWordLists())) {
      for (const listed of foldedList(language)) {
        if (!languagesByWord.get(listed)?.push(language)) languagesByWord.set(listed, [language]);
      }
    }
  }
  return languagesByWord.get(word) ?? [];
}

/** English, and the languages whose stop words are common among some words. `counts` gives each word's tweets. */
export function languagesInUse(counts: ReadonlyMap<string, number>): string[] {
  let total = 0;
  for (const count of counts.values()) total += count;
  const inUse = ['en'];
  // Some lists have digits, which tell no language.
  let unexplained = [...counts].filter(([word]) => languagesOf(word).length > 0 && !isBareNumber(word));
  unexplained.sort((a, b) => b[1] - a[1]);
  for (;;) {
    unexplained = unexplained.filter(([word]) => !foldedList(inUse[inUse.length - 1]).has(word));
    const evidence = new Map<string, { words: number; tweets: number }>();
    for (const [word, tweets] of unexplained) {
      for (const language of languagesOf(word)) {
        const found = evidence.get(language) ?? { words: 0, tweets: 0 };
        found.words++;
        if (found.words > IN_USE.commonestIgnored) found.tweets += tweets;
        evidence.set(language, found);
      }
    }
    const best = [...evidence].sort(([a, one], [b, other]) => other.tweets - one.tweets || compareText(a, b)).at(0);
    if (!best || best[1].tweets < IN_USE.share * total) return inUse;
    inUse.push(best[0]);
  }
}

/** A test for the stop words of some languages, and for bare numbers. */
export function stopWordTest(languages: readonly string[]): (word: string) => boolean {
  const stopWords = new Set(languages.flatMap((language) => [...foldedList(language)]));
  // The lists have "c" and "est", and not "c'est".
  const isJoined = (word: string): boolean =>
    /['’]/.test(word) && word.split(/['’]/).every((piece) => stopWords.has(piece));
  return (word) => stopWords.has(word) || isBareNumber(word) || isJoined(word);
}
