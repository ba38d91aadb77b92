import { attempt } from '../../model/attempt';
import { TweetgraphError } from '../../model/errors';
import * as Byte from '../bytes/ascii';
import type { Bytes } from '../bytes/peek';
import { ByteWindow } from '../bytes/window';
import { CUT_OFF, ValueScanner } from './value-scanner';
import { parseWithIds, withoutNan } from './values';
import type { Sink } from '../sink';

const { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, LF, OPEN_BRACE, OPEN_BRACKET, QUOTE, SPACE } = Byte;
const LONGEST_BARE_VALUE = 400;

/** Where a number, `true`, `false` or `null` ends. */
function bareValueEnd(bytes: Buffer, start: number): number | string | undefined {
  const length = bytes.toString('latin1', start, start + LONGEST_BARE_VALUE).search(/[\s,\]}]/);
  if (length > 0) return start + length;
  return length === 0 || bytes.length - start >= LONGEST_BARE_VALUE ? CUT_OFF : undefined;
}

/** Streams one JSON object of any size. Each member is handed over whole, except an array, whose items come one by one. */
export async function readMembers(
  source: Bytes,
  sink: Sink,
  onValue: (key: string, value: unknown) => void,
): Promise<void> {
  const window = new ByteWindow();
  let at = 0;
  let place = 'before' as 'before' | 'object' | 'array' | 'after';
  let key: string | undefined;
  let scanner: ValueScanner | undefined;
  const failure = (cause: string): TweetgraphError =>
    new TweetgraphError(`${sink.file}, line ${sink.line}: ${cause}. Get a whole copy, or save it again.`);

  /** False if the value needs more bytes. */
  function takeValue(bytes: Buffer): boolean {
    const isBare = ![OPEN_BRACE, OPEN_BRACKET, QUOTE].includes(bytes[at]);
    scanner ??= new ValueScanner();
    const end = isBare ? bareValueEnd(bytes, at) : scanner.scan(bytes, at, LF);
    if (end === undefined) return false;
    if (typeof end === 'string') throw failure(end);
    const json = withoutNan(bytes.toString('utf8', at, end));
    const value = attempt(() => parseWithIds(json));
    if (value === undefined) throw failure(CUT_OFF);
    if (key === undefined) key = typeof value === 'string' ? value : json;
    else {
      onValue(key, value);
      if (place === 'object') key = undefined;
    }
    sink.line += Byte.countByte(bytes, LF, at, end);
    scanner = undefined;
    at = end;
    return true;
  }

  /** False if the byte starts a value. */
  function takePunctuation(byte: number): boolean {
    if (byte === LF) sink.line++;
    if (byte <= SPACE || byte === COMMA || byte === COLON) return true;
    if (place === 'after') throw failure('more follows the end of its JSON object');
    if (place === 'before') place = 'object';
    else if (place === 'object' && byte === CLOSE_BRACE) place = 'after';
    else if (place === 'object' && byte === OPEN_BRACKET && key !== undefined) place = 'array';
    else if (place === 'array' && byte === CLOSE_BRACKET) {
      place = 'object';
      key = undefined;
    } else return false;
    return true;
  }

  for await (const piece of source) {
    window.append(at, piece);
    at = 0;
    const { bytes } = window;
    while (at < bytes.length) {
      if (takePunctuation(bytes[at])) at++;
      else if (!takeValue(bytes)) break;
    }
  }
  if (place !== 'after') throw failure(CUT_OFF);
}
