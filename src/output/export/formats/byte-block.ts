import type { TextColumn } from '../../../model/records/records';
import { iso } from '../../../model/time/iso';
import { DAY } from '../../../model/time/units';

const MOST_BYTES_PER_UNIT = 3;
const BEYOND_ASCII = 128;
const ZERO = '0'.charCodeAt(0);
const COLON = ':'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const UTC = 'Z'.charCodeAt(0);

/** Text on its way to a file, as UTF-8. */
export class ByteBlock {
  length = 0;
  private bytes = Buffer.allocUnsafe(0);
  /** Each day's date and the `T` after it. */
  private readonly dates = new Map<number, string>();

  byte(code: number): void {
    this.makeRoom(1);
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    this.makeRoom(MOST_BYTES_PER_UNIT * text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= BEYOND_ASCII) {
        this.length += bytes.write(text, length);
        return;
      }
      bytes[length + at] = code;
    }
    this.length += text.length;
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
    let date = this.dates.get(day);
    if (date === undefined) {
      date = iso(day * DAY).slice(0, -'00:00:00Z'.length);
      this.dates.set(day, date);
    }
    this.text(date);
    const sinceMidnight = (instant - day * DAY) | 0;
    const seconds = (sinceMidnight / 1000) | 0;
    const fraction = sinceMidnight % 1000;
    this.twoDigits((seconds / 3600) | 0);
    this.byte(COLON);
    this.twoDigits(((seconds / 60) | 0) % 60);
    this.byte(COLON);
    this.twoDigits(seconds % 60);
    if (fraction !== 0) {
      this.byte(POINT);
      this.twoDigits((fraction / 10) | 0);
      this.byte(ZERO + (fraction % 10));
    }
    this.byte(UTC);
  }

  take(): Buffer {
    const full = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return full;
  }

  private twoDigits(number: number): void {
    this.byte(ZERO + ((number / 10) | 0));
    this.byte(ZERO + (number % 10));
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.length + count));
  }
}
