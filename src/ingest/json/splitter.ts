import * as Byte from '../bytes/ascii';
import { ByteWindow } from '../bytes/window';
import { LIMITS } from '../limits';
import { CUT_OFF, TOO_LARGE, ValueScanner } from './value-scanner';

const { CLOSE_BRACE, CLOSE_BRACKET, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE, SEMICOLON, SPACE } = Byte;
const RECORD_SEPARATOR_BYTES = new Set([COMMA, SEMICOLON]);
/** A line this short cannot be nested too deeply, so it can go to the parser unscanned. */
const SAFE_LINE_BYTES = LIMITS.jsonDepth * 2;

export interface JsonListener {
  /** Reads a record, or returns false if the text is not JSON. */
  record(text: string, line: number): boolean;
  fault(reason: string, line: number): void;
}

/**
 * Cuts a stream into JSON records: lines, concatenated or pretty-printed values, or the items of arrays.
 * After a fault it resumes at the next line that is indented no deeper than the faulty record.
 */
export class JsonSplitter {
  private readonly window = new ByteWindow();
  private at = 0;
  line = 1;
  private indent = 0;
  private isLineStart = true;
  private openArrays = 0;
  private scanner?: ValueScanner;
  /** While the remains of a faulty record are being passed over: its indentation. */
  private faultIndent?: number;
  private isDroppingLine = false;
  private isAwaitingLine = false;

  constructor(
    private readonly listener: JsonListener,
    private readonly lineEnd: number = Byte.LF,
    /** A live source may send no line end after a record, so none is waited for. */
    private readonly isLive = false,
  ) {}

  /** Between records, at the start of a line, and in no array. */
  get isAtRest(): boolean {
    const isBetween = this.at === this.window.bytes.length && this.isLineStart && this.indent === 0;
    return isBetween && this.openArrays === 0 && this.faultIndent === undefined;
  }

  push(piece: Buffer): void {
    this.window.append(this.at, piece);
    this.at = 0;
    // The rest of a line is waited for, since scanning it as it comes would cost half as much as parsing it.
    const isLineShort = this.window.bytes.length <= SAFE_LINE_BYTES;
    if (this.isAwaitingLine && isLineShort && !piece.includes(this.lineEnd)) return;
    this.isAwaitingLine = false;
    this.split(false);
  }

  end(): void {
    this.split(true);
    if (this.openArrays > 0 && this.faultIndent === undefined) {
      this.listener.fault('the file is cut off before the end of its JSON array', this.line);
    }
  }

  private split(isLast: boolean): void {
    const { bytes } = this.window;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (this.isDroppingLine) this.dropLine(bytes);
      else if (byte <= SPACE) this.passSpace(byte);
      else if (this.faultIndent !== undefined) this.recover(byte, this.faultIndent);
      else if (!this.take(bytes, byte, isLast)) return;
    }
  }

  private passSpace(byte: number): void {
    this.at++;
    if (byte === this.lineEnd) {
      this.line++;
      this.indent = 0;
      this.isLineStart = true;
    } else if (this.isLineStart) this.indent++;
  }

  private dropLine(bytes: Buffer): void {
    const end = bytes.indexOf(this.lineEnd, this.at);
    this.at = end < 0 ? bytes.length : end;
    this.isDroppingLine = end < 0;
  }

  private recover(byte: number, faultIndent: number): void {
    if (this.indent > faultIndent) this.isDroppingLine = true;
    else {
      if (byte === CLOSE_BRACE) this.at++;
      this.faultIndent = undefined;
    }
  }

  /** Consumes punctuation or a record. False if that needs more bytes. */
  private take(bytes: Buffer, byte: number, isLast: boolean): boolean {
    const isFirstOnLine = this.isLineStart;
    this.isAwaitingLine = byte === OPEN_BRACE && isFirstOnLine && !isLast && this.lacksLineEnd(bytes);
    if (this.isAwaitingLine) return false;
    this.isLineStart = false;
    if (byte === OPEN_BRACE) return (isFirstOnLine && this.takeLine(bytes)) || this.takeValue(bytes, isLast);
    if (byte === OPEN_BRACKET) return this.takeArray(bytes, isLast);
    if (byte === QUOTE && (this.openArrays > 0 || this.isEncodedRecord(bytes))) return this.takeValue(bytes, isLast);
    if (byte === CLOSE_BRACKET && this.openArrays > 0) this.openArrays--;
    else if (!RECORD_SEPARATOR_BYTES.has(byte)) return this.takeBareValue(bytes, isLast);
    this.at++;
    return true;
  }

  /** A record that was encoded twice is a string, and the next may follow it on the same line. */
  private isEncodedRecord(bytes: Buffer): boolean {
    return bytes[this.at + 1] === OPEN_BRACE && bytes[this.at + 2] !== QUOTE;
  }

  private lacksLineEnd(bytes: Buffer): boolean {
    const isShort = bytes.length - this.at <= SAFE_LINE_BYTES;
    return isShort && !this.isLive && !bytes.includes(this.lineEnd, this.at);
  }

  /** The fast path: a line that is one record. */
  private takeLine(bytes: Buffer): boolean {
    const end = bytes.indexOf(this.lineEnd, this.at);
    let last = end - 1;
    while (last > this.at && (bytes[last] <= SPACE || bytes[last] === COMMA)) last--;
    if (end < 0 || bytes[last] !== CLOSE_BRACE || end - this.at > SAFE_LINE_BYTES) return false;
    if (!this.listener.record(bytes.toString('utf8', this.at, last + 1), this.line)) return false;
    this.at = end;
    return true;
  }

  /** An array of objects streams. Any other is one record, as is a log line such as `[INFO] connected`. */
  private takeArray(bytes: Buffer, isLast: boolean): boolean {
    let next = this.at + 1;
    while (next < bytes.length && bytes[next] <= SPACE) next++;
    if (next === bytes.length && !isLast && next - this.at < SAFE_LINE_BYTES) return false;
    if (bytes[next] !== OPEN_BRACE) return this.takeValue(bytes, isLast);
    this.openArrays++;
    this.at++;
    return true;
  }

  private takeValue(bytes: Buffer, isLast: boolean): boolean {
    this.scanner ??= new ValueScanner();
    const end = this.scanner.scan(bytes, this.at, this.lineEnd) ?? (isLast ? CUT_OFF : undefined);
    if (end === undefined) return false;
    this.scanner = undefined;
    if (typeof end === 'string') this.fail(end);
    else this.deliver(bytes, end);
    return true;
  }

  /** A number or `null` in an array, or a line that opens no object or array. */
  private takeBareValue(bytes: Buffer, isLast: boolean): boolean {
    let end = this.openArrays > 0 ? this.at + 1 : bytes.indexOf(this.lineEnd, this.at);
    if (end < 0) end = bytes.length;
    while (end < bytes.length && bytes[end] > SPACE && bytes[end] !== COMMA && bytes[end] !== CLOSE_BRACKET) end++;
    if (end - this.at > LIMITS.jsonRecordBytes) this.fail(TOO_LARGE);
    else if (end === bytes.length && !isLast) return false;
    else if (this.listener.record(bytes.toString('utf8', this.at, end), this.line)) this.at = end;
    else this.fail('it is not JSON');
    return true;
  }

  private deliver(bytes: Buffer, end: number): void {
    const lines = Byte.countByte(bytes, this.lineEnd, this.at, end);
    if (!this.listener.record(bytes.toString('utf8', this.at, end), this.line)) {
      // An item of an array on one line has a trustworthy end. Elsewhere the brackets may have matched by chance.
      if (lines > 0 || this.openArrays === 0) return this.fail(CUT_OFF);
      this.listener.fault(CUT_OFF, this.line);
    }
    this.line += lines;
    this.at = end;
  }

  private fail(reason: string): void {
    this.listener.fault(reason, this.line);
    this.faultIndent = this.indent;
    this.isDroppingLine = true;
  }
}
