import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../limits';
import type { Sink } from '../sink';
import { type Bytes, peek, startsWith } from './peek';

/** The mark of UTF-8, also once an editor has read it as Windows-1252, Mac Roman or Windows-1251 and saved it again. */
const UTF_8_MARKS = ['\ufeff', 'ï»¿', 'Ôªø', 'п»ї'].map((mark) => Buffer.from(mark).toString('latin1'));
/** The wide encodings show themselves by a mark, or by the zeros beside the plain letters that every format starts with. */
const WIDE_STARTS = {
  'utf-32': /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/,
  'utf-16': /^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){4}|(?:\0[^\0]){4})/,
};
const PROBE_BYTES = 8;

/** Reads as Windows-1252 each run of bytes that is not UTF-8, which also serves files that mix the two. */
async function mend(bytes: Buffer, sink: Sink): Promise<Buffer> {
  if (isUtf8(bytes)) return bytes;
  sink.warn('some bytes are not UTF-8 and were read as Windows-1252. If letters look wrong, give --encoding.');
  const { decode } = await import('iconv-lite');
  const text = bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const high = Buffer.from(run, 'latin1');
    return decode(high, isUtf8(high) ? 'utf-8' : 'windows-1252', { stripBOM: false });
  });
  return Buffer.from(text);
}

async function* fromUtf8(source: Bytes, markLength: number, sink: Sink): Bytes {
  let held: Buffer = Buffer.alloc(0);
  for await (const piece of source) {
    const bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece.subarray(markLength);
    markLength = 0;
    // The bytes after the last plain letter may be half of a character. No sound row has so many that they cannot wait.
    const end = held.length > LIMITS.rowBytes ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1;
    held = bytes.subarray(end);
    if (end > 0) yield await mend(bytes.subarray(0, end), sink);
  }
  if (held.length > 0) yield await mend(held, sink);
}

async function* fromEncoding(source: Bytes, encoding: string): Bytes {
  const { getDecoder, getEncoder } = await import('iconv-lite');
  const decoder = getDecoder(encoding);
  const encoder = getEncoder('utf-8');
  for await (const bytes of source) yield encoder.write(decoder.write(bytes));
  yield encoder.write(decoder.end() ?? '');
}

/** Gives valid UTF-8 with no byte-order mark, in pieces that end between characters. A mark overrules `--encoding`. */
export async function toUtf8(source: Bytes, sink: Sink): Promise<Bytes> {
  const [head, bytes] = await peek(source, ({ length }) => length >= PROBE_BYTES);
  const mark = UTF_8_MARKS.find((signature) => startsWith(head, signature));
  if (mark) return fromUtf8(bytes, mark.length, sink);
  const start = head.toString('latin1', 0, PROBE_BYTES);
  const [wide] = Object.entries(WIDE_STARTS).find(([, pattern]) => pattern.test(start)) ?? [];
  const encoding = wide ?? sink.options.encoding ?? 'utf-8';
  return /^utf-?8$/i.test(encoding) ? fromUtf8(bytes, 0, sink) : fromEncoding(bytes, encoding);
}
