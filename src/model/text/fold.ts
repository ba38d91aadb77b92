const SURROGATE = /[\ud800-\udfff]/;
const WORD = /^\w+$/;

/** Stores refuse half a surrogate pair, which a tweet cut to length often ends in. Testing is far quicker than mending. */
export const wellFormed = (text: string): string => (SURROGATE.test(text) ? text.toWellFormed() : text);

/** A hashtag as it is counted and shown: NFKC, lower case, without `#`. */
export function foldHashtag(tag: string): string {
  if (WORD.test(tag)) return tag.toLowerCase();
  const folded = tag.toWellFormed().normalize('NFKC').toLowerCase().trim();
  return folded.startsWith('#') ? folded.slice(1) : folded;
}

/** A handle as it is shown: without `@`. */
export function bareHandle(handle: string): string {
  if (WORD.test(handle)) return handle;
  const trimmed = handle.toWellFormed().trim();
  return trimmed.startsWith('@') || trimmed.startsWith('＠') ? trimmed.slice(1) : trimmed;
}

/** A handle as it is matched. */
export const foldHandle = (handle: string): string => bareHandle(handle).toLowerCase();
