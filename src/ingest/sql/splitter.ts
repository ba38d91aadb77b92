import { BACKSLASH, COMMA, LF, QUOTE, SEMICOLON, SPACE } from '../bytes/ascii';
import { ByteWindow } from '../bytes/window';
import { LIMITS } from '../limits';
import { ROW_TOO_LARGE } from '../table/csv-parser';

const [HASH, APOSTROPHE, OPEN, CLOSE, STAR, DASH, SLASH, BACKTICK] = Buffer.from("#'()*-/`");
const ENDS_IN_VALUES = /\bVALUES?\s*$/i;
/** In an INSERT's closing clause, `VALUES(name)` is a function. */
const CLOSING_CLAUSE = /^\s*(?:ON|AS)\s/i;
const AFTER_ROWS = /^\s*(?:$|-- |\/\*|(?:ON|AS|RETURNING|INSERT|REPLACE|COMMIT|UNLOCK)\b)/i;

export interface SqlListener {
  /** A statement with its comments, or an INSERT as far as its VALUES. True if lines of COPY data follow. */
  statement(text: string, line: number): boolean;
  /** What stands between the brackets of one row of an INSERT. */
  tuple(text: string, line: number): void;
  copiedLine(text: string, line: number): void;
  fault(reason: string, line: number): void;
}

type Place = 'statement' | 'line comment' | 'block comment' | 'between rows' | 'row' | 'copied line';

/** Cuts a dump into statements and rows, holding one at a time, however long its INSERTs are. */
export class SqlSplitter {
  private readonly window = new ByteWindow();
  private place: Place = 'statement';
  private start = 0;
  private line = 1;
  private startLine = 1;
  private depth = 0;
  /** The quote that is open, or 0. */
  private quote = 0;
  private previous = 0;
  private isOverlong = false;
  private isAfterRows = false;

  constructor(
    private readonly listener: SqlListener,
    private readonly hasBackslashEscapes: boolean,
    private readonly lineEnd: number = LF,
  ) {}

  push(piece: Buffer): void {
    const from = this.window.bytes.length - this.start;
    this.window.append(this.start, piece);
    this.start = 0;
    const { bytes } = this.window;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === this.lineEnd) this.line++;
      if (this.quote !== 0) this.readQuoted(byte);
      else if (this.place === 'row') this.readRow(byte, at);
      else this.readOutsideRow(byte, at);
    }
    if (bytes.length - this.start > LIMITS.rowBytes) {
      this.isOverlong = true;
      this.start = bytes.length;
    }
  }

  end(): void {
    const { place, window, start } = this;
    const isInInsert = place === 'statement' && /^\s*INSERT\b/im.test(window.bytes.toString('utf8', start));
    if (place === 'row' || place === 'between rows' || place === 'copied line' || this.quote !== 0 || isInInsert) {
      this.listener.fault(
        'the dump is cut off here, or a quote is never closed',
        place === 'row' ? this.startLine : this.line,
      );
    } else if (this.isAfterRows) this.endStatement(window.bytes.length);
  }

  private readQuoted(byte: number): void {
    const isEscaped = this.previous === BACKSLASH;
    if (byte === this.quote && !isEscaped) this.quote = 0;
    this.previous = isEscaped || !this.hasBackslashEscapes ? 0 : byte;
  }

  private readRow(byte: number, at: number): void {
    if (byte === APOSTROPHE || byte === QUOTE) this.quote = byte;
    else if (byte === OPEN) this.depth++;
    else if (byte === CLOSE && --this.depth === 0) {
      const line = this.startLine;
      const text = this.take(at, 'between rows');
      if (text === undefined) this.listener.fault(ROW_TOO_LARGE, line);
      else this.listener.tuple(text, line);
    }
  }

  private readOutsideRow(byte: number, at: number): void {
    const { place, previous } = this;
    this.previous = byte;
    if (place === 'line comment') this.place = byte === this.lineEnd ? 'statement' : place;
    else if (place === 'block comment') this.place = byte === SLASH && previous === STAR ? 'statement' : place;
    else if (place === 'copied line') this.readCopied(byte, at);
    else if (place === 'between rows' && (byte <= SPACE || byte === COMMA)) this.start = at + 1;
    else if (place === 'between rows' && byte === OPEN) this.openRow(at);
    else {
      if (place === 'between rows') this.isAfterRows = true;
      this.readStatement(byte, previous, at);
    }
  }

  private readStatement(byte: number, previous: number, at: number): void {
    this.place = 'statement';
    if (byte === APOSTROPHE || byte === QUOTE || byte === BACKTICK) this.quote = byte;
    else if (byte === HASH || (byte === DASH && previous === DASH)) this.place = 'line comment';
    else if (byte === STAR && previous === SLASH) this.place = 'block comment';
    else if (byte === SEMICOLON || (byte === OPEN && this.followsValues(at))) {
      const isCopy = this.endStatement(at);
      if (byte === OPEN) this.openRow(at);
      else if (isCopy) this.place = 'copied line';
    }
  }

  private endStatement(at: number): boolean {
    const text = this.take(at, 'statement') ?? '';
    const isDebris = this.isAfterRows && !AFTER_ROWS.test(text);
    this.isAfterRows = false;
    if (isDebris) this.listener.fault('the rest of the INSERT cannot be read, as after a stray quote', this.line);
    return !isDebris && this.listener.statement(text, this.line);
  }

  private readCopied(byte: number, at: number): void {
    if (byte !== this.lineEnd) return;
    const text = this.take(at, 'copied line')?.replace(/^\n|\r$/g, '');
    if (text === undefined) this.listener.fault(ROW_TOO_LARGE, this.line - 1);
    else if (text === '\\.') this.place = 'statement';
    else if (text !== '') this.listener.copiedLine(text, this.line - 1);
  }

  private followsValues(at: number): boolean {
    const { start, window } = this;
    const isAfterValues = ENDS_IN_VALUES.test(window.bytes.toString('latin1', Math.max(start, at - 100), at));
    return isAfterValues && !CLOSING_CLAUSE.test(window.bytes.toString('latin1', start, Math.min(at, start + 100)));
  }

  private openRow(at: number): void {
    this.place = 'row';
    this.start = at + 1;
    this.startLine = this.line;
    this.depth = 1;
  }

  /** The text up to the byte that ends it, unless it is over the limit. */
  private take(end: number, next: Place): string | undefined {
    const isOverlong = this.isOverlong || end - this.start > LIMITS.rowBytes;
    const text = isOverlong ? undefined : this.window.bytes.toString('utf8', this.start, end);
    this.start = end + 1;
    this.isOverlong = false;
    this.place = next;
    return text;
  }
}
