import { EMPTY_HASH, feedUnit } from '../../../model/records/rank-hash';
import { LF, QUOTE, SPACE } from '../../bytes/ascii';
import { bytesMatching, endOfRun, WORD } from './byte-sets';
import { Words } from './words';

const AT_SIGN = '@'.charCodeAt(0);
const HASH_SIGN = '#'.charCodeAt(0);
const ELLIPSIS = '…'.charCodeAt(0);
const WIDE_SIGNS = { at: '＠'.charCodeAt(0), hash: '＃'.charCodeAt(0) };
const LONGEST_HANDLE = 20;
/** A shorter cell may be a word for a missing value. */
const SHORTEST_TEXT = 10;

/** Each other byte is a character that stands for itself. */
const NEEDS_A_LOOK = bytesMatching(/["@#&<\\\x80-\xff]/);
// The next three say what `hashtagsIn` and `handlesIn` call plain.
const ENDS_HASHTAG = bytesMatching(/[ \n.,!?):]/);
const ENDS_HANDLE = bytesMatching(/[ \n.,!?):']/);
const NOT_LETTER = bytesMatching(/[\d_]/);
/** What trimming removes, and what may stand before the handle of a reply. */
const BLANK = /[\s\x85\u180e]/;

const isBlank = (point: number): boolean => point <= SPACE || (point > 127 && BLANK.test(String.fromCodePoint(point)));

/** Only these starts can need mending: a spreadsheet's apostrophe, and Python's b'…'. */
const mayBeWrapped = (bytes: Uint8Array, start: number): boolean =>
  bytes[start] === 0x27 || (bytes[start] === 0x62 && (bytes[start + 1] === 0x27 || bytes[start + 1] === QUOTE));

const byteCountOf = (firstByte: number): number =>
  firstByte < 0x80 ? 1 : firstByte < 0xe0 ? 2 : firstByte < 0xf0 ? 3 : 4;

function codePointAt(bytes: Uint8Array, at: number): number {
  const count = byteCountOf(bytes[at]);
  let point = count === 1 ? bytes[at] : bytes[at] & (0x7f >> count);
  for (let next = 1; next < count; next++) point = (point << 6) | (bytes[at + next] & 0x3f);
  return point;
}

function lastCodePoint(bytes: Uint8Array, end: number): number {
  let at = end - 1;
  while ((bytes[at] & 0xc0) === 0x80) at--;
  return codePointAt(bytes, at);
}

/**
 * What a tweet's record and rank need of its text, found in one pass over valid UTF-8. A text is plain if it needs no
 * trimming, decoding or mending, and each of its handles and hashtags is an ASCII word that stands by itself.
 */
export class PlainText {
  readonly handles = new Words();
  readonly hashtags = new Words();
  /** In UTF-16 units, as a string's is. */
  length = 0;
  hash = 0;
  hasEllipsis = false;

  /** Tells whether the text is plain. */
  read(bytes: Uint8Array, start: number, end: number): boolean {
    if (end - start < SHORTEST_TEXT || mayBeWrapped(bytes, start)) return false;
    if (isBlank(codePointAt(bytes, start)) || isBlank(lastCodePoint(bytes, end))) return false;
    this.handles.clear();
    this.hashtags.clear();
    this.hasEllipsis = false;
    let hash = EMPTY_HASH | 0;
    let length = 0;
    for (let at = start; at < end; at++) {
      let unit = bytes[at];
      if (NEEDS_A_LOOK[unit] === 1) {
        if (unit === QUOTE) at++;
        else if (unit === AT_SIGN || unit === HASH_SIGN) {
          if (!this.readWord(bytes, start, at, end)) return false;
        } else if (unit < 0x80) return false;
        else {
          const point = codePointAt(bytes, at);
          at += byteCountOf(unit) - 1;
          if (point === WIDE_SIGNS.at || point === WIDE_SIGNS.hash) return false;
          if (point === ELLIPSIS) this.hasEllipsis = true;
          unit = point;
          if (point > 0xffff) {
            hash = feedUnit(hash, 0xd800 + ((point - 0x10000) >> 10));
            length++;
            unit = 0xdc00 + (point & 0x3ff);
          }
        }
      }
      hash = feedUnit(hash, unit);
      length++;
    }
    this.hash = hash;
    this.length = length;
    return true;
  }

  private readWord(bytes: Uint8Array, textStart: number, sign: number, textEnd: number): boolean {
    if (sign > textStart && bytes[sign - 1] !== SPACE && bytes[sign - 1] !== LF) return false;
    const start = sign + 1;
    const end = endOfRun(WORD, bytes, start, textEnd);
    const isHandle = bytes[sign] === AT_SIGN;
    const endsWell = end === textEnd || (isHandle ? ENDS_HANDLE : ENDS_HASHTAG)[bytes[end]] === 1;
    const mayStartLink = end + 1 < textEnd && bytes[end] === 0x3a && bytes[end + 1] === 0x2f;
    if (end === start || !endsWell || mayStartLink) return false;
    if (isHandle) return end - start <= LONGEST_HANDLE && this.handles.add(bytes, start, end);
    return endOfRun(NOT_LETTER, bytes, start, end) < end && this.hashtags.add(bytes, start, end);
  }
}
