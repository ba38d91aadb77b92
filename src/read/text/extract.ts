// The single modules load in a quarter of the time that the whole library takes.
import extractHashtagsWithIndices from 'twitter-text/dist/extractHashtagsWithIndices';
import extractMentions from 'twitter-text/dist/extractMentions';
import extractReplies from 'twitter-text/dist/extractReplies';

/** Words in which a `#` follows a dot: only there can it be part of a URL. */
const WORD_WITH_DOTTED_HASH = /\.[^\s.#＃]*[#＃]/;

export function hashtagsIn(text: string): string[] {
  if (!text.includes('#') && !text.includes('＃')) return [];
  // Looking for URLs is by far the slowest part, so it is done only where it could change the answer.
  const checkUrlOverlap = WORD_WITH_DOTTED_HASH.test(text);
  return extractHashtagsWithIndices(text, { checkUrlOverlap }).map(({ hashtag }) => hashtag);
}

const hasAtSign = (text: string): boolean => text.includes('@') || text.includes('＠');

export const handlesIn = (text: string): string[] => (hasAtSign(text) ? extractMentions(text) : []);

/** The handle that a text starts with. */
export const repliedHandleIn = (text: string): string | undefined =>
  hasAtSign(text) ? (extractReplies(text) ?? undefined) : undefined;

/** The handle in a leading `RT @x`. */
export const retweetedHandleIn = (text: string): string | undefined => /^\s*RT\s+[@＠](\w{1,20})/.exec(text)?.[1];
