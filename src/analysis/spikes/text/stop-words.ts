// Words that say nothing by themselves, from the lists of stopwords-iso.
import { wordsOf } from '../../../model/text/word-lists';
import { stopWordLists } from '../../words/stop-words';
import type { Tweet } from './sample';
import { keyOf } from './words';

/** Laughs and oaths come with every spike, and tell nothing of it. */
const OUTBURSTS = wordsOf('lol omg haha hahaha jaja jajaja wtf ffs fuck fucking shit cunt puta mierda');
/** A language is in use if this share of the tweets have more of its stop words than of any other's. */
const LEAST = { share: 0.02, wordsInTweet: 2 };

let languagesByWord: Map<string, string[]> | undefined;

function languagesOf(key: string): readonly string[] {
  if (!languagesByWord) {
    const lists = stopWordLists();
    languagesByWord = new Map();
    for (const [language, words] of Object.entries({ ...lists, en: [...lists.en, ...OUTBURSTS] })) {
      for (const word of new Set(words.map(keyOf))) {
        languagesByWord.set(word, [...(languagesByWord.get(word) ?? []), language]);
      }
    }
  }
  return languagesByWord.get(key) ?? [];
}

/** The language that is stated for a tweet, or else those that have the most of its words as stop words. */
function likeliestLanguages({ words, lang }: Tweet): string[] {
  // Twitter has an older code for Indonesian.
  if (lang !== undefined && lang !== 'und') return [lang === 'in' ? 'id' : lang.slice(0, 2)];
  const hits = new Map<string, number>();
  for (const word of words) {
    for (const language of languagesOf(word)) hits.set(language, (hits.get(language) ?? 0) + 1);
  }
  const most = Math.max(LEAST.wordsInTweet, ...hits.values());
  if (hits.get('en') === most) return ['en'];
  return [...hits.keys()].filter((language) => hits.get(language) === most);
}

/** A test for the stop words of English and of the languages of some tweets. */
export function stopWordTest(tweets: readonly Tweet[]): (key: string) => boolean {
  const tweetsIn = new Map<string, number>();
  for (const tweet of tweets) {
    const languages = likeliestLanguages(tweet);
    for (const language of languages) tweetsIn.set(language, (tweetsIn.get(language) ?? 0) + 1 / languages.length);
  }
  const isInUse = (language: string): boolean =>
    language === 'en' || (tweetsIn.get(language) ?? 0) >= LEAST.share * tweets.length;
  return (key) => languagesOf(key).some(isInUse);
}
