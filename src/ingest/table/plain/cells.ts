import { CR, LF, QUOTE } from '../../bytes/ascii';

const TAB = 0x09;
export const NOT_PLAIN = -1;

/** Finds the cells of a row of CSV in which nothing is amiss, without making a string of any. */
export class PlainCells {
  /** Cell `n` is the bytes from `starts[n]` up to `ends[n]`, inside any quotes. Quotes within it are still doubled. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** How many lines the row takes. */
  lines = 0;
  private readonly endsBareCell = new Uint8Array(256);

  constructor(
    private readonly delimiter: number,
    private readonly width: number,
  ) {
    this.starts = new Int32Array(width);
    this.ends = new Int32Array(width);
    for (const byte of [delimiter, LF, CR, QUOTE]) this.endsBareCell[byte] = 1;
  }

  /** Gives where the next row starts, or `NOT_PLAIN`. The bytes must end with a line feed. */
  find(bytes: Uint8Array, from: number): number {
    const { starts, ends, width, delimiter, endsBareCell } = this;
    let at = from;
    this.lines = 1;
    for (let cell = 0; cell < width; cell++) {
      if (cell > 0 && bytes[at++] !== delimiter) return NOT_PLAIN;
      if (bytes[at] === QUOTE) {
        starts[cell] = at + 1;
        ends[cell] = this.closingQuote(bytes, at + 1);
        if (ends[cell] === NOT_PLAIN) return NOT_PLAIN;
        at = ends[cell] + 1;
      } else {
        starts[cell] = at;
        while (endsBareCell[bytes[at]] === 0) at++;
        ends[cell] = at;
      }
    }
    if (bytes[at] === CR) at++;
    // Between tabs, a quote that runs over lines may well be a stray one.
    const isInDoubt = this.lines > 1 && delimiter === TAB;
    return bytes[at] === LF && !isInDoubt ? at + 1 : NOT_PLAIN;
  }

  isEmpty(cell: number): boolean {
    return this.starts[cell] === this.ends[cell];
  }

  private closingQuote(bytes: Uint8Array, from: number): number {
    for (let at = from, { length } = bytes; at < length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === CR) return NOT_PLAIN;
      if (byte === LF) this.lines++;
      if (byte !== QUOTE) continue;
      if (bytes[at + 1] !== QUOTE) return at;
      at++;
    }
    return NOT_PLAIN;
  }
}
