const ASCII = /^[ -~]*$/;

/** A hashtag as it is counted and shown: NFKC, lower case, without `#`. */
export function foldHashtag(tag: string): string {
  const folded = (ASCII.test(tag) ? tag : tag.toWellFormed().normalize('NFKC')).toLowerCase().trim();
  return folded.startsWith('#') ? folded.slice(1) : folded;
}

/** A handle as it is shown: without `@`. */
export function bareHandle(handle: string): string {
  const trimmed = handle.toWellFormed().trim();
  return trimmed.startsWith('@') || trimmed.startsWith('＠') ? trimmed.slice(1) : trimmed;
}

/** A handle as it is matched. */
export const foldHandle = (handle: string): string => bareHandle(handle).toLowerCase();
