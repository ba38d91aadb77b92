/** Until 2013 a retweet was cut to about this length, and ended in three dots. */
const OLD_RETWEET_LENGTH = { least: 137, most: 140 };

function isCutShort(text: string): boolean {
  if (text.endsWith('…')) return true;
  if (!text.endsWith('...') || !text.startsWith('RT @')) return false;
  return text.length >= OLD_RETWEET_LENGTH.least && text.length <= OLD_RETWEET_LENGTH.most;
}

const LAST_WORD = /(?:[#＃@＠][\p{L}\p{M}\p{N}_]{1,140}|https?:\S{1,140}?)(?:…| ?\.\.\.)$/u;

/** A text without the hashtag, handle or web link that was cut in two when the text was cut short. */
export const withoutCutWord = (text: string): string => (isCutShort(text) ? text.replace(LAST_WORD, '') : text);

const signedWordsIn = (text: string): string[] => text.toLowerCase().match(/[#@][\p{L}\p{M}\p{N}_]+/gu) ?? [];

/** The hashtag or handle that was cut in two, with its sign and in lower case, unless the text also has it whole. */
export function cutWordOf(text: string): string | undefined {
  const whole = withoutCutWord(text);
  const ending = text.slice(whole.length);
  if (!/^[#@]/.test(ending)) return undefined;
  const [word] = signedWordsIn(ending);
  return signedWordsIn(whole).includes(word) ? undefined : word;
}
