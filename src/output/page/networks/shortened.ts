const LONGEST_TEXT = 320;

/** A tweet's text as a page keeps it. The cut may fall inside an emoji, whose half is then dropped. */
export function shortened(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  const start = text.slice(0, LONGEST_TEXT - 1).toWellFormed();
  return `${start.replace(/\ufffd$/, '')}…`;
}
