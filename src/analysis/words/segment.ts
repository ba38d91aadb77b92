// The words of a tweet: Intl.Segmenter's word-like segments of its text, without handles, hashtags, web links and a
// leading "RT", folded like hashtags.
import { withoutLinks } from '../web-links/find';

const LEADING_RT = /^\s*RT(?=[\s:@＠]|$)/;
/** Also `@ann@mastodon.social` and `@ann.bsky.social`. A handle does not start inside a word, as in an e-mail address. */
const HANDLE = /(?<![A-Za-z\d_])[@＠]\w+(?:@[\w-]+(?:\.[\w-]+)+|[\w-]*(?:\.[\w-]+)*\.(?:social|com|org|net)\b)?/g;
/** A hashtag has a letter, so `#1` is a number. */
const HASHTAG = /(?<![\p{L}\p{M}\p{N}_&])(?:[#＃](?=[\p{N}_]*[\p{L}\p{M}])[\p{L}\p{M}\p{N}_\p{Join_Control}・]+)+/gu;

/** Releases of Node differ on whether a colon joins two letters, so that too is left to Intl.Segmenter. */
const NEEDS_SEGMENTER = /[^ -~]|[A-Za-z]:[A-Za-z]/;
/** Unicode's rules for words (UAX 29) as they apply to ASCII: "don't", "u.s" and "1,000.5" are one word each. */
const ASCII_WORD = /(?:\w|(?<=[a-z])['.](?=[a-z])|(?<=\d)['.,;](?=\d))+/g;

let segmenter: Intl.Segmenter | undefined;

export const withoutLeadingRt = (text: string): string => text.replace(LEADING_RT, '');

const withoutEntities = (text: string): string => withoutLinks(text).replace(HANDLE, ' ').replace(HASHTAG, ' ');

/** The word-like segments, folded. */
export function segmentsOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  const words: string[] = [];
  for (const { segment, isWordLike } of segmenter.segment(text)) {
    if (isWordLike) words.push(segment.toWellFormed().normalize('NFKC').toLowerCase());
  }
  return words;
}

/** The definition, which is slow. `Vocabulary` gives the same words. */
export const wordsOfTweet = (text: string): string[] => segmentsOf(withoutEntities(withoutLeadingRt(text)));

/** The words in a run of text that has no space or line break. No word, handle or link reaches across those. */
export function wordsOfRun(run: string): string[] {
  const bare = withoutEntities(run);
  // The space stands for the one before the run, to which a leading accent would belong.
  if (NEEDS_SEGMENTER.test(bare)) return segmentsOf(` ${bare}`);
  return (bare.toLowerCase().match(ASCII_WORD) ?? []).filter((word) => word !== '_');
}
