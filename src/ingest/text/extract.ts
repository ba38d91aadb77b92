import './without-polyfill';
// The single modules load in a quarter of the time that the whole library takes.
import extractHashtagsWithIndices from 'twitter-text/dist/extractHashtagsWithIndices';
import extractMentions from 'twitter-text/dist/extractMentions';
import extractReplies from 'twitter-text/dist/extractReplies';

/** Words in which a `#` follows a dot: only there can it be part of a URL. */
const WORD_WITH_DOTTED_HASH = /\.[^\s.#＃]*[#＃]/;

// Most hashtags and handles are plain words between spaces, for which the library's slow and subtle rules are not needed.
const PLAIN_HASHTAG = /(?<=^|[ \n])#([\d_]*[a-zA-Z]\w*)(?=$|[ \n.,!?)]|:(?!\/))/y;
const PLAIN_HANDLE = /(?<=^|[ \n])@(\w{1,20})(?=$|[ \n.,!?)']|:(?!\/))/y;

/** The word after each `sign`, or nothing unless every one is plain. */
function plainWords(text: string, sign: string, wideSign: string, plain: RegExp): string[] | undefined {
  if (text.includes(wideSign)) return undefined;
  const found: string[] = [];
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) {
    plain.lastIndex = at;
    const match = plain.exec(text);
    if (!match) return undefined;
    found.push(match[1]);
  }
  return found;
}

export function hashtagsIn(text: string): string[] {
  const plain = plainWords(text, '#', '＃', PLAIN_HASHTAG);
  if (plain) return plain;
  // Looking for URLs is by far the slowest part, so it is done only where it could change the answer.
  const checkUrlOverlap = WORD_WITH_DOTTED_HASH.test(text);
  return extractHashtagsWithIndices(text, { checkUrlOverlap }).map(({ hashtag }) => hashtag);
}

/** The library would take the `@ann` of `https://medium.com/@ann` for a mention. */
const LINK_TO_HANDLE = /https?:\/\/[\w.:-]+\/(?:[\w.~%-]+\/){0,10}@\w+/gi;

export const handlesIn = (text: string): string[] =>
  plainWords(text, '@', '＠', PLAIN_HANDLE) ?? extractMentions(text.replace(LINK_TO_HANDLE, ' '));

/** The handle that a text starts with. */
export const repliedHandleIn = (text: string): string | undefined =>
  /^[\s\x85\u180e]*[@＠]/.test(text) ? (extractReplies(text) ?? undefined) : undefined;

/** The handle in a leading `RT @x`. */
export const retweetedHandleIn = (text: string): string | undefined => /^\s*RT\s+[@＠](\w{1,20})/.exec(text)?.[1];
