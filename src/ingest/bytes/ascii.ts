export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** The byte that ends a text's lines: CR only where most lines end in a bare one, as on old Macs. */
export function lineEndOf(head: Buffer): number {
  const text = head.toString('latin1');
  const first = /\r*\n|\r/.exec(text);
  return first?.[0] === '\r' && first.index < text.length - 1 && hasMostlyBareCr(text) ? CR : LF;
}

// Line feeds inside quoted cells are common in such files, so a modest share is enough.
const hasMostlyBareCr = (text: string): boolean => text.split(/\r(?!\n)/).length * 4 > text.split('\n').length;

export function countByte(bytes: Buffer, byte: number, from: number, to: number): number {
  const span = bytes.subarray(from, to);
  let count = 0;
  for (let at = span.indexOf(byte); at >= 0; at = span.indexOf(byte, at + 1)) count++;
  return count;
}
