// Tells the language of a tweet that states none. It takes as long as an import, so it is done only when a question asks.
import { createRequire } from 'node:module';
import { looksEnglish } from './english';
import { tokensOf } from './score';

/** By how many words English must lead for eld not to be asked. eld often takes a name for a foreign word. */
const CLEAR_LEAD = 3;
const NOT_WORDS = /^RT\b|https?:\S*|[@#][\p{L}\p{M}\p{N}_]+/gu;
const FEWEST_SHOUTED_WORDS = 3;

const wordCount = (text: string): number => text.match(/[\p{L}\p{M}]+/gu)?.length ?? 0;

interface Eld {
  detect(text: string): { language: string; isReliable(): boolean };
}

/** The build makes this module, in scripts/bundle-detector.js. */
const loadEld = (): Eld => (createRequire(__filename)('#eld') as { eld: Eld }).eld;

let eld: Eld | undefined;

/** An ISO 639-1 code, or nothing if the text has too few words to tell. */
export function detectLanguage(text: string): string | undefined {
  const evidence = tokensOf(text);
  const { english, foreign, unknown } = evidence;
  if (looksEnglish({ english: english - CLEAR_LEAD, foreign, unknown })) return 'en';
  const mayBeEnglish = looksEnglish(evidence);
  const byWordLists = mayBeEnglish && english > 0 ? 'en' : undefined;
  const words = text.replace(NOT_WORDS, ' ');
  // In a shouted text, names cannot be told from other words.
  const isShouted = !/\p{Ll}/u.test(words) && wordCount(words) >= FEWEST_SHOUTED_WORDS;
  const hasOnlyEnglishAndNames = foreign + unknown === 0 && !isShouted;
  if (hasOnlyEnglishAndNames) return byWordLists;
  if (mayBeEnglish && wordCount(words) < 2) return byWordLists;
  eld ??= loadEld();
  const result = eld.detect(words);
  return result.isReliable() ? result.language : byWordLists;
}

/** eld has one model for each of these pairs of languages. */
const DETECTED_AS: Record<string, string | undefined> = { id: 'ms', nb: 'no', nn: 'no', bs: 'hr' };

/** The code that `detectLanguage` gives to texts in a language. */
export const detectedCodeOf = (code: string): string => DETECTED_AS[code] ?? code;

interface Scored {
  text: string | null;
  lang: string | null;
  sentiment: number | null;
}

/** The import scores whatever looks English by its common words. This takes the score back if it is in another language. */
export function confirmedScore({ text, lang, sentiment }: Scored): number | null {
  if (sentiment === null || lang !== null || text === null) return sentiment;
  const language = detectLanguage(text);
  return language === undefined || language === 'en' ? sentiment : null;
}
