import * as Byte from '../bytes/ascii';
import { inMegabytes, LIMITS } from '../limits';

const { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE, SPACE } = Byte;

export const CUT_OFF = 'the JSON is cut off or malformed';
export const TOO_LARGE = `it is larger than ${inMegabytes(LIMITS.jsonRecordBytes)}, the limit for one JSON record`;
const TOO_DEEP = `it is nested more than ${LIMITS.jsonDepth.toLocaleString('en-US')} levels deep`;

/** Finds where one JSON object, array or string ends, resuming as more bytes arrive. It checks only the brackets. */
export class ValueScanner {
  private scanned = 0;
  private depth = 0;
  private isInString = false;
  private previous: number = COLON;

  /** The value's end, or the reason why it has none, or undefined if more bytes are needed. */
  scan(bytes: Buffer, start: number, lineEnd: number): number | string | undefined {
    let { depth, isInString, previous } = this;
    let at = start + this.scanned;
    const stop = Math.min(bytes.length, start + LIMITS.jsonRecordBytes);
    while (at < stop) {
      const byte = bytes[at++];
      if (isInString) {
        if (byte > QUOTE && byte !== BACKSLASH) continue;
        if (byte === BACKSLASH) at++;
        else if (byte === lineEnd) return CUT_OFF;
        else if (byte === QUOTE) {
          isInString = false;
          if (depth === 0) return at;
        }
      } else if (byte > SPACE) {
        if (byte === QUOTE) isInString = true;
        else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
          // The next record beginning where no value can: this catches a tear at once, not at the end of the file.
          if (previous !== COLON && previous !== COMMA && previous !== OPEN_BRACKET) return CUT_OFF;
          if (++depth > LIMITS.jsonDepth) return TOO_DEEP;
        } else if ((byte === CLOSE_BRACE || byte === CLOSE_BRACKET) && --depth === 0) return at;
        previous = byte;
      }
    }
    if (at - start >= LIMITS.jsonRecordBytes) return TOO_LARGE;
    this.scanned = at - start;
    this.depth = depth;
    this.isInString = isInString;
    this.previous = previous;
    return undefined;
  }
}
