// What collectors do to tweets' text, and how each is undone. Most would harm a sound text that happens to look the
// same, so they apply only to a file whose first rows show the habit.
import { isUtf8 } from 'node:buffer';
import { readStatusHtml } from '../text/status-html';
import { decodeBytesLiteral, unescapeBreaks, unescapeString } from './escapes';

export interface Repair {
  /** For `inspect`, worded to follow "undoes". */
  name: string;
  isShownBy(texts: string[]): boolean;
  undo(text: string): string;
}

/** Few tweets have a line break or an accent, so a small share of them shows a habit. */
const LEAST_SHARE = 0.02;

const countOf = (texts: string[], pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;

const isCommon = (texts: string[], pattern: RegExp, share = LEAST_SHARE): boolean =>
  countOf(texts, pattern) > texts.length * share;

/** The damaged spelling is common, and the sound one all but absent. */
const replaces = (texts: string[], damaged: RegExp, sound: RegExp, share?: number): boolean =>
  isCommon(texts, damaged, share) && countOf(texts, damaged) > 10 * countOf(texts, sound);

const utf8Or = (written: string, bytes: Buffer): string => (isUtf8(bytes) ? bytes.toString() : written);

function undoREscapes(text: string): string {
  if (!text.includes('<')) return text;
  return text
    .replace(/<U\+((?:000[\dA-F]|0010)?[\dA-F]{4})>/g, (_, code: string) => String.fromCodePoint(parseInt(code, 16)))
    .replace(/(?:<[89a-f][\da-f]>){2,}/g, (run) => utf8Or(run, Buffer.from(run.replace(/[<>]/g, ''), 'hex')));
}

/** What Windows-1252 shows for the bytes 0x80 to 0x9F. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const TRAILING_BYTE = `[\x80-\xbf${WINDOWS_SIGNS}]`;
const MISREAD = new RegExp(`[Â-ß]${TRAILING_BYTE}|[à-ï]${TRAILING_BYTE}{2}|ð${TRAILING_BYTE}{3}`, 'g');
/** The forms that no language writes on purpose: misread accents, punctuation, emoji, Cyrillic and Arabic. */
const SURELY_MISREAD = new RegExp(`[ÃÂÐØÙ][\xa1-\xbf]|â€|ðŸ|[à-é]${TRAILING_BYTE}{2}[à-é]`);

function undoMisreading(text: string): string {
  const byteOf = (sign: string): number =>
    WINDOWS_SIGNS.includes(sign) ? 0x80 + WINDOWS_SIGNS.indexOf(sign) : sign.charCodeAt(0);
  return text.replace(MISREAD, (run) => utf8Or(run, Buffer.from(Array.from(run, byteOf))));
}

function undoCodes(text: string): string {
  const bytesOf = (run: string): Buffer => Buffer.from(run.replaceAll('\\x', ''), 'hex');
  return unescapeString(text.replace(/(?:\\x[89a-f][\da-f]){2,}/g, (run) => utf8Or(run, bytesOf(run))));
}

/** These spellings cannot be meant any other way, so they are undone in every file. */
export const SAFE_REPAIRS: Repair[] = [
  {
    name: "Python's b'…'",
    isShownBy: (texts) => texts.some((text) => decodeBytesLiteral(text) !== text),
    undo: decodeBytesLiteral,
  },
  { name: "R's <U+091A>", isShownBy: (texts) => texts.some((text) => undoREscapes(text) !== text), undo: undoREscapes },
];

export const ESCAPED_BREAKS: Repair = {
  name: '\\n for a line break',
  isShownBy: (texts) => replaces(texts, /\\n/, /\n/),
  undo: unescapeBreaks,
};

const QUOTED = /^[ub]?(['"])(.*)\1$/s;

/** A name, a handle and a date, each on a line as above a tweet on the web page. "Pinned" or the like may come first. */
const BYLINE_ABOVE = /^(?:[^\n]{0,80}\n){1,3}@(\w{1,15})\r?\n·\r?\n[^\n]{1,30}(?:\n|$)/;

/** The author of a tweet that was copied from the web page whole. */
export const handleInByline = (text: string): string | undefined => BYLINE_ABOVE.exec(text)?.[1];

/** Twitter shortens no link that touches the word before it, so something stood between the two. */
const WORD_THEN_SHORT_LINK = /[A-Za-z\d]https?:\/\/t\.co\//;

/** Puts a space wherever a deleted line break would hide a link, a hashtag or a handle. */
function partJoinedLines(text: string): string {
  const beforeLink = /(?<=[\p{L}\p{M}\p{N}_])(?=https?:\/\/t\.co\/)/gu;
  const afterLink = /(https?:\/\/t\.co\/\w{10})(?=[@#])/g;
  // An e-mail address goes on with a dot, and words such as "amig@s" end within two letters.
  const beforeHandle = /(?<=[\p{L}\p{N}_])(?=@\w{4,15}(?![\w-]|\.[a-z]))/gu;
  const beforeHashtag = /(?<=[\p{L}\p{N}_])(?=#\p{L})/gu;
  const linksParted = text.replace(beforeLink, ' ').replace(afterLink, '$1 ');
  return linksParted.replace(beforeHashtag, ' ').replace(beforeHandle, ' ');
}

const HABITS: Repair[] = [
  {
    name: 'quotes around each text',
    isShownBy: (texts) => texts.length > 3 && isCommon(texts, QUOTED, 0.9),
    undo: (text) => text.replace(QUOTED, '$2'),
  },
  {
    name: 'codes such as \\u00e9',
    isShownBy: (texts) => replaces(texts, /\\(?:u[\da-f]{4}|U000|x[89a-f][\da-f])/, /[^\0-\x7f]/),
    undo: undoCodes,
  },
  ESCAPED_BREAKS,
  { name: 'UTF-8 read as Windows-1252', isShownBy: (texts) => isCommon(texts, SURELY_MISREAD), undo: undoMisreading },
  {
    name: 'HTML tags',
    isShownBy: (texts) => isCommon(texts, /^<p>.*<\/p>$/s, 0.5),
    undo: (text) => readStatusHtml(text).text,
  },
  {
    name: 'a byline above each text',
    isShownBy: (texts) => isCommon(texts, BYLINE_ABOVE, 0.5),
    undo: (text) => text.replace(BYLINE_ABOVE, ''),
  },
  {
    name: 'line breaks deleted with no space in their place',
    isShownBy: (texts) => replaces(texts, WORD_THEN_SHORT_LINK, /\n/, LEAST_SHARE / 2),
    undo: partJoinedLines,
  },
  {
    name: 'a space after @ and #',
    // "Lunch @ noon" is ordinary, so one text with it shows nothing.
    isShownBy: (texts) => {
      const spaced = /(?:^|\s)[@#] [\p{L}_]/u;
      const isNoPlace = texts.some((text) => /^@ \w|(?:^|\s)# \p{L}|@ \w*[a-z](?:_|\d|[A-Z])/u.test(text));
      return isNoPlace && countOf(texts, spaced) > 1 && replaces(texts, spaced, /(?:^|\s)[@#][\p{L}_]/u, 0.1);
    },
    undo: (text) => text.replace(/(?<![\p{L}\p{N}])([@#]) (?=[\p{L}\p{N}_])/gu, '$1'),
  },
  {
    name: 'spaces inside links',
    isShownBy: (texts) => isCommon(texts, /https?:\/\/(?:www\.)? \w/),
    // The web page showed a long link in three pieces and an ellipsis.
    undo: (text) =>
      text.replace(/https?:\/\/(?:www\.)? (?:\S+ \S+(?=\s…)|(?:\S+ ){2}\S+(?=\s…))?/g, (link) =>
        link.replaceAll(' ', ''),
      ),
  },
  {
    name: 'links joined to the word before',
    isShownBy: (texts) => isCommon(texts, /[\p{L}\p{N}](?:pic\.(?:twitter|x)\.com\/|https?:\/\/(?!t\.co\/))/u),
    undo: (text) => text.replace(/(?<=[\p{L}\p{M}\p{N}_])(?=pic\.(?:twitter|x)\.com\/|https?:\/\/)/gu, ' '),
  },
  {
    name: 'RT in lower case',
    isShownBy: (texts) => replaces(texts, /^rt @\w+:/, /[A-Z]/),
    undo: (text) => text.replace(/^rt(?= @)/, 'RT'),
  },
  {
    name: '"Replying to" before a reply',
    isShownBy: (texts) => isCommon(texts, /^Replying to\s+@/),
    undo: (text) => text.replace(/^Replying to\s+(?=@)/, ''),
  },
];

/** The habits that the texts show, in the order in which to undo them. The texts have had the safe repairs. */
export function habitsShownBy(written: string[]): Repair[] {
  const shown: Repair[] = [];
  let texts = written;
  for (const habit of HABITS) {
    if (!habit.isShownBy(texts)) continue;
    shown.push(habit);
    texts = texts.map((text) => habit.undo(text));
  }
  return shown;
}

export const repaired = (text: string, repairs: Repair[]): string =>
  repairs.reduce((mended, repair) => repair.undo(mended), text);
