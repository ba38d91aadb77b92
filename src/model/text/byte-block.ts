import { dateOfDay } from '../time/iso';
import { DAY } from '../time/units';

/** Texts in UTF-8, end to end. Text `n` is the bytes from `starts[n]` up to `starts[n + 1]`. */
export interface TextColumn {
  bytes: Uint8Array;
  starts: Int32Array;
}

const MOST_BYTES_PER_UNIT = 3;
const FIRST_PRINTABLE = 32;
const BEYOND_ASCII = 128;
/** Up to this length, copying a text here is quicker than calling on Node. */
const MOST_COPIED = 48;
const BILLION = 1e9;
const POWERS_OF_TEN = Int32Array.from({ length: 10 }, (_unset, power) => 10 ** power);
const ZERO = '0'.charCodeAt(0);
const COLON = ':'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const UTC = 'Z'.charCodeAt(0);

/** Text on its way to a file, as UTF-8. */
export class ByteBlock {
  length = 0;
  private bytes = Buffer.allocUnsafe(0);

  byte(code: number): void {
    this.makeRoom(1);
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    if (this.printable(text)) return;
    this.length += this.bytes.write(text, this.length);
  }

  /** Writes a text if it is short and in printable ASCII, as most are, and tells whether it was. */
  printable(text: string): boolean {
    const count = text.length;
    this.makeRoom(MOST_BYTES_PER_UNIT * count);
    if (count > MOST_COPIED) return false;
    const { bytes, length } = this;
    for (let at = 0; at < count; at++) {
      const code = text.charCodeAt(at);
      if (code < FIRST_PRINTABLE || code >= BEYOND_ASCII) return false;
      bytes[length + at] = code;
    }
    this.length += count;
    return true;
  }

  /** Writes what `String` gives, which is slow for whole numbers as large as times and ranks. */
  number(number: number): void {
    if (!Number.isSafeInteger(number) || number < 0) return this.text(String(number));
    if (number < BILLION) return this.digits(number, 1);
    const billions = Math.floor(number / BILLION);
    this.digits(billions, 1);
    this.digits(number - billions * BILLION, 9);
  }

  item({ bytes: source, starts }: TextColumn, place: number): void {
    const end = starts[place + 1];
    this.makeRoom(end - starts[place]);
    const { bytes } = this;
    let to = this.length;
    for (let at = starts[place]; at < end; at++) bytes[to++] = source[at];
    this.length = to;
  }

  /** Writes what `iso` gives. */
  time(instant: number): void {
    const day = Math.floor(instant / DAY);
    this.text(dateOfDay(day));
    const sinceMidnight = (instant - day * DAY) | 0;
    const seconds = (sinceMidnight / 1000) | 0;
    const fraction = sinceMidnight % 1000;
    this.digits((seconds / 3600) | 0, 2);
    this.byte(COLON);
    this.digits(((seconds / 60) | 0) % 60, 2);
    this.byte(COLON);
    this.digits(seconds % 60, 2);
    if (fraction !== 0) {
      this.byte(POINT);
      this.digits(fraction, 3);
    }
    this.byte(UTC);
  }

  /** The bytes so far, in memory of their own. The block then starts afresh. */
  take(): Uint8Array {
    const full = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return full;
  }

  /** A whole number below a billion, with zeros in front if it has fewer than `least` digits. */
  private digits(number: number, least: number): void {
    let rest = number | 0;
    let count = least;
    while (rest >= POWERS_OF_TEN[count]) count++;
    this.makeRoom(count);
    const { bytes, length } = this;
    for (let at = length + count - 1; at >= length; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.length += count;
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.length + count));
  }
}
