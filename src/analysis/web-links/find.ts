// Finds the web links in a tweet's text.
import { withoutCutWord } from '../../model/text/cut-word';

const HOST = String.raw`[\p{L}\p{N}][\p{L}\p{N}._-]{0,252}(?::\d{2,5})?`;
/** As on Twitter, a link runs on through Latin and Cyrillic letters, and stops at other scripts, quotes and emoji. */
const REST = String.raw`[/?#][\w\-.~:/?#[\]@!$&'()*+,;=%|\p{Script=Latin}\p{Script=Cyrillic}]*`;
const PLAIN_HOST = String.raw`(?:[a-z\d][a-z\d-]{0,62}\.){1,8}`;

const LINK = new RegExp(
  [
    // Twitter's own links have a fixed form, so a word that follows with no space is no part of one.
    String.raw`https?://t\.co/[a-z\d]+`,
    String.raw`https?://${PLAIN_HOST}[a-z]{2,24}(?![a-z\d-]|\.[a-z\d])(?::\d{2,5})?(?:${REST})?`,
    String.raw`https?://${HOST}(?:${REST})?`,
    // With no scheme, "late.so" is more often a slip than a link. It takes `www.`, a path, or a well-known ending.
    String.raw`(?<![\p{L}\p{N}_@#$./-])(?:www\.${PLAIN_HOST}[a-z]{2,24}|${PLAIN_HOST}(?:com|org|net|edu|gov|[a-z]{2}(?=/\w))(?:\.[a-z]{2})?)(?![\w@-])(?:${REST})?`,
  ].join('|'),
  'giu',
);

/** Far quicker than `LINK`, and true of every text that has one. */
const MAY_HOLD_LINK = /:\/\/|\w\.[a-z]{2}/i;

const CUT_LINK = /\b(?:https?:\/{0,2}|(?:htt|https?)(?=…))/gi;

const CLOSERS: Record<string, string | undefined> = { ')': '(', ']': '[' };

const occurrences = (text: string, character: string): number => text.split(character).length - 1;

/** Drops the punctuation of the sentence around a link, and keeps a bracket that the link itself opened. */
function trimmed(link: string): string {
  let end = link.length;
  const surplus: Record<string, number> = {};
  for (; end > 0; end--) {
    const last = link[end - 1];
    const opener = CLOSERS[last];
    if (opener) {
      surplus[last] ??= occurrences(link, last) - occurrences(link, opener);
      if (surplus[last] <= 0) break;
      surplus[last]--;
    } else if (!".,;:!?'*|([".includes(last)) break;
  }
  return link.slice(0, end);
}

/** The links in a text, as they are written. One that was cut short, and so ends in `…`, leads nowhere and is left out. */
export function linksInText(text: string): string[] {
  if (!MAY_HOLD_LINK.test(text)) return [];
  const found: string[] = [];
  for (const { 0: link, index } of withoutCutWord(text).matchAll(LINK)) {
    if (!/^\/?…/.test(text.slice(index + link.length, index + link.length + 2))) found.push(trimmed(link));
  }
  return found;
}

/** The text with a space in the place of each link, and of the start of one that was cut short. */
export const withoutLinks = (text: string): string =>
  (MAY_HOLD_LINK.test(text) ? text.replace(LINK, ' ') : text).replace(CUT_LINK, ' ');
