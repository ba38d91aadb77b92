import { isUtf8 } from 'node:buffer';
import type { Sink } from '../sink';
import { type Bytes, peek, startsWith } from './peek';

const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  // The same, once an editor has read it as Windows-1252, Mac Roman or Windows-1251 and saved it again.
  ...['ï»¿', 'Ôªø', 'п»ї'].map((mark): [string, string] => [Buffer.from(mark).toString('latin1'), 'utf-8']),
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
const PROBE_BYTES = 8;

/** UTF-16 without a mark shows itself by a zero beside each of the plain letters that every format starts with. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = Array.from(head.subarray(0, PROBE_BYTES), (byte) => (byte === 0 ? '0' : 'x')).join('');
  if (zeros === 'x0x0x0x0') return 'utf-16le';
  return zeros === '0x0x0x0x' ? 'utf-16be' : undefined;
}

const sequenceLength = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1);

/** Where a character that is still waiting for its last bytes starts, or else the length. */
function wholeCharactersEnd(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at] >= 0xc0) return at + sequenceLength(bytes[at]) > bytes.length ? at : bytes.length;
    if (bytes[at] < 0x80) break;
  }
  return bytes.length;
}

/** Keeps what is valid UTF-8 and reads every other byte as Windows-1252, which also mends files that mix the two. */
async function mend(bytes: Buffer, sink: Sink): Promise<Buffer> {
  if (isUtf8(bytes)) return bytes;
  sink.warn('some bytes are not UTF-8 and were read as Windows-1252. If letters look wrong, give --encoding.');
  const { decode } = await import('iconv-lite');
  const highBytes = Buffer.from(Array.from({ length: 128 }, (_, index) => index + 128));
  const replacements = Array.from(decode(highBytes, 'windows-1252'), (character) => Buffer.from(character));
  const mended = Buffer.allocUnsafe(bytes.length * 3);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) {
      mended[size++] = bytes[at];
      continue;
    }
    const sequence = bytes.subarray(at, at + sequenceLength(bytes[at]));
    const isValid = isUtf8(sequence);
    size += (isValid ? sequence : replacements[bytes[at] - 128]).copy(mended, size);
    if (isValid) at += sequence.length - 1;
  }
  return mended.subarray(0, size);
}

async function* fromUtf8(source: Bytes, markLength: number, sink: Sink): Bytes {
  let held: Buffer = Buffer.alloc(0);
  for await (const piece of source) {
    const bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece.subarray(markLength);
    markLength = 0;
    const end = wholeCharactersEnd(bytes);
    held = bytes.subarray(end);
    if (end > 0) yield await mend(bytes.subarray(0, end), sink);
  }
  if (held.length > 0) yield await mend(held, sink);
}

async function* fromEncoding(source: Bytes, encoding: string): Bytes {
  const decoder = (await import('iconv-lite')).getDecoder(encoding);
  let held = '';
  for await (const bytes of source) {
    const text = held + decoder.write(bytes);
    // Half of a surrogate pair waits for the other half.
    held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(text.slice(0, text.length - held.length));
  }
  yield Buffer.from(held + (decoder.end() ?? ''));
}

/** Gives valid UTF-8 with no byte-order mark, in pieces that end between characters. A mark overrules `--encoding`. */
export async function toUtf8(source: Bytes, sink: Sink): Promise<Bytes> {
  const [head, bytes] = await peek(source, ({ length }) => length >= PROBE_BYTES);
  const [mark, marked] = BYTE_ORDER_MARKS.find(([signature]) => startsWith(head, signature)) ?? [''];
  const encoding = marked ?? sink.options.encoding ?? unmarkedUtf16(head) ?? 'utf-8';
  return /^utf-?8$/i.test(encoding) ? fromUtf8(bytes, mark.length, sink) : fromEncoding(bytes, encoding);
}
