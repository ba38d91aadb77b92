import { LIMITS } from '../limits';
import { CR, LF } from './ascii';
import { ByteWindow } from './window';

/**
 * Cuts bytes into lines. Each is decoded on its own, so that a kept value never pins a large string in memory.
 * A line over the limit is never held: it arrives as undefined.
 */
export class LineSplitter {
  private readonly window = new ByteWindow();
  private start = 0;
  private isOverlong = false;
  /** The number of the last line that was handed on. */
  number = 0;

  constructor(
    private readonly lineEnd: number,
    private readonly onLine: (text: string | undefined, number: number) => void,
  ) {}

  push(piece: Buffer): void {
    const searched = this.window.bytes.length - this.start;
    this.window.append(this.start, piece);
    this.start = 0;
    const { bytes } = this.window;
    for (let end = bytes.indexOf(this.lineEnd, searched); end >= 0; end = bytes.indexOf(this.lineEnd, this.start)) {
      this.emit(end);
    }
    if (bytes.length - this.start > LIMITS.rowBytes) {
      this.isOverlong = true;
      this.start = bytes.length;
    }
  }

  /** The number of the last line, if it lacks its line end. */
  get unfinishedLine(): number | undefined {
    return this.isOverlong || this.start < this.window.bytes.length ? this.number + 1 : undefined;
  }

  end(): void {
    if (this.unfinishedLine) this.emit(this.window.bytes.length);
  }

  private emit(end: number): void {
    const { bytes } = this.window;
    const from = bytes[this.start] === LF && this.start < end ? this.start + 1 : this.start;
    let to = end;
    while (to > from && bytes[to - 1] === CR) to--;
    const isOverlong = this.isOverlong || end - this.start > LIMITS.rowBytes;
    this.start = end + 1;
    this.isOverlong = false;
    this.onLine(isOverlong ? undefined : bytes.toString('utf8', from, to), ++this.number);
  }
}
